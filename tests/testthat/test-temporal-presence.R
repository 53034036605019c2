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
