test_that("a cut takes one edge from each of several parallel paths", {
  g <- make_graph(c("s", "a", "a", "b", "b", "t", "s", "c", "c", "t", "s", "dead end"))
  found <- st_cuts(g, "s", "t")
  expect_length(unique(set_text(found$cuts)), 3 * 2)
  for (i in 1:6) {
    left <- subcomponent(delete_edges(g, found$cuts[[i]]), "s", "out")
    expect_setequal(names(left), names(found$partition1s[[i]]))
  }
  expect_equal(set_text(st_min_cuts(g, "s", "t")$cuts), set_text(found$cuts))
  expect_warning(some <- st_cuts(g, "s", "t", max_results = 2), "Stopped at 2 cuts")
  expect_equal(lengths(some), c(cuts = 2, partition1s = 2))
})

test_that("minimum cuts use capacities, or else weights", {
  g <- set_edge_attr(make_graph(c(1, 2, 2, 3, 3, 4)), "weight", value = c(2, 5, 2))
  expect_equal(set_text(st_min_cuts(g, 1, 4)$cuts), c("1", "3"))
  E(g)$capacity <- c(9, 3, 9)
  expect_equal(st_min_cuts(g, 1, 4)$value, 3)
  expect_equal(st_min_cuts(g, 4, 1), list(value = 0, cuts = list(), partition1s = list()))
  expect_refused(st_min_cuts(g, 1, 4, 0:2), "above zero")
})
