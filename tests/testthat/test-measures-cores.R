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
