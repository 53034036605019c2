cubed <- function(a, b = a, c = a) diag(a %*% b %*% c)

test_that("triangles are the closed walks of three steps", {
  for (g in c(small_graphs(), list(random_graph(60, 500, TRUE)))) {
    a <- simple_matrix(g)
    pairs <- rowSums(a) * (rowSums(a) - 1)
    expect_equal(count_triangles(g), cubed(a) / 2)
    expect_equal(tabulate(ids(triangles(g)), vcount(g)), cubed(a) / 2)
    expect_equal(transitivity(g), sum(cubed(a)) / sum(pairs))
    expect_equal(transitivity(g, "local"), cubed(a) / pairs)
    expect_equal(transitivity(g, "average", isolates = "zero"), mean(cubed(a) / pmax(pairs, 1)))
    w <- walk_matrix(g, uneven(g))
    w <- a * if (is_directed(g)) w + t(w) else w
    expected <- cubed(w, a, a) / (rowSums(w) * (rowSums(a) - 1))
    expect_equal(transitivity(g, "barrat", weights = uneven(g)), expected)
  }
})

test_that("directed clustering follows Fagiolo's formulas", {
  g <- simplify(random_graph(12, 70, TRUE))
  a <- dense(g)
  inward <- colSums(a)
  outward <- rowSums(a)
  mutual <- diag(a %*% a)
  for (weights in list(rep(1, ecount(g)), uneven(g))) {
    w <- (walk_matrix(g, weights) / max(weights))^(1 / 3)
    expected <- list(
      total = cubed(w + t(w)) / (2 * ((inward + outward) * (inward + outward - 1) - 2 * mutual)),
      cycle = cubed(w) / (inward * outward - mutual),
      middleman = cubed(w, t(w), w) / (inward * outward - mutual),
      `in` = cubed(t(w), w, w) / (inward * (inward - 1)),
      out = cubed(w, w, t(w)) / (outward * (outward - 1))
    )
    for (type in names(expected)) {
      expect_equal(directed_clustering(g, type = type, weights = weights), expected[[type]])
    }
  }
  karate <- make_graph("Zachary")
  expect_equal(directed_clustering(karate), transitivity(karate, "local"))
})
