test_that("complete graphs have their known numbers of cycles", {
  sizes <- function(...) tabulate(lengths(simple_cycles(...)$edges), 5)
  directed <- choose(5, 1:5) * factorial(0:4)
  expect_equal(sizes(make_full_graph(5, TRUE, loops = TRUE)), directed)
  expect_equal(sizes(make_full_graph(5)), c(0, 0, directed[3:5] / 2))
  expect_equal(sizes(make_full_graph(5), min = 4, max = 4), c(0, 0, 0, 15, 0))
  expect_equal(sizes(make_graph(c(1, 2, 1, 2, 1, 2, 2, 2), directed = FALSE)), c(1, 3, 0, 0, 0))
})

test_that("a limit or a callback ends the listing", {
  expect_warning(found <- simple_cycles(make_full_graph(40), max_results = 7), "Stopped at 7")
  expect_length(found$vertices, 7)
  seen <- character()
  note <- function(vertices, edges) {
    seen <<- c(seen, toString(sort(ids(edges))))
    length(seen) == 600
  }
  simple_cycles(make_full_graph(40), callback = note)
  expect_length(unique(seen), 600)
})

test_that("famous graphs have their girths", {
  named <- c(Tetrahedral = 3, Cubical = 4, Petersen = 5, Heawood = 6, McGee = 7, Levi = 8)
  expect_equal(sapply(names(named), function(name) girth(make_graph(name))$girth), named)
  g <- make_graph("McGee")
  expect_equal(degree(induced_subgraph(g, girth(g)$circle)), rep(2, 7))
  expect_identical(girth(make_graph(c(1, 1, 1, 2, 2, 1)))$girth, Inf)
})
