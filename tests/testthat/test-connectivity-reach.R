test_that("reach is where distances are finite", {
  for (g in c(small_graphs(), list(random_graph(90, 110, TRUE)))) {
    reach <- is.finite(brute_distances(g))
    expect_equal(count_reachable(g), rowSums(reach))
    expect_equal(count_reachable(g, "in"), colSums(reach))
    expect_equal(sort(ids(subcomponent(g, 2, "in"))), which(reach[, 2]))
    expect_equal(dense(transitive_closure(g)), reach - diag(vcount(g)))
  }
})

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
