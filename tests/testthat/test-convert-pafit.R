pafit_net <- function(events, type = "directed", ...) {
  structure(list(graph = events, type = type, ...), class = "PAFit_net")
}

test_that("a graph becomes PAFit's list, and that the graph of the same file", {
  events <- rbind(c(30, 5, 2), c(9, -1, 1), c(5, 100000, 0), c(7, -1, 1), c(9, 30, 2))
  path <- withr::local_tempfile(lines = sprintf("%d %d %d", events[, 1], events[, 2], events[, 3]))
  for (type in c("directed", "undirected")) {
    g <- graph_from_file(path, type = type)
    expect_true(identical_graphs(as_edgewise(pafit_net(events, type)), g))
    expect_identical(as.PAFit_net(g), pafit_net(g$graph, type, PA = NULL, fitness = NULL))
  }
  in_order <- events[order(events[, 3]), ]
  expect_identical(as.PAFit_net(events), pafit_net(in_order, PA = NULL, fitness = NULL))
})

test_that("names, dates, fitness and the kernel survive the round trip", {
  for (time in list(as.Date("2020-01-01") + 0:2, paris("2020-01-01") + 0:2, c("a", "b", "c"))) {
    g <- timed(c("x", "y", "x"), c("y", "z", "z"), time)
    V(g)$time <- time[c(1, 1, 2)]
    V(g)$fitness <- c(3, 1, 2)
    g$PA <- c(1, 1, 2)
    net <- as.PAFit_net(g)
    expect_equal(net$graph[, 1:2], cbind(c(1, 2, 1), c(2, 3, 3)))
    expect_true(identical_graphs(as_edgewise(net), g))
  }
})

test_that("fitness goes by id, and stamps in a text matrix get their type", {
  net <- pafit_net(rbind(c("10", "2", "2020-01-02"), c(" 2", "3", "2020-01-01")), fitness = 1:3 / 2)
  g <- as_edgewise(net)
  expect_equal(V(g)$name, c("2", "3", "10"))
  expect_equal(V(g)$fitness, 1:3 / 2)
  expect_equal(E(g)$time, as.Date("2020-01-01") + 0:1)
  expect_equal(as.PAFit_net(permute(g, 3:1))$fitness, c(`2` = 0.5, `3` = 1, `10` = 1.5))
})

test_that("damaged nets are refused", {
  expect_refused(as_edgewise(pafit_net(cbind(1, 2))), "matrix of from, to and time")
  expect_refused(as_edgewise(pafit_net(rbind(1:3, c(1, NA, 2)))), "Row 2")
  expect_refused(as_edgewise(pafit_net(rbind(1:3, c(-1, 1, 2)))), "Row 2")
  expect_refused(as_edgewise(pafit_net(rbind(1:3), "both")), "`type`")
  expect_refused(as_edgewise(pafit_net(rbind(1:3), fitness = 1)), "one value per vertex")
  expect_refused(as_edgewise(sum), "Cannot make a graph")
  expect_refused(as.PAFit_net(make_ring(3)), "no edge attribute `time`")
})

test_that("a graph from a file is a PAFit_net, and a PAFit_net can be written", {
  path <- withr::local_tempfile()
  net <- as.PAFit_net(cbind(c(1, 2, 3, 7), c(2, 3, 4, -1), c(3, 2, 1, 2)), "undirected")
  expect_equal(net$graph[, 3], c(1, 2, 2, 3))
  expect_silent(graph_to_file(net, path))
  expect_equal(read.table(path)[[3]], c(1, 2, 2, 3))
  g <- graph_from_file(path)
  E(g)$weight <- c(0.5, 2, 3)
  expect_true(methods::is(g, "PAFit_net"))
  expect_equal(g$type, "undirected")
  expect_equal(dim(g$graph), c(4, 3))
  expect_true(identical_graphs(as_edgewise(g), g))
  E(g)$start <- 4:6
  E(g)$end <- 7:9
  graph_to_file(g, path)
  expect_equal(unname(as.matrix(read.table(path))[, 1:3]), g$graph)
  expect_true(identical_graphs(expect_silent(graph_from_file(path)), g))
})
