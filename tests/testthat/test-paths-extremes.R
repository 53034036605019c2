test_that("the extremes are those of the distance matrix", {
  larger <- list(random_graph(70, 90, TRUE), random_graph(70, 80, FALSE))
  for (g in c(assorted_graphs()[-1], larger)) {
    for (weights in list(rep(1, ecount(g)), uneven(g))) {
      given <- if (all(weights == 1)) NA else weights
      d <- brute_distances(g, weights)
      farthest <- apply(replace(d, d == Inf, 0), 1, max)
      expect_equal(eccentricity(g, weights = given, mode = "out"), farthest)
      expect_equal(radius(g, weights = given, mode = "out"), min(farthest))
      centre <- graph_center(g, weights = given, mode = "out")
      expect_equal(ids(centre), which(farthest < min(farthest) + 1e-9))
      expect_equal(diameter(g, weights = given), max(farthest))
      expect_equal(diameter(g, unconnected = FALSE, weights = given), max(d))
      expect_equal(d[rbind(ids(farthest_vertices(g, weights = given)$vertices))], max(farthest))
      path <- ids(get_diameter(g, weights = given))
      expect_equal(sum(d[cbind(path[-length(path)], path[-1])]), max(farthest))
    }
  }
  expect_identical(c(diameter(make_empty_graph(0)), radius(make_empty_graph(0))), c(NaN, NaN))
})

test_that("graphs on which no bound helps have their closed forms", {
  expect_equal(c(diameter(make_ring(1001)), radius(make_ring(1001))), c(500, 500))
  expect_equal(diameter(make_lattice(c(40, 30))), 68)
})
