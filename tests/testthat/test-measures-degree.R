test_that("strengths and degrees are sums over the matrix", {
  for (g in small_graphs()) {
    a <- walk_matrix(g, uneven(g))
    expect_equal(strength(g, mode = "in", weights = uneven(g)), colSums(a))
    found <- strength(g, mode = "out", loops = FALSE, weights = uneven(g))
    expect_equal(found, rowSums(a) - diag(a))
    degrees <- rowSums(walk_matrix(g))
    expect_equal(c(max_degree(g, mode = "out"), mean_degree(g)), c(max(degrees), mean(degrees)))
    shares <- vapply(0:max(degrees), function(k) mean(degrees >= k), 0)
    expect_equal(degree_distribution(g, TRUE, mode = "out"), shares)
  }
  expect_equal(edge_density(make_full_graph(5, TRUE, loops = TRUE), loops = TRUE), 1)
  expect_equal(edge_density(make_ring(5)), 0.5)
})

test_that("diversity is scaled entropy", {
  shares <- c(1, 2, 5) / 8
  found <- diversity(make_star(4, "undirected") + 1, weights = 8 * shares)
  expect_equal(found, c(-sum(shares * log(shares)) / log(3), 0, 0, 0, NaN))
})

test_that("a core is what remains when weak vertices are deleted again and again", {
  for (directed in c(TRUE, FALSE)) {
    g <- set_vertex_attr(random_graph(40, 110, directed), "place", value = 1:40)
    for (k in 1:3) {
      rest <- g
      while (any(weak <- degree(rest, mode = "in") < k)) rest <- delete_vertices(rest, which(weak))
      expect_equal(which(coreness(g, "in") >= k), as.integer(V(rest)$place))
      expect_equal(dense(k_core(g, k, "in")), dense(rest))
    }
  }
  expect_equal(vcount(k_core(make_graph("Zachary"))), 10)
})

test_that("the rich club is the density among the well connected", {
  for (g in small_graphs()) {
    a <- simple_matrix(g)
    found <- rich_club(g)
    density_above <- function(k) {
      rich <- rowSums(a) > k
      sum(a[rich, rich]) / (sum(rich) * (sum(rich) - 1))
    }
    expect_equal(found$coefficient, vapply(found$k, density_above, 0))
    expect_lt(sum(rowSums(a) > max(found$k) + 1), 2)
  }
})
