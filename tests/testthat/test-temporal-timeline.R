test_that("graphs whose times make no sense are refused by name", {
  ring <- make_ring(3)
  expect_refused(graph_at(ring, 1), "no edge attribute `time`")
  expect_refused(graph_at(set_edge_attr(ring, "Time", value = 1), 1), "\"Time\"")
  expect_refused(graph_at(stamped(c(1, NA, Inf)), 1), "edge 2, 3")
  expect_refused(graph_at(stamped(c(TRUE, FALSE)), 1), "must hold numbers")
  expect_refused(graph_at(stamped(1:2, end = c(1, 1)), 1), "`end` of edge 2")
  expect_refused(graph_at(set_vertex_attr(stamped(1:2), "time", value = "a"), 1), "Convert it")
  E(ring)$time <- list(1, c(2, 5), 3)
  E(ring)$end <- list(2, 3, 4)
  expect_refused(graph_at(ring, 1), "edge 2 differ")
  expect_null(ring$graph)
  E(ring)$time <- list(1, "b", sum)
  expect_refused(graph_at(ring, 1), "of one kind")
})

test_that("the spells of a GEXF file say when vertices and edges are there", {
  path <- withr::local_tempfile(fileext = ".gexf", lines = c(
    "<gexf version='1.2'><graph mode='dynamic' timeformat='date' defaultedgetype='directed'>",
    "<nodes><node id='a'/><node id='b' end='2020-01-20'/><node id='c' start='2020-01-05'/></nodes>",
    "<edges><edge source='a' target='b'><spells><spell end='2020-01-03'/>",
    "<spell start='2020-01-10'/></spells></edge><edge source='b' target='c'/></edges>",
    "</graph></gexf>"
  ))
  g <- read_graph(path)
  day <- function(n) as.Date("2020-01-01") + n - 1
  sizes <- function(n) c(vcount(graph_at(g, day(n))), ecount(graph_at(g, day(n))))
  expect_equal(sapply(c(1, 3, 5, 10, 20), sizes), rbind(c(2, 2, 3, 3, 2), c(1, 0, 1, 2, 0)))
  expect_equal(unname(earliest_arrival(g, 1, start = day(4))[1, ]), day(c(4, 10, 10)))
  expect_equal(as.integer(temporal_path(g, 1, 3, start = day(4))$epath), 1:2)
  expect_equal(unname(temporal_reach(g, start = day(20))), c(1, 1, 1))
  expect_equal(E(collapse_time(g))$weight, c(2, 1))
})

test_that("edges last while their vertices do, if only those have times", {
  g <- make_ring(3)
  V(g)$time <- c(1, 2, 6)
  V(g)$end <- c(4, NA, NA)
  expect_equal(as_edgelist(graph_at(g, 3)), cbind(1, 2))
  expect_equal(earliest_arrival(g, 3)[1, ], c(NA, 6, 2))
})

test_that("graphs with no edges have no history", {
  for (g in list(make_empty_graph(0), make_empty_graph(2), delete_edges(stamped(1), 1))) {
    expect_equal(vcount(graph_at(g, 1)), vcount(g))
    expect_length(graph_slices(g, 1), 0)
    expect_equal(c(nrow(over_time(g, ecount, 1)), nrow(growth_curve(g))), c(0, 0))
    expect_equal(unname(temporal_reach(g)), rep(1, vcount(g)))
    expect_equal(unname(temporal_betweenness(g) + temporal_closeness(g)), numeric(vcount(g)))
    expect_equal(c(ecount(collapse_time(g)), ecount(shuffle_times(g))), c(0, 0))
    expect_equal(burstiness(g), NA_real_)
    expect_equal(vcount(as_edgewise(as.PAFit_net(g))), vcount(g))
  }
})
