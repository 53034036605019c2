test_that("rows of the matrix are tails", {
  chances <- rbind(c(0.1, 0.9), c(0.4, 0.6))
  drawn <- mean_adjacency(function() sample_sbm(3, chances, c(1, 2), TRUE, TRUE))
  expect_near(drawn, chances[c(1, 2, 2), c(1, 2, 2)], 0.05)
  expect_refused(sample_sbm(3, chances, c(1, 2)), "symmetric")
  expect_refused(sample_sbm(4, diag(2), c(1, 2)), "adds up to 3")
})

test_that("types are drawn as asked, and decide the edges", {
  withr::local_seed(1)
  g <- sample_pref(600, 2, c(1, 3), pref.matrix = 1 - diag(2))
  expect_near(mean(V(g)$type == 2), 0.75, 0.06)
  expect_equal(dense(g), 1 * outer(V(g)$type, V(g)$type, `!=`))
  expect_equal(V(sample_pref(5, 2, fixed.sizes = TRUE))$type, c(1, 1, 1, 2, 2))
  g <- sample_asym_pref(40, 2, rbind(c(1, 1), c(0, 1)), rbind(c(0, 1), c(0, 0)), loops = TRUE)
  expect_true(all(V(g)$outtype <= V(g)$intype))
  expect_equal(dense(g), outer(V(g)$outtype == 1, V(g)$intype == 2))
})

test_that("blocks may be alike or each their own", {
  alike <- sample_hierarchical_sbm(8, 4, c(0.25, 0.75), diag(2), 0)
  expect_equal(components(alike)$csize, c(1, 3, 1, 3))
  own <- sample_hierarchical_sbm(5, 2:3, list(1, c(1, 2) / 3), list(matrix(0), 1 - diag(2)), 1)
  expect_equal(degree(own), c(3, 3, 4, 3, 3))
  expect_refused(sample_hierarchical_sbm(8, 4, c(0.3, 0.7), diag(2), 0), "whole vertices")
  islands <- cluster_graph(sample_islands(3, 4, 1, 5), rep(1:3, each = 4), loops = TRUE)
  expect_equal(E(islands)$weight, ifelse(which_loop(islands), 6, 5))
})
