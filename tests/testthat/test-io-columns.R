test_that("64-bit integers keep every digit", {
  skip_if_not_installed("bit64")
  g <- make_graph(c(1, 2, 2, 1))
  E(g)$big <- bit64::as.integer64(c("9007199254740993", NA))
  for (fileext in c(".gml", ".graphml", ".csv")) {
    expect_identical(as.character(E(through_file(g, fileext))$big), c("9007199254740993", NA))
  }
})

test_that("lists and vectors become GML's repeated keys", {
  g <- make_graph(c(1, 2, 2, 1, 1, 1))
  g$range <- c(1.5, 3)
  E(g)$steps <- list(1:3, NULL, 4L)
  back <- through_file(g, ".gml")
  expect_identical(back$range, c(1.5, 3))
  expect_identical(edge_attr(back, "steps"), list(1:3, NULL, 4L))
})

test_that("a factor is written as its labels, and other objects are left out by name", {
  g <- make_graph(1:2)
  V(g)$kind <- factor(c("z", "a"))
  expect_warning(back <- through_file(g, ".graphml"), "vertex attribute \"kind\"")
  expect_identical(V(back)$kind, c("z", "a"))
  g <- make_graph(1:2)
  g$layout <- diag(2)
  g$rule <- sum
  expect_warning(back <- through_file(g, ".gml"), "graph attribute \"layout\", \"rule\"")
  expect_length(graph_attr(back), 0)
})

test_that("Latin-1 strings are written as the same text", {
  g <- make_graph(1:2)
  E(g)$who <- iconv("Zo\u00eb", "UTF-8", "latin1")
  expect_identical(E(through_file(g, ".graphml"))$who, "Zo\u00eb")
})
