test_that("a graph is chordal exactly if no four or more vertices induce a ring", {
  for (seed in 1:12) {
    g <- random_graph(6, 11, FALSE, seed)
    is_ring <- function(v) all(rowSums(simple_matrix(g)[v, v]) == 2) && is_connected(subgraph(g, v))
    holes <- unlist(lapply(4:6, function(size) utils::combn(6, size, is_ring)))
    found <- is_chordal(g, fillin = TRUE, newgraph = TRUE)
    expect_identical(found$chordal, !any(holes))
    expect_true(is_chordal(found$newgraph)$chordal)
  }
  expect_length(is_chordal(make_ring(7), fillin = TRUE)$fillin, 2 * (7 - 3))
  ranks <- max_cardinality(make_graph("Zachary"))
  expect_equal(ranks$alpha[ids(ranks$alpham1)], 1:34)
})

test_that("parallel edges and loops do not make a graph complete", {
  expect_true(is_complete(make_full_graph(4, TRUE, loops = TRUE)))
  expect_false(is_complete(make_graph(c(1, 2, 1, 2, 2, 3, 3, 3), directed = FALSE)))
})
