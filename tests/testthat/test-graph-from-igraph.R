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
  skip_if_not_installed("callr")
  # In a process of its own, as other tests load igraph.
  found <- callr::r(args = list(saved_by_igraph()), function(saved) {
    loadNamespace("edgewise")
    list(header = utils::capture.output(print(saved))[[1]], weight = saved["a", "b"])
  })
  expect_match(found$header, "^EDGEWISE [0-9a-f]{7} UNW- 3 2 -- saved")
  expect_equal(found$weight, 2)
})
