timelines_of <- function(g) {
  links <- apply(as_edgelist(g), 1, paste, collapse = "-")
  lapply(split(E(g)$time, links), sort)
}

test_that("each model keeps what it says, and changes the rest", {
  set.seed(1)
  g <- random_contacts(2, n = 6, m = 120)
  E(g)$time <- as.double(sample(1e4, 120))
  before <- timelines_of(g)
  after <- function(model) {
    found <- timelines_of(shuffle_times(g, model = model))
    expect_named(found, names(before))
    expect_false(identical(found, before))
    found
  }
  expect_setequal(unname(after("topology_constrained_link_shuffling")), unname(before))
  by_weight <- after("weight_constrained_link_shuffling")
  expect_setequal(unname(by_weight), unname(before))
  expect_equal(lengths(by_weight), lengths(before))
  rhythm <- function(times) c(times[[1]], sort(diff(times)))
  expect_equal(lapply(after("inter_event_shuffling"), rhythm), lapply(before, rhythm))
})

test_that("no edge leaves its window", {
  set.seed(1)
  g <- set_edge_attr(random_contacts(2, n = 4, m = 90), "time", value = runif(90, 0, 30))
  for (model in reference_models) {
    times <- E(shuffle_times(g, breaks = c(20, 7), end = 25, model = model))$time
    expect_equal(findInterval(times, c(7, 20, 25)), findInterval(E(g)$time, c(7, 20, 25)))
    expect_equal(times[times >= 25], E(g)$time[times >= 25])
  }
})

test_that("in reversed time, who could reach a vertex can be reached from it", {
  for (seed in c(1, 3, 5, 7)) {
    g <- random_contacts(seed)
    if (seed > 4) E(g)$end <- E(g)$time + 2
    V(g)$time <- or_else(first_contacts(timeline(graph_parts(g))), 1)
    if (seed == 3) V(g)$end <- 7.5
    expect_equal(temporal_reach(reverse_time(g)), temporal_reach(g, mode = "in"))
    expect_equal(E(reverse_time(reverse_time(g)))$time, E(g)$time)
  }
})

test_that("p-values are uniform where timing does not matter", {
  set.seed(1)
  g <- make_graph(rep(c(1, 2, 2, 3, 3, 4), 8), directed = FALSE)
  trend <- function(g) sum(E(g)$time * tail_of(g, E(g)))
  for (model in setdiff(reference_models, "inter_event_shuffling")) {
    p <- replicate(60, {
      E(g)$time <- runif(24, 0, 60)
      draw <- shuffling_times(model, width = 10, start = 0)
      suppressWarnings(null_model_test(g, trend, draw, 9, alternative = "less"))$p.value
    })
    expect_lt(abs(mean(p) - 0.55), 0.15)
  }
  E(g)$time <- 1:24
  by_name <- null_model_test(g, trend, "timestamp_shuffling", 5)
  expect_equal(by_name$model, "timestamp shuffling")
  expect_warning(shuffling_times("time_reversal"), "no p-value can be small")
})
