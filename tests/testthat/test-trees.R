test_that("trees and forests are told by their edges and directions", {
  expect_equal(ids(is_tree(make_tree(7, mode = "in"), "in", details = TRUE)$root), 1)
  expect_false(is_tree(make_tree(7, mode = "in")))
  two <- make_tree(3) + make_tree(4)
  expect_false(is_tree(two))
  expect_equal(ids(is_forest(two, details = TRUE)$roots), c(1, 4))
  expect_false(is_forest(make_graph(c(1, 2, 1, 2), n = 3), "all"))
  expect_identical(c(is_tree(make_empty_graph(0)), is_forest(make_empty_graph(0))), c(FALSE, TRUE))
})

test_that("Prufer sequences decode and encode", {
  code <- withr::with_seed(1, sample(12, 10, TRUE))
  expect_equal(to_prufer(make_from_prufer(code)), code)
  expect_refused(to_prufer(make_ring(4)), "Only a tree")
})

test_that("unfolding keeps each edge and leaves no cycle", {
  g <- make_graph("Petersen")
  found <- unfold_tree(g, roots = 1)
  expect_true(is_tree(found$tree))
  originals <- matrix(found$vertex_index[as_edgelist(found$tree)], ncol = 2)
  expect_equal(dense(graph_from_edgelist(originals, directed = FALSE)), dense(g))
})
