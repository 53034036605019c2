routed <- function(graph, ...) pictured(graph, ..., rescale = FALSE, use = route_edges)

test_that("arrows end on the border of each shape", {
  tip <- function(shape, ...) {
    layout <- rbind(c(-2, -1), c(0, 0))
    routes <- routed(
      make_graph(1:2), layout = layout, vertex.shape = shape, vertex.size = 40, vertex.size2 = 10,
      ...
    )
    c(routes$arrows$to$tip)
  }
  expect_equal(tip("circle"), -0.2 * c(2, 1) / sqrt(5))
  expect_equal(sum(tip("circle", edge.curved = 1)^2), 0.2^2)
  expect_equal(tip("square"), c(-0.2, -0.1))
  expect_equal(tip("csquare"), c(-0.2, 0))
  expect_equal(tip("rectangle"), c(-0.1, -0.05))
  expect_equal(tip("vrectangle"), c(0, -0.05))
})

test_that("parallel and opposite edges fan out, and a single one is straight", {
  graph <- make_graph(c(1, 2, 2, 1, 1, 2, 2, 1, 2, 3))
  middles <- curve_middles(routed(graph, layout = cbind(0:2, 0))$curves)[, 2]
  expect_equal(sign(middles), c(1, -1, 1, -1, 0))
  expect_gt(min(dist(middles[1:4])), 0.05)
  expect_equal(curve_multiple(graph), c(-0.5, -0.5, 0.5, 0.5, 0))
})

test_that("loops lie apart, away from the edges or where they are told", {
  graph <- make_graph(c(1, 2, rep(1, 12)))
  middles <- function(...) curve_middles(routed(graph, layout = cbind(0:1, 0), ...)$curves)[-1, ]
  expect_gt(min(dist(middles())), 0.015)
  expect_lt(mean(middles()[, 1]), 0)
  below <- middles(edge.loop.angle = pi / 2, edge.arrow.mode = 0)
  expect_equal(below[, 1], rep(0, 6))
  expect_true(all(diff(c(0, below[, 2])) < 0))
})

test_that("a tapered edge narrows towards its head", {
  line <- lapply(0:3, function(x) cbind(x, 0))
  outline <- tapered_outlines(line, cbind(2, 0.5))
  expect_equal(abs(c(outline$y)), 1 - c(outline$x) / 4)
})
