test_that("assortativity is the correlation over the ends of edges", {
  for (g in small_graphs()) {
    ends <- as_edgelist(g)
    if (!is_directed(g)) ends <- rbind(ends, ends[, 2:1])
    x <- sqrt(seq_len(vcount(g)))
    expect_equal(assortativity(g, x), stats::cor(x[ends[, 1]], x[ends[, 2]]))
    a <- walk_matrix(g)
    expect_equal(assortativity_degree(g), stats::cor(rowSums(a)[ends[, 1]], colSums(a)[ends[, 2]]))
    kinds <- factor(letters[seq_len(vcount(g)) %% 3 + 1])
    mixing <- prop.table(table(kinds[ends[, 1]], kinds[ends[, 2]]))
    chance <- sum(rowSums(mixing) * colSums(mixing))
    expect_equal(assortativity_nominal(g, kinds), (sum(diag(mixing)) - chance) / (1 - chance))
  }
  expect_equal(assortativity_degree(make_graph("Zachary")), -0.4756, tolerance = 1e-4)
})

test_that("reciprocity counts returned edges, or returned pairs", {
  g <- make_graph(c(1, 2, 2, 1, 2, 3, 3, 3))
  expect_equal(reciprocity(g), 2 / 3)
  expect_equal(reciprocity(g, ignore.loops = FALSE), 3 / 4)
  expect_equal(reciprocity(g, mode = "ratio"), 1 / 2)
})

test_that("knn() is the weighted mean degree of neighbours", {
  g <- make_graph("Zachary")
  a <- walk_matrix(g, uneven(g))
  expect_equal(knn(g, weights = uneven(g))$knn, drop(a %*% degree(g)) / rowSums(a))
  found <- knn(g)
  expect_equal(found$knnk[2:3], c(mean(found$knn[degree(g) == 2]), mean(found$knn[degree(g) == 3])))
})

test_that("vertices with a missing category can be left out", {
  g <- karate()
  types <- replace(rep(1:2, each = 17), c(1, 20), NA)
  known <- delete_vertices(g, c(1, 20))
  for (measure in list(assortativity, assortativity_nominal)) {
    expect_refused(measure(g, types), "na.rm = TRUE")
    expect_equal(measure(g, types, na.rm = TRUE), measure(known, types[!is.na(types)]))
  }
})
