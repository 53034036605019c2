arrivals <- c("30 8 5", "8 4 0", "6 -1 2", "4 30 2", "11 -1 1", "6 8 5")

test_that("edges are in time order, and vertices in order of arrival", {
  g <- graph_from_file(local_file_with(arrivals))
  expect_identical(V(g)$name, c("8", "4", "11", "30", "6"))
  expect_identical(V(g)$time, c(0, 0, 1, 2, 2))
  expect_identical(E(g)$time, c(0, 2, 5, 5))
  expect_identical(as_edgelist(g), cbind(c("8", "4", "30", "6"), c("4", "30", "8", "8")))
})

test_that("`graph` and `type` answer as PAFit's do, and follow changes", {
  g <- graph_from_file(local_file_with(arrivals))
  rows <- rbind(c(8, 4, 0), c(11, -1, 1), c(4, 30, 2), c(6, -1, 2), c(30, 8, 5), c(6, 8, 5))
  expect_identical(g$graph, rows)
  expect_identical(g$type, "directed")
  expect_identical(delete_vertices(g, "11")$graph, rows[-2, ])
  undirected <- graph_from_file(local_file_with(arrivals), type = "undirected")
  expect_identical(undirected$type, "undirected")
  expect_null(make_graph(1:2)$graph)
  dated <- graph_from_file(local_file_with(c("a b 2020-01-02", "c -1 2020-01-01")))
  expect_identical(dated$graph, rbind(c("c", "-1", "2020-01-01"), c("a", "b", "2020-01-02")))
})

test_that("stamps become dates or date-times, or are sorted as R sorts text", {
  times <- function(x, ...) E(graph_from_file(local_file_with(paste(1, 2, x)), ...))$time
  expect_identical(times(c("2020-03-01", "2019-12-31")), as.Date(c("2019-12-31", "2020-03-01")))
  expect_identical(times("2020-03-01T12:00:00+02:00"), as.POSIXct("2020-03-01 10:00", tz = "UTC"))
  words <- c("b", "A", "a", "B", "_c")
  expect_identical(times(words), sort(words))
  expect_error(times(c("1", "10", "x")), "Line 3", class = "edgewise_error_parse")
  expect_identical(times(c("2", "10", "x"), stamps = "text"), sort(c("2", "10", "x")))
})

test_that("columns are picked by number or name, and the others become attributes", {
  path <- local_file_with(c("when,kind,a,b", "2,late,x,y", "1,early,y,z"))
  g <- graph_from_file(path, from = "a", to = 4, time = "when")
  expect_identical(as_edgelist(g), cbind(c("y", "x"), c("z", "y")))
  expect_identical(E(g)$kind, c("early", "late"))
  expect_error(graph_from_file(path, time = "day"), "\"day\"", class = "edgewise_error_argument")
})

test_that("every format gives back the identical graph", {
  tables <- list(
    arrivals,
    c("from,to,time,weight,code", "\"A L\",#b,2020-01-01 10:00:00.25,0.1,007", "c,-1,2020-01-02")
  )
  path <- withr::local_tempfile()
  for (table in tables) {
    for (type in c("directed", "undirected")) {
      g <- graph_from_file(local_file_with(table), type = type)
      for (format in c("edgelist", "csv", "gml")) {
        graph_to_file(g, path, format)
        expect_true(identical_graphs(graph_from_file(path), g), label = format)
      }
    }
  }
})

test_that("an empty file gives an empty graph and a warning", {
  expect_warning(expect_equal(vcount(graph_from_file(local_file_with(raw()))), 0), "empty")
})

test_that("a graph of numbers is written as three bare columns", {
  g <- graph_from_file(local_file_with(arrivals))
  path <- withr::local_tempfile()
  graph_to_file(g, path)
  expect_equal(unname(as.matrix(utils::read.table(path))), g$graph)
  expect_error(graph_to_file(make_graph(1:2), path), "`time`", class = "edgewise_error_argument")
})

test_that("`end` picks the column that says when each edge ends", {
  path <- local_file_with(c(
    "from,to,since,until,end", "a,b,2020-01-03,,x", "b,c,2020-01-01,2020-01-02 12:00,y"
  ))
  g <- graph_from_file(path, end = "until")
  expect_equal(E(g)$end, as.POSIXct(c("2020-01-02 12:00", NA), "UTC"))
  expect_equal(E(g)$end_2, c("y", "x"))
  expect_equal(sapply(E(g)$time[[1]] + 0:3, function(day) ecount(graph_at(g, day))), c(1, 1, 1, 1))
  expect_equal(ecount(graph_at(g, "2020-01-02 12:00")), 0)
  expect_true(identical_graphs(graph_from_file(path, end = 4), g))
  expect_refused(graph_from_file(path, time = 3, end = 3), "both pick column 3")
  expect_refused(graph_from_file(path, end = "never"), "\"until\"")
  expect_refused(graph_from_file(path, end = 5), "found \"x\"", "parse")

  spells <- graph_from_file(local_file_with(c("1 2 5 9", "2 3 1 1")), end = 4)
  for (format in c("edgelist", "gml")) {
    graph_to_file(spells, path, format)
    expect_true(identical_graphs(graph_from_file(path), spells))
  }
})
