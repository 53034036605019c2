test_that("chains, sets and arrowheads are read", {
  expect_equal(edge_text(graph_from_literal(a:b - c - "d e")), c("a-c", "b-c", "c-d e"))
  expect_equal(edge_text(graph_from_literal(a + -b - +c + +d)), c("b-a", "b-c", "c-d", "d-c"))
  expect_equal(
    edge_text(graph_from_literal(a - a - b - a, simplify = FALSE)), c("a-a", "a-b", "a-b")
  )
  expect_refused(graph_from_literal(a * b), "`a * b`")
})

test_that("a long chain does not overflow the stack", {
  chain <- Reduce(function(left, id) call("-", left, id), 2:3000, 1)
  expect_equal(ecount(literal_graph(list(chain), TRUE)), 2999)
})
