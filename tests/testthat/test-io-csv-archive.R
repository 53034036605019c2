read_club <- function(..., analysis = club_analysis) {
  read_csv_archive(local_archive(utils::modifyList(club_files, list(...))), "club", analysis)
}

test_that("properties get their declared types, and text stays text", {
  g <- read_club()
  expect_identical(vertex_attr(g), list(
    name = c("Zo\u00eb", "Bo, \"B\"", "NA"), code = c("12", "34", "56"),
    paid = c(TRUE, FALSE, TRUE), x = c(1.5, 0, 3), y = c(-2, 0.001, 4)
  ))
  expect_identical(edge_attr(g), list(weight = c(2, 3)))
  expect_identical(graph_attr(g), list(name = "club", description = "Two\nlines"))
  expect_equal(unname(degree(g)), c(2, 2, 0))
  expect_false(is_directed(g))
})

test_that("without declared types they are inferred, whatever the order of the rows", {
  g <- read_club(
    nodes.csv = c("#index,zip,age", "1,007,", "0,100,31"), gprops.csv = NULL,
    edges.csv = c("# source, target, kind, weight", "1,0,T,0.5"),
    analysis = list(is_directed = TRUE)
  )
  expect_identical(vertex_attr(g), list(zip = c("100", "007"), age = c(31L, NA)))
  expect_identical(as_data_frame(g), data.frame(from = 2, to = 1, kind = "T", weight = 0.5))
  expect_message(g <- read_club(edges.csv = "# source, target", analysis = list()), "no direction")
  expect_equal(c(vcount(g), ecount(g), V(g)$x), c(3, 0, 1.5, 0, 3))
})

test_that("quoted and nameless columns get usable names", {
  g <- read_club(nodes.csv = c('"# index"," age",', "0,5,a", "1,6,b", "2,7,c"))
  expect_identical(vertex_attr(g), list(age = 5:7, V3 = c("a", "b", "c")))
})

test_that("a broken archive is an error, never a partial graph", {
  broken <- function(words, ...) expect_refused(read_club(...), words, "parse")
  broken("no edges.csv", edges.csv = NULL)
  broken("nodes.csv lacks", edges.csv = c("# source, target", "0,3"))
  broken("from 0 to 2", edges.csv = c("# source, target, kind", "0,3,a"))
  broken("3 fields as in the header", edges.csv = c("# source, target, weight", "0,1"))
  broken("no row for vertex 1", nodes.csv = c("# index", "0", "2"))
  broken("is broken", nodes.csv = c("# index, name", "0,\"open"))
  broken("is broken", nodes.csv = c("# index, name", "0,a", "1"))
  expect_refused(read_csv_archive(local_file_with("<html>"), "club", list()), "broken", "parse")
  expect_warning(read_club(edges.csv = club_files$edges.csv[1:2]), "the files hold 3 and 1")
})

test_that("a backslash escapes a quote or a backslash, inside quotes or not", {
  rows <- c("# prop_name, value", 'cite,"Ann, \\"A \\\\ B\\", 1993"', 'size,5\\" disk')
  expect_identical(
    graph_attr(read_club(gprops.csv = rows)), list(cite = 'Ann, "A \\ B", 1993', size = '5" disk')
  )
})

test_that("a fault in the graph's own attributes costs only those", {
  expect_warning(g <- read_club(gprops.csv = c("# prop_name, value", "a,b,c")), "left out")
  expect_same_graph(g, read_club(gprops.csv = NULL))
})

test_that("a bipartite network gets its two modes", {
  g <- read_club(analysis = c(club_analysis, is_bipartite = TRUE))
  expect_identical(V(g)$type[1:2], c(FALSE, TRUE))
})
