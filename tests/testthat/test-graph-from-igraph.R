saved_by_igraph <- function(from = c(1, 2), to = c(0, 1)) {
  attrs <- list(c(1, 0, 1), list(name = "saved"), list(name = c("a", "b", "c")), list(weight = 2:3))
  structure(list(3, FALSE, from, to, NULL, NULL, NULL, NULL, attrs, new.env()), class = "igraph")
}

test_that("an igraph object is read from its saved layout", {
  g <- saved_by_igraph()
  expect_equal(edge_text(g), c("a-b", "b-c"))
  expect_equal(distances(g, V(g)["a"], "c")[[1]], 5)
  V(g)$age <- 1:3
  expect_s3_class(g, "edgewise_graph")
  expect_equal(g$name, "saved")
})

test_that("a damaged igraph object is refused", {
  expect_refused(degree(saved_by_igraph(from = c(1, 7))), "endpoint", "damaged")
  expect_refused(degree(structure(list(1), class = "igraph")), "layout", "damaged")
})

test_that("without igraph, its objects still print and index", {
  skip_if(isNamespaceLoaded("igraph"))
  expect_equal(printed(print(saved_by_igraph()))[[1]], "EDGEWISE ID UNW- 3 2 -- saved")
  expect_equal(saved_by_igraph()["a", "b"], 2)
})
