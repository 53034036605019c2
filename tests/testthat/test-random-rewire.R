test_that("switching keeps degrees, attributes and out-strengths", {
  withr::local_seed(1)
  g <- set_vertex_attr(planted(TRUE), "name", value = paste0("v", 1:36))
  E(g)$weight <- uneven(g)
  h <- rewire(g, keeping_degseq(niter = 10 * ecount(g)))
  expect_true(is_simple(h))
  expect_equal(degree(h, mode = "in"), degree(g, mode = "in"))
  expect_equal(strength(h, mode = "out"), strength(g, mode = "out"))
  expect_lt(abs(modularity(h, blocks_of_twelve)), 0.1)
  expect_refused(rewire(g, 0.5), "`with` must be")
})

test_that("only the chosen ends move", {
  withr::local_seed(1)
  g <- make_ring(5000, directed = TRUE)
  moved <- function(mode) {
    colMeans(as_edgelist(rewire(g, each_edge(0.3, mode = mode))) != as_edgelist(g))
  }
  expect_near(c(moved("out"), moved("in"), moved("all")), c(0, 0.3, 0.3, 0, 0.3, 0.3), 0.02)
  expect_equal(dense(rewire(make_full_graph(5), each_edge(1))), 1 - diag(5))
})
