test_that("two tables of any kinds give the graph back, whatever its attributes are called", {
  skip_if_not_installed("arrow")
  skip_if_not_installed("readxl")
  skip_if_not_installed("writexl")
  withr::local_seed(1)
  words <- c("source", "target", "time", "end", "Weight", "type", "id", "from", "position", "=x")
  kinds <- c(".csv", ".tsv.gz", ".txt", ".xlsx", ".parquet")
  for (kind in rep(kinds, 4)) {
    g <- make_graph(sample(5, 12, TRUE), n = 6)
    if (runif(1) < 0.7) V(g)$name <- sample(c("007", "7", "to", "from", "=A1", "NA", "a b"), 6)
    word <- sample(c("undirected", "-a"), 1)
    for (name in sample(words, 3)) g <- set_edge_attr(g, name, value = word)
    for (name in sample(words, 3)) g <- set_vertex_attr(g, name, value = sample(6))
    edges <- withr::local_tempfile(fileext = kind)
    vertices <- withr::local_tempfile(fileext = sample(kinds, 1))
    write_graph(g, edges, vertices = vertices)
    expect_same_graph(expect_silent(read_graph(edges, vertices = vertices)), g)
  }
})

test_that("the vertices may be a data frame, whose classes stay", {
  people <- data.frame(team = factor(c("b", "a", "b"), c("b", "a")), id = c(30, 20, 10))
  people$tags <- list("x", NULL, 1:2)
  people$lag <- as.difftime(c(1, 2, 3), units = "days")
  path <- local_file_with(c("10 20", "20 10"))
  expect_message(g <- read_graph(path, vertices = people), "\"id\"")
  expect_identical(vertex_attr(g), c(list(name = c("30", "20", "10")), people[-2]))
  expect_equal(as_edgelist(g, names = FALSE), rbind(c(3, 2), c(2, 3)))
  expect_refused(read_graph(path, vertices = people, vertex_id = "team"), "twice", "parse")
  expect_refused(read_graph(path, vertex_id = 1), "`vertices`")
  expect_refused(read_graph(path, vertices = "none.csv"), "none.csv", "file")
  expect_refused(write_graph(g, path, vertices = path), "another file")
})

test_that("a table of vertices gives a time-stamped network its arrivals", {
  edges <- local_file_with(c("from,to,time", "a,b,5"))
  people <- local_file_with(c("name,onset,age", "b,2,7", "c,9,8", "a,,6"))
  g <- graph_from_file(edges, vertices = people)
  expected <- list(name = c("b", "a", "c"), time = c(2, 5, 9), age = c(7L, 6L, 8L))
  expect_identical(vertex_attr(g), expected)
})

test_that("VOSviewer's network file and map file go together", {
  g <- make_graph(c("ann lee", "bo"), directed = FALSE, isolates = "cy")
  V(g)$cluster <- c(1L, 1L, 2L)
  E(g)$weight <- 2.5
  files <- withr::local_tempfile(fileext = c(".txt", ".txt"))
  write_graph(g, files[[1]], "vosviewer_text", vertices = files[[2]])
  expect_identical(readLines(files[[1]]), "1\t2\t2.5")
  expect_identical(readLines(files[[2]], 2), c("id\tlabel\tcluster", "1\tann lee\t1"))
  expect_same_graph(read_graph(files[[1]], "vosviewer", vertices = files[[2]]), g)
})

test_that("an edge list of version 0.1.0 opens under any extension", {
  for (fileext in c(".xlsx", ".parquet", ".sif", ".graph", ".tgf", ".gdf", ".cx", ".adjlist")) {
    g <- read_graph(local_file_with(c("0 1", "1 2"), fileext))
    expect_same_graph(g, make_graph(c(1, 2, 2, 3)))
    expect_equal(ecount(graph_from_file(local_file_with(c("2 1 1", "1 3 2"), fileext))), 2)
  }
})

test_that("a package that is missing is named", {
  skip_if_not_installed("testthat", "3.1.7")
  local_mocked_bindings(requireNamespace = function(...) FALSE, .package = "base")
  path <- withr::local_tempfile(fileext = ".xlsx")
  expect_refused(write_graph(make_ring(3), path), "packages(\"writexl\")", "missing_package")
})

test_that("an empty table of vertices is refused", {
  empty <- local_file_with(character(), ".csv")
  for (edges in c("a b", "0 1")) {
    expect_refused(read_graph(local_file_with(edges), vertices = empty), "vertex_id", "parse")
  }
})
