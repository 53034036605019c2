test_that("a neighbourhood holds the vertices within its bounds", {
  for (g in small_graphs()) {
    d <- brute_distances(g, mode = "in")
    within <- d >= 1 & d <= 2
    found <- lapply(ego(g, 2, mode = "in", mindist = 1), ids)
    expect_equal(lapply(found, sort), apply(within, 1, which, simplify = FALSE))
    expect_false(is.unsorted(d[1, found[[1]]]))
    expect_equal(ego_size(g, -1, mode = "in"), rowSums(d < Inf))
    near <- d[2, ] <= 1
    expect_equal(dense(make_ego_graph(g, 1, 2, "in")[[1]]), dense(g)[near, near, drop = FALSE])
    reach <- brute_distances(g) <= 2
    expect_equal(dense(connect(g, 2, "out")) + diag(vcount(g)) > 0, reach)
  }
  expect_refused(ego(make_ring(4), 1, mindist = 2), "`mindist`")
})
