test_that("completion offers the attributes", {
  g <- attributed_graph()
  expect_identical(utils::.DollarNames(V(g), ""), c("name", "is.new", "born"))
  expect_identical(utils::.DollarNames(E(g)[1], "^w"), "weight")
  expect_identical(utils::.DollarNames(g, ""), "title")
})

test_that("all.equal() and testthat compare content, and say what differs", {
  ring <- function(...) set_edge_attr(make_ring(4, ...), "weight", value = 1:4 / 10)
  expect_true(all.equal(ring(), ring()))
  expect_equal(list(ring()), list(ring()))
  expect_failure(expect_equal(ring(), ring(directed = TRUE)))
  near <- set_edge_attr(ring(), "weight", 1, 0.1 + 1e-12)
  expect_true(all.equal(ring(), near))
  expect_match(all.equal(ring(), near, tolerance = 0), "edge attributes.*weight")
  far <- lapply(1:2, function(end) make_graph(c(1e6 - end, 1e6)))
  expect_identical(all.equal(far[[1]], far[[2]], tolerance = 0.1), "The graphs differ in edges")
  expect_match(all.equal(ring(), 1), "current is 1")
  expect_true(all.equal(V(ring())[2:3], V(near)[2:3]))
  expect_match(all.equal(V(near), E(near)), "of vertices")
  expect_type(all.equal(V(near)[1], V(near)[2]), "character")
})

test_that("a graph takes one line, also in a list column", {
  graphs <- list(make_ring(5), make_graph(1:2))
  texts <- c("graph: 5 vertices, 5 edges", "digraph: 2 vertices, 1 edge")
  expect_identical(format(graphs[[2]]), sprintf("<%s>", texts[[2]]))
  expect_length(utils::capture.output(str(graphs)), 3)
  plain <- data.frame(id = 1:2)
  plain$graph <- graphs
  tables <- list(plain, data.frame(graph = I(graphs)))
  if (requireNamespace("tibble", quietly = TRUE)) tables$tibble <- tibble::as_tibble(plain)
  for (table in tables) {
    rows <- utils::tail(utils::capture.output(print(table)), 2)
    expect_true(all(mapply(grepl, texts, rows)))
    expect_same_graph(rbind(table, table)[4, , drop = FALSE]$graph[[1]], graphs[[2]])
  }
})

test_that("dplyr and purrr carry graphs and sequences in columns", {
  skip_if_not_installed("dplyr")
  skip_if_not_installed("purrr")
  table <- tibble::tibble(n = 3:5, graph = purrr::map(3:5, make_full_graph))
  table <- dplyr::filter(dplyr::bind_rows(table, table), purrr::map_dbl(graph, ecount) > 3)
  expect_equal(dplyr::mutate(dplyr::rowwise(table), m = ecount(graph))$m, c(6, 10, 6, 10))
  g <- make_graph(~ a - b - c)
  people <- dplyr::arrange(tibble::tibble(v = V(g), links = degree(g)), -links)
  expect_identical(people$v$name, c("b", "a", "c"))
  expect_identical(dplyr::filter(people, links == 1)$v$name, c("a", "c"))
})
