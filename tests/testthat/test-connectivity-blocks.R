test_that("articulation points and bridges are what removal shows them to be", {
  for (g in c(assorted_graphs(), list(random_graph(25, 28, FALSE)))) {
    splits <- function(smaller) count_components(smaller) > count_components(g)
    cuts <- Filter(function(v) splits(delete_vertices(g, v)), seq_len(vcount(g)))
    expect_equal(sort(ids(articulation_points(g))), cuts)
    weak <- Filter(function(e) splits(delete_edges(g, e)), seq_len(ecount(g)))
    expect_equal(sort(ids(bridges(g))), weak)
  }
})

test_that("two triangles at a vertex, and a tail, are three blocks", {
  g <- make_graph(c(1, 2, 2, 3, 3, 1, 3, 4, 4, 5, 5, 3, 5, 6), directed = FALSE)
  found <- biconnected_components(g)
  sorted <- function(sets) as_texts(lapply(sets, function(x) sort(ids(x))))
  expect_identical(sorted(found$components), c("1, 2, 3", "3, 4, 5", "5, 6"))
  expect_identical(sorted(found$component_edges), c("1, 2, 3", "4, 5, 6", "7"))
  expect_equal(lengths(found$tree_edges), lengths(found$components) - 1)
  expect_identical(c(is_biconnected(g), is_biconnected(make_ring(4))), c(FALSE, TRUE))
})
