test_that("a path takes only edges whose vertices are there", {
  withr::local_options(rlib_message_verbosity = "quiet")
  for (seed in 1:20) {
    g <- random_contacts(seed)
    ends <- withr::with_seed(seed, sample(c(3.5, 5.5, NA), 6, TRUE))
    is_there <- E(g)$time < apply(as_edgelist(g), 1, \(v) min(ends[v], Inf, na.rm = TRUE))
    expect_equal(
      temporal_reach(set_vertex_attr(g, "end", value = ends)),
      temporal_reach(delete_edges(g, which(!is_there)))
    )
  }
  g <- set_vertex_attr(timed(c("a", "b"), c("b", "c"), c(1, 10)), "end", value = c(NA, 5, NA))
  expect_noted(earliest_arrival(g, "a"), "edges_without_vertices")
})

test_that("an edge is cut to the times at which it and both its vertices are there", {
  withr::local_options(rlib_message_verbosity = "quiet")
  withr::local_seed(1)
  # A vertex has up to two spells between whole times, so the halves tell all.
  moments <- seq(0, 8, 0.5)
  is_on <- function(time, end) vapply(moments, \(now) any(time <= now & now < end), NA)
  for (trial in 1:60) {
    bounds <- replicate(3, matrix(sort(sample(0:8, 2 + 2 * trial %% 2)), 2), simplify = FALSE)
    if (trial %% 3 == 0) bounds[1:2] <- list(cbind(c(0, 8)))
    g <- make_graph(c(1, 2, 3, 1, 2, 2))
    V(g)$time <- sapply(bounds, \(x) x[1, ], simplify = trial %% 2 == 0 && trial %% 3 != 0)
    V(g)$end <- sapply(bounds, \(x) x[2, ], simplify = trial %% 2 == 0 && trial %% 3 != 0)
    E(g)$time <- sample(0:5, 3)
    E(g)$end <- E(g)$time + sample(3, 3)
    cut <- within_vertex_spells(timeline(graph_parts(g)))$edges
    for (edge in 1:3) {
      of_vertices <- lapply(bounds[ends(g, edge)], \(x) is_on(x[1, ], x[2, ]))
      rows <- (cut$owner %||% 1:3) == edge
      expect_identical(
        is_on(cut$time[rows], cut$end[rows]),
        is_on(E(g)$time[[edge]], E(g)$end[[edge]]) & of_vertices[[1]] & of_vertices[[2]]
      )
    }
  }
})

test_that("a vertex that is there for an instant can be at either end of an edge", {
  for (edge in list(1:2, 2:1)) {
    g <- set_edge_attr(make_graph(edge), "time", value = 5)
    V(g)$time <- list(5, c(0, 20))
    V(g)$end <- list(5, c(10, 30))
    expect_equal(c(earliest_arrival(g, edge[[1]])), c(5, 5))
  }
})

test_that("durations in windows add up to the whole", {
  g <- timed(c("a", "a", "b"), c("b", "b", "c"), c(0, 15, 22), end = c(100, 31, 24))
  durations <- over_time(g, ~ sum(E(collapse_time(.))$duration), 10)$value
  expect_equal(durations, c(10, 15, 22, 11, rep(10, 6)))
  nested <- graph_between(graph_between(g, 20, 30), 0, 23)
  expect_equal(E(collapse_time(nested))$duration, c(6, 1))
})

test_that("a panel is not taken for growth without a message", {
  withr::local_seed(1)
  wave <- as_edgelist(sample_gnm(200, 600))
  panel <- timed(rep(wave[, 1], 2), rep(wave[, 2], 2), rep(1:2, each = 600))
  expect_message(fit_attachment(panel), "waves of a panel", class = "edgewise_message")
  expect_noted(graph_at(panel, 2), "panel")
  expect_not_noted(graph_at(sample_growth(200, 2), 100))
})

test_that("counts of contacts are not taken for lengths or for pairs without a message", {
  g <- timed(rep("a", 6), rep(c("b", "c"), 3), 1:6)
  expect_noted(betweenness(collapse_time(g)), "counts_as_lengths")
  expect_not_noted(betweenness(collapse_time(g), weights = NA))
  expect_noted(over_time(g, edge_density, 10), "repeated_edges")
})
