test_that("long edges bend at dummies, and keep one arrowhead", {
  dag <- make_graph(c("a", "b", "b", "c", "c", "d", "a", "d"))
  V(dag)$size <- 9
  found <- layout_with_sugiyama(dag, vgap = 2)
  expect_equal(found$layout[, 2], c(7, 5, 3, 1))
  expect_equal(found$layout.dummy[, 2], c(5, 3))
  extended <- found$extd_graph
  expect_equal(V(extended)$size, c(9, 9, 9, 9, 0, 0))
  expect_equal(E(extended)[orig == get_edge_ids(dag, c("a", "d"))]$arrow.mode, c(0, 0, 2))
  expect_equal(layout_with_sugiyama(dag, c(1, 3, 7, 7))$layout[, 2], c(7, 5, 1, 1))
})

test_that("a shuffled caterpillar is drawn in two rows without crossings", {
  withr::local_seed(1)
  caterpillar <- make_graph(c(rbind(1:9, 2:10), rbind(1:10, 11:20)), directed = FALSE)
  V(caterpillar)$type <- c(1:10, 2:11) %% 2 == 0
  caterpillar <- permute(caterpillar, sample(20))
  layout <- layout_as_bipartite(caterpillar, hgap = 2, vgap = 3)
  expect_equal(layout[, 2], 3 * !V(caterpillar)$type)
  expect_equal(crossings_of(caterpillar, layout), 0)
  expect_equal(min(dist(layout)), 2)
})
