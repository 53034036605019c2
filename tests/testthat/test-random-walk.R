test_that("a long walk visits vertices in proportion to their strength", {
  withr::local_seed(1)
  g <- set_edge_attr(two_triangles(), "weight", value = 1:7)
  visits <- tabulate(random_walk(g, "a", 1e5)) / (1e5 + 1)
  expect_near(visits, proportions(strength(g)), 0.01)
})

test_that("a walk follows directions until it is stuck", {
  path <- make_ring(4, directed = TRUE, circular = FALSE)
  expect_equal(ids(random_walk(path, 1, 2)), 1:3)
  expect_equal(ids(random_edge_walk(path, 4, 9, mode = "in")), 3:1)
  expect_refused(random_walk(path, 2, 9, stuck = "error"), "stuck at vertex 4 after 2 steps")
})
