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

test_that("comparisons follow from the table of overlaps", {
  a <- c(1, 1, 1, 2, 2, 3, 3, 3, 3)
  b <- c("x", "x", "y", "y", "y", "y", "z", "z", "z")
  entropy <- function(...) -sum(vapply(table(paste(...)) / 9, function(p) p * log(p), 0))
  shared <- entropy(a) + entropy(b) - entropy(a, b)
  expect_equal(compare(a, b), entropy(a, b) - shared)
  expect_equal(compare(a, b, "nmi"), 2 * shared / (entropy(a) + entropy(b)))
  # Of 36 pairs, 10 are together in each, and 5 in both.
  expect_equal(compare(a, b, "rand"), 26 / 36)
  expect_equal(compare(a, b, "adjusted.rand"), (5 - 100 / 36) / (10 - 100 / 36))
  expect_equal(split_join_distance(a, rep(1, 9)), c(distance12 = 0, distance21 = 5))
  expect_equal(compare(a, b, "split.join"), 4)
  expect_refused(compare(a, b[-1]), "`comm2` must have one value per vertex")
})
