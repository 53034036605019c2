test_that("old names work silently", {
  expect_equal(expect_silent(shortest.paths(make_ring(4), 1)), rbind(c(0, 1, 2, 1)))
  expect_equal(average.path.length(make_ring(5)), 1.5)
  expect_equal(ids(graph.bfs(make_tree(4), 2, neimode = "all")$order), c(2, 1, 4, 3))
})
