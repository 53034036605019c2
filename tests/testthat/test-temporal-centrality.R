test_that("reach, closeness and betweenness follow from a list of all paths", {
  for (seed in 1:8) {
    g <- random_contacts(seed)
    reached <- diag(6)
    near <- hops <- between <- numeric(6)
    for (from in 1:6) {
      all <- all_journeys(g, from)
      for (journeys in Filter(length, lapply(1:6, journeys_to, journeys = all))) {
        times <- lapply(journeys, `[[`, "times")
        reached[from, utils::tail(journeys[[1]]$vertices, 1)] <- 1
        near[from] <- near[from] + 1 / (1 + min(sapply(times, max)) / 2)
        hops[from] <- hops[from] + 1 / min(lengths(times))
        best <- journeys[lengths(times) == min(lengths(times))]
        inner <- lapply(best, function(journey) utils::head(journey$vertices[-1], -1))
        between <- between + tabulate(unlist(inner), 6) / length(best)
      }
    }
    expect_equal(temporal_reach(g), rowSums(reached))
    expect_equal(temporal_reach(g, 5:6, mode = "in"), colSums(reached)[5:6])
    expect_equal(temporal_closeness(g, start = 0, unit = 2), near)
    expect_equal(temporal_closeness(g, type = "shortest", normalized = TRUE), hops / 5)
    expect_equal(temporal_betweenness(g, 2:3, normalized = TRUE), between[2:3] / 20)
  }
})

test_that("where time is no obstacle, the measures are the static ones", {
  g <- make_graph("Zachary")
  E(g)$time <- 1
  expect_equal(temporal_betweenness(g, strict = FALSE), 2 * betweenness(g))
  E(g)$end <- NA
  expect_equal(temporal_betweenness(g, type = "earliest"), 2 * betweenness(g))
  expect_equal(temporal_closeness(g, type = "shortest"), harmonic_centrality(g))
})

test_that("closeness does not depend on the unit of the stamps", {
  g <- timed(c("a", "b", "c"), c("b", "c", "d"), as.Date("2020-01-01") + c(0, 7, 14))
  expected <- c(a = 1 + 1 / 2 + 1 / 3, b = 1 / 2 + 1 / 3, c = 1 / 3, d = 0)
  expect_equal(temporal_closeness(g), expected)
  expect_equal(temporal_closeness(g, "b", type = "fastest", unit = "1 day"), c(b = 1 + 1 / 8))
  E(g)$time <- c(0, 20, 40)
  expect_equal(temporal_closeness(g), expected)
  expect_refused(temporal_closeness(g, type = "shortest", unit = 1), "does not apply")
})
