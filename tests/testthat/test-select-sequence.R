test_that("E() follows pairs and paths", {
  g <- friends()
  expect_equal(as_ids(E(g, path = c("b", "c", "d"))), c("b|c", "c|d"))
  expect_equal(ids(E(g, P = c("d", "c"), directed = FALSE)), 4)
  expect_refused(E(g, P = c("d", "c")), "no edge from \"d\" to \"c\"", "selection")
})

test_that("V() does not write out its ids", {
  g <- make_empty_graph(2e9)
  expect_equal(ids(V(g)[2e9]), 2e9)
})

test_that("many saved sequences share one copy of their graph", {
  g <- make_ring(2000)
  expect_lt(length(serialize(as_adj_list(g), NULL)), 40 * length(serialize(g, NULL)))
})
