test_that("E() follows pairs and paths", {
  g <- friends()
  expect_equal(as_ids(E(g, path = c("b", "c", "d"))), c("b|c", "c|d"))
  expect_equal(ids(E(g, P = c("d", "c"), directed = FALSE)), 4)
  expect_refused(E(g, P = c("d", "c")), "no edge from \"d\" to \"c\"", "selection")
})

test_that("V() does not write out its ids", {
  g <- make_empty_graph(2e6)
  before <- gc()["Vcells", "used"]
  everyone <- V(g)
  expect_equal(ids(everyone[2e6]), 2e6)
  expect_lt(gc()["Vcells", "used"] - before, 5e5)
})

test_that("many saved sequences share one copy of their graph", {
  g <- make_ring(2000)
  expect_lt(length(serialize(as_adj_list(g), NULL)), 40 * length(serialize(g, NULL)))
})
