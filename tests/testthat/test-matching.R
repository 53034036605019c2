test_that("a matching is as good as any set of edges that share no vertex", {
  for (seed in 1:6) {
    g <- random_graph(8, 10, seed %% 2 == 0, seed)
    ends <- as_edgelist(g)
    weights <- withr::with_seed(seed, runif(10, -0.2, 1))
    all <- Filter(function(edges) !anyDuplicated(c(ends[edges, ])), all_subsets(10))
    expect_equal(max_matching(g)$matching_size, max(lengths(all)))
    found <- max_matching(g, weights)
    expect_equal(found$matching_weight, max(vapply(all, function(edges) sum(weights[edges]), 0)))
    expect_true(is_matching(g, found$matching))
  }
})

test_that("mates are given by name", {
  g <- make_bipartite_graph(c(a = 0, b = 0, x = 1, y = 1, z = 1), c(1, 3, 1, 4, 2, 3))
  found <- max_bipartite_match(g)
  expect_equal(found$matching, c(a = "y", b = "x", x = "b", y = "a", z = NA))
  expect_true(is_max_matching(g, found$matching))
  heavy <- max_bipartite_match(g, weights = c(5, 1, 1))
  expect_equal(heavy[1:2], list(matching_size = 1L, matching_weight = 5))
  expect_equal(as_ids(heavy$edges), "a|x")
})

test_that("a matching is mutual, along edges, and between the sides", {
  ring <- make_ring(4)
  wrong <- list(c(2, 1), c(2, 3, 4, 1), c(3, 4, 1, 2), c(9, NA, NA, NA), c(1, NA, NA, NA))
  expect_false(any(vapply(wrong, is_matching, NA, graph = ring)))
  expect_true(is_matching(ring, rep(NA, 4)))
  expect_true(is_matching(ring, c(2, 1, 0, NA)))
  expect_false(is_matching(ring, c(2, 1, NA, NA), types = c(0, 0, 1, 1)))
  expect_false(is_max_matching(ring, c(2, 1, NA, NA)))
  expect_true(is_max_matching(make_ring(4, circular = FALSE), c(NA, 3, 2, NA)))
})
