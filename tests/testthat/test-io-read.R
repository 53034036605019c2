test_that("whole numbers are positions from 0, and `n` and `directed` are honoured", {
  g <- read_graph(local_file_with(c("0 1 1 2", "3 0")), "EdgeList", n = 6, directed = FALSE)
  expect_true(identical_graphs(g, make_graph(c(1, 2, 2, 3, 4, 1), n = 6, directed = FALSE)))
})

test_that("ids that do not look like positions are pointed out", {
  path <- local_file_with(c("1 2", "2 3"))
  expect_warning(g <- read_graph(path), "0 never occurs", class = "edgewise_warning")
  expect_message(read_graph(path, "edgelist"), "0 never occurs", class = "edgewise_message")
  expect_equal(vcount(g), 4)
  expect_identical(V(read_graph(path, ids = "name"))$name, c("1", "2", "3"))
  expect_error(read_graph(local_file_with("1 2000000000")), "ids = \"name\"", fixed = TRUE)
})

test_that("under a header, whole numbers are names in their own order", {
  g <- expect_silent(read_graph(local_file_with(c("winner,loser", "100000,7", "7,20"))))
  expect_identical(V(g)$name, c("7", "20", "100000"))
  expect_equal(degree(g, c("100000", "7")), c(`100000` = 1, `7` = 2))
})

test_that("tables that R writes come back as the data frame", {
  edges <- data.frame(
    from = c("Ann Lee", "Bob"), to = c("Bob", "Cy, \"Jr\""), weight = c(1.5, NA),
    day = as.Date(c("2020-04-03", "2020-04-13")), ok = c(TRUE, FALSE), count = 1:2
  )
  path <- withr::local_tempfile()
  for (write in list(utils::write.csv, utils::write.csv2, utils::write.table)) {
    write(edges, path)
    g <- suppressMessages(read_graph(path))
    expect_identical(as_edgelist(g), unname(as.matrix(edges[1:2])))
    expect_identical(edge_attr(g), as.list(edges[-(1:2)]))
  }
})

test_that("encodings give the same names, and `encoding` overrules the guess", {
  saved_as <- function(encoding, text = "Zo\u00eb Bob\r\n") {
    local_file_with(iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1L]], env = parent.frame())
  }
  for (encoding in c("UTF-8", "UTF-16", "UTF-16BE", "CP1252")) {
    expect_identical(V(suppressMessages(read_graph(saved_as(encoding))))$name, c("Zo\u00eb", "Bob"))
  }
  g <- read_graph(saved_as("CP1251", "\u0416 b"), encoding = "windows-1251")
  expect_identical(V(g)$name, c("\u0416", "b"))
})

test_that("the content outranks the extension, and `index` picks a graph", {
  path <- local_file_with("graph [ ] graph [ node [ id 7 ] ]", fileext = ".graphml")
  expect_message(expect_equal(vcount(read_graph(path)), 0), "2 graphs")
  expect_equal(V(read_graph(path, index = 1))$id, 7)
  expect_error(read_graph(path, index = 2), class = "edgewise_error_argument")
})

test_that("a malformed file gets a classed error with its line and its own text", {
  path <- local_file_with(c("from,to", "a,b", "%s{x},b,c"))
  error <- expect_error(read_graph(path, comment = "#"), class = "edgewise_error_parse")
  expect_match(conditionMessage(error), "Line 3: Expected 2 fields")
  expect_match(conditionMessage(error), "%s{x},b,c", fixed = TRUE)
})

test_that("an ambiguous date names the argument that settles it", {
  path <- local_file_with(c("from;to;day", "a;b;03/04/2020"))
  expect_error(read_graph(path), "date_order", class = "edgewise_error_parse")
  expect_identical(E(read_graph(path, date_order = "mdy"))$day, as.Date("2020-03-04"))
})

test_that("in the C locale, a name from read.csv() is the same name", {
  skip_on_os("windows")
  path <- local_file_with(c("from,to", "Zo\u00eb,bo"), ".csv")
  withr::local_locale(LC_CTYPE = "C")
  g <- read_graph(path)
  edges <- utils::read.csv(path)
  expect_equal(unname(degree(g, edges$from)), 1)
  expect_equal(vcount(union(g, graph_from_data_frame(edges))), 2)
  write_graph(set_edge_attr(g, "by", value = edges$from), path)
  expect_identical(E(read_graph(path))$by, "Zo\u00eb")
})

test_that("numbers that a file declares as text serve as weights", {
  g <- make_graph(c(1, 2, 2, 3))
  E(g)$length <- c("12.5", "1e1")
  expect_equal(max(distances(through_file(g, ".graphml"), weights = "length")), 22.5)
})

test_that("real networks in the plain order are never taken for anything else", {
  withr::local_seed(1)
  path <- withr::local_tempfile()
  for (n in c(30, 300, 5000)) {
    ends <- as_edgelist(sample_pa(n, m = 3)) - 1
    thirds <- list(sample(5, nrow(ends), TRUE), ends[, 1] %/% 2, stats::runif(nrow(ends)))
    for (third in thirds) {
      utils::write.table(cbind(ends, third), path, row.names = FALSE, col.names = FALSE)
      expect_equal(as_edgelist(expect_silent(read_graph(path))) - 1, ends)
      expect_equal(vcount(expect_silent(graph_from_file(path))), n)
    }
  }
})
