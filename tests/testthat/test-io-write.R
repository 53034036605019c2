test_that("GML and GraphML give back the identical graph under every compression", {
  for (directed in c(TRUE, FALSE)) {
    g <- attributed_graph(directed)
    for (fileext in c(".gml", ".gml.bz2", ".GML.xz", ".graphml", ".graphml.gz", ".graphmlz")) {
      expect_no_warning(back <- through_file(g, fileext))
      expect_true(identical_graphs(delete_vertex_attr(back, "id"), g), label = fileext)
    }
  }
})

test_that("so do DOT, JSON and pickles, and GEXF but for the graph's own attributes", {
  for (directed in c(TRUE, FALSE)) {
    g <- attributed_graph(directed)
    for (fileext in c(".dot", ".json", ".json.gz", ".pickle", ".picklez")) {
      expect_true(identical_graphs(expect_silent(through_file(g, fileext)), g), label = fileext)
    }
    expect_warning(back <- through_file(g, ".gexf"), "\"title\"")
    expect_true(identical_graphs(delete_vertex_attr(back, "id"), delete_graph_attr(g, "title")))
  }
})

test_that("formats with no types keep names and weights, and say what else is lost", {
  g <- make_graph(c("New York", "007", "007", "C#"))
  E(g)$weight <- c(1 / 3, 1e-300)
  E(g)$note <- "x"
  for (fileext in c(".net", ".paj", ".gw", ".dl", ".ncol", ".lgl")) {
    expect_warning(back <- suppressMessages(through_file(g, fileext)), "\"note\"")
    expect_identical(as_data_frame(back), as_data_frame(g)[1:3], label = fileext)
  }
  expect_message(through_file(make_graph(1:2), ".ncol"), "directed = TRUE")
})

test_that("an edge list is sorted positions, which R's own decompression reads", {
  for (fileext in c("", ".gz", ".bz2", ".xz")) {
    path <- withr::local_tempfile(fileext = fileext)
    expect_null(write_graph(make_graph(c(3, 1, 1, 3, 1, 2)), path))
    expect_identical(readLines(path), c("0 1", "0 2", "2 0"))
  }
})

test_that("a CSV file is what read.csv() expects", {
  g <- make_graph(c("a,\"b\"", "#c", "#c", " d"))
  E(g)$weight <- c(1 / 3, NA)
  path <- withr::local_tempfile(fileext = ".csv")
  write_graph(g, path)
  expected <- data.frame(from = c("a,\"b\"", "#c"), to = c("#c", " d"), weight = c(1 / 3, NA))
  expect_equal(utils::read.csv(path), expected)
  expect_true(identical_graphs(read_graph(path), g))
})

test_that("a warning names what the format cannot hold", {
  g <- make_graph(c("a", "b"))
  E(g)$weight <- 2
  expect_warning(through_file(g, ".txt"), "\"name\".*\"weight\"", class = "edgewise_warning")
  expect_warning(through_file(make_graph(1:2, n = 5), ".txt"), "n = 5")
})

test_that("GML takes `id` and `creator`", {
  path <- withr::local_tempfile()
  write_graph(make_graph(1:2), path, "gml", id = c(20, 10), creator = "me")
  expect_identical(readLines(path, 1L), "Creator \"me\"")
  expect_equal(V(read_graph(path))$id, c(20, 10))
})

test_that("a failure leaves the old file whole and nothing beside it", {
  path <- file.path(withr::local_tempdir(), "net.gml")
  writeLines("old", path)
  expect_error(write_graph(make_graph(1:2), path, id = c(1, 1)), class = "edgewise_error_argument")
  expect_identical(readLines(path), "old")
  expect_identical(list.files(dirname(path), all.files = TRUE, no.. = TRUE), "net.gml")
  expect_error(write_graph(make_graph(1:2), file.path(path, "x")), class = "edgewise_error_file")
})

test_that("a constructor's record is left out in silence", {
  path <- withr::local_tempfile()
  for (format in c("edgelist", "ncol", "lgl", "pajek")) {
    expect_no_warning(suppressMessages(write_graph(make_ring(3), path, format)))
  }
  g <- set_graph_attr(make_ring(3), "source", "a survey")
  expect_warning(suppressMessages(write_graph(g, path, "edgelist")), "attribute \"source\".")
})

test_that("a CSV file runs no formula in a spreadsheet, unless that is asked for", {
  g <- make_graph(c("=1+1", "@ann", "@ann", "'=2"))
  E(g)$note <- c("@SUM(A1)", "-5 or so")
  E(g)$weight <- c(-1.5, 2)
  path <- withr::local_tempfile(fileext = ".csv")
  write_graph(g, path)
  expected <- data.frame(
    from = c("'=1+1", "@ann"), to = c("@ann", "''=2"), note = c("'@SUM(A1)", "'-5 or so"),
    weight = c(-1.5, 2)
  )
  expect_equal(utils::read.csv(path), expected)
  expect_same_graph(read_graph(path), g)
  expect_same_graph(through_file(g, ".csv", guard_formulas = FALSE), g)
  write_graph(g, path, guard_formulas = FALSE)
  expect_identical(utils::read.csv(path)$from[[1]], "=1+1")
  suppressWarnings(write_graph(g, path, "adjacency", sep = ","))
  expect_identical(utils::read.csv(path)[[1]][[1]], "'=1+1")
  expect_identical(V(read_graph(path))$name, V(g)$name)
})

test_that("the further formats are written and read by their extensions", {
  g <- attributed_graph(directed = FALSE)
  for (fileext in c(".cx", ".cx2", ".xgmml", ".cyjs")) {
    expect_same_graph(expect_silent(through_file(g, fileext)), g)
  }
  g <- make_graph(~ "New York" - Ely - Rye)
  for (fileext in c(".sif", ".tgf", ".gdf", ".vna", ".adjlist")) {
    expect_identical(as_edgelist(suppressMessages(through_file(g, fileext))), as_edgelist(g))
  }
  star <- make_star(4, "undirected")
  for (fileext in c(".graph", ".metis", ".konect")) {
    expect_identical(as_edgelist(expect_silent(through_file(star, fileext))), as_edgelist(star))
  }
  expect_message(through_file(make_star(4), ".graph"), "edge list")
  expect_refused(through_file(make_star(4), ".metis"), "as_undirected")
})

test_that("a backslash in a Pajek label stays one", {
  path <- withr::local_tempfile(fileext = ".net")
  write_graph(make_graph(c("dir\\x", "end\\")), path)
  expect_match(readLines(path), "\"dir\\x\"", fixed = TRUE, all = FALSE)
  expect_identical(V(read_graph(path))$name, c("dir\\x", "end\\"))
})

test_that("writing to /dev/stdout keeps what comes before and after", {
  skip_on_os(c("windows", "mac"))
  log <- local_file_with("before")
  code <- "edgewise::write_graph(edgewise::make_graph(1:2), '/dev/stdout'); writeLines('after')"
  system(paste(shQuote(file.path(R.home("bin"), "Rscript")), "-e", shQuote(code), ">>", log))
  expect_identical(readLines(log), c("before", "0 1", "after"))
})
