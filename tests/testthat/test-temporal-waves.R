three_waves <- function() {
  waves <- list(
    wave9 = make_graph(~ a - b - c), wave10 = make_graph(~ c - d), wave11 = make_graph(~ a - d, c)
  )
  Map(function(g, age) set_vertex_attr(g, "age", value = age), waves, 1:3)
}

test_that("each slice of a panel is its wave again", {
  waves <- three_waves()
  panel <- graph_from_waves(waves)
  slices <- graph_slices(panel)
  expect_named(slices, names(waves))
  for (label in names(waves)) {
    for (slice in list(slices[[label]], graph_at(panel, label))) {
      expect_setequal(V(slice)$name, V(waves[[label]])$name)
      expect_equal(ecount(difference(slice, waves[[label]])), 0)
      expect_equal(ecount(slice), ecount(waves[[label]]))
    }
  }
  expect_equal(V(panel)$age_wave10, c(NA, NA, 2, 2))
  expect_equal(V(panel)["a"]$time, list(c(1, 3)))
  expect_equal(over_time(panel, ecount)$value, c(2, 1, 1))
  expect_refused(graph_at(panel, "wave2"), "The waves are")
})

test_that("waves may be tables, and have dates", {
  dates <- as.Date(c("2020-01-01", "2020-01-11"))
  tables <- list(data.frame(from = "a", to = "b", w = 5), data.frame(from = "b", to = "a"))
  panel <- graph_from_waves(tables, dates, directed = FALSE)
  expect_equal(E(panel)$end, dates + 10)
  expect_equal(E(panel)$w, c(5, NA))
  expect_null(V(panel)$time)
  expect_refused(graph_from_waves(tables, rev(dates)), "increasing")
  expect_refused(graph_from_waves(list(make_ring(3), make_ring(4))), "number of vertices")
  expect_refused(graph_from_waves(list(make_ring(3), make_star(3))), "directed or not")
})

test_that("slices can be collapsed", {
  g <- timed(c(1, 1, 1, 2), c(2, 2, 2, 3), c(0, 1, 5, 6))
  weights <- lapply(graph_slices(g, 5, collapse = TRUE), edge_attr, "weight")
  expect_equal(unname(weights), list(2, c(1, 1)))
})
