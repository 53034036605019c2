test_that("the dominator of a vertex is the last that every path to it meets", {
  g <- random_graph(9, 16, TRUE, seed = 4)
  paths <- brute_paths(g, 1)
  expected <- vapply(2:9, function(v) {
    before <- lapply(Filter(function(path) path_end(path) == v, paths), `[[`, "vertices")
    if (length(before)) rev(Reduce(intersect, before))[[2]] else NaN
  }, 0)
  found <- dominator_tree(g, 1)
  expect_equal(found$dom, c(-1, expected))
  expect_equal(ids(found$leftout), which(is.nan(expected)) + 1)
  expect_refused(dominator_tree(make_ring(3), 1), "directed")
})
