test_that("edges and endpoints are found from each other", {
  g <- friends()
  expect_equal(ends(g, 3:4), cbind("c", c("a", "d")))
  expect_equal(as_ids(c(tail_of(g, 4), head_of(g, 4))), c("c", "d"))
  expect_equal(get_edge_ids(g, ends(g, 4:2)), 4:2)
  expect_equal(c(get_edge_ids(g, 4:3), get_edge_ids(g, 4:3, directed = FALSE)), c(0, 4))
})

test_that("loops, parallel and mutual edges are told apart", {
  g <- make_graph(c(1, 2, 1, 2, 2, 1, 3, 3, 2, 3))
  expect_equal(which(which_multiple(g)), 2)
  expect_equal(count_multiple(g), c(2, 2, 1, 1, 1))
  expect_equal(which(which_mutual(g, loops = FALSE)), 1:3)
  expect_equal(c(count_loops(g), is_simple(g), is_simple(friends())), c(1, 0, 1))
})

test_that("a 2 by 2 matrix of pairs is read by row, with a warning", {
  g <- make_ring(4, directed = TRUE)
  expect_warning(expect_equal(get_edge_ids(g, rbind(1:2, 3:4)), c(1, 3)), "rows")
})
