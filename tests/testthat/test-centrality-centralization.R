test_that("the most centralized graphs score 1, and a ring 0", {
  star <- make_star(7, mode = "undirected")
  scores <- function(g) {
    found <- list(centr_degree(g, loops = FALSE), centr_betw(g), centr_clo(g))
    vapply(found, `[[`, 0, "centralization")
  }
  expect_equal(scores(star), c(1, 1, 1))
  expect_equal(scores(make_ring(7)), c(0, 0, 0))
  expect_equal(centr_degree(make_star(7), "in", loops = FALSE)$centralization, 1)
  expect_equal(centr_degree(make_star(7, "mutual"), loops = FALSE)$centralization, 1)
  expect_equal(centr_betw(make_star(7, "mutual"))$centralization, 1)
  expect_equal(centr_eigen(make_graph(1:2, n = 7, directed = FALSE))$centralization, 1)
  expect_equal(centr_betw_tmax(nodes = 7, directed = FALSE), 6 * choose(6, 2))
  expect_equal(centralize(c(3, 1, 1), 8), 0.5)
})
