test_that("an assignment costs what the best permutation does", {
  costs <- withr::with_seed(1, matrix(runif(16, -1, 1), 4))
  g <- make_graph(c(rbind(c(row(costs)), 4 + c(col(costs)))))
  orders <- as.matrix(expand.grid(1:4, 1:4, 1:4, 1:4))
  orders <- orders[apply(orders, 1, anyDuplicated) == 0, ]
  V(g)$stock <- rep(c(1, -1), each = 4)
  found <- min_cost_flow(g, cost = c(costs), supply = "stock")
  expect_equal(found$cost, min(apply(orders, 1, function(order) sum(costs[cbind(1:4, order)]))))
  expect_setequal(found$flow, 0:1)
  expect_equal(net_outflow(g, found$flow), V(g)$stock)
})

test_that("without limits, flow takes the shortest path", {
  g <- set_edge_attr(karate(), "weight", value = 1 + seq_len(78) %% 7)
  found <- min_cost_flow(g, 17, 27, capacity = Inf, amount = 2.5)
  expect_equal(found$cost, 2.5 * brute_distances(g, E(g)$weight)[17, 27])
})

test_that("the most is sent unless an amount is given", {
  g <- textbook_network()
  expect_equal(min_cost_flow(g, "s", "t")[1:2], list(value = 23, cost = 16 * 3 + 7 * 4))
  expect_refused(min_cost_flow(g, "s", "t", amount = 30), "can carry 23 of the 30")
})

test_that("problems without an answer are refused", {
  ring <- make_ring(3, directed = TRUE)
  expect_equal(min_cost_flow(ring, cost = -1, supply = numeric(3))$flow, c(1, 1, 1))
  expect_refused(min_cost_flow(ring, NULL, NULL, Inf, -1, supply = numeric(3)), "negative cost")
  expect_refused(min_cost_flow(make_ring(3), 1, 2, cost = -1), "negative cost")
  expect_refused(min_cost_flow(ring, supply = 1:3), "sum to zero, not to 6")
  expect_refused(min_cost_flow(ring), "Give either")
  expect_refused(min_cost_flow(ring, 1, 2, supply = numeric(3)), "Give either")
})
