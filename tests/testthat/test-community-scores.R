test_that("modularity follows its definition", {
  for (g in Filter(function(g) ecount(g) > 0, assorted_graphs())) {
    weights <- uneven(g)
    labels <- letters[seq_len(vcount(g)) %% 3 + 1]
    cells <- dense(set_edge_attr(g, "w", value = weights), attr = "w")
    if (!is_directed(g)) diag(cells) <- 2 * diag(cells)
    surplus <- cells - 0.5 * outer(rowSums(cells), colSums(cells)) / sum(cells)
    expect_equal(modularity_matrix(g, weights = weights, resolution = 0.5), surplus)
    expect_equal(
      modularity(g, labels, weights, 0.5), sum(surplus[outer(labels, labels, `==`)]) / sum(cells)
    )
  }
  expect_true(is.nan(modularity(make_empty_graph(2), 1:2)))
  expect_refused(modularity(karate(), 1:3), "one value per vertex (34), not 3")
  expect_refused(modularity(make_ring(3), 1:3, c(1, Inf, 1)), "finite")
})
