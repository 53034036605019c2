leading <- function(m) {
  found <- eigen(m)
  top <- which.max(Re(found$values))
  vector <- abs(Re(found$vectors[, top]))
  list(vector = vector / max(vector), value = Re(found$values[[top]]))
}

test_that("scores are the leading eigenvector", {
  for (seed in 1:6) {
    g <- add_edges(random_graph(30, 50, seed > 3, seed), rbind(1:30, c(2:30, 1)))
    a <- walk_matrix(g, uneven(g))
    expect_equal(eigen_centrality(g, TRUE, weights = uneven(g))[1:2], leading(t(a)))
    found <- hits_scores(g, weights = uneven(g))
    expect_equal(found$hub, leading(a %*% t(a))$vector)
    expect_equal(found$authority, leading(t(a) %*% a)$vector)
  }
})

test_that("bipartite, periodic, disconnected and acyclic graphs have their closed forms", {
  star <- make_star(10, mode = "undirected")
  expect_equal(eigen_centrality(star)[1:2], list(vector = c(1, rep(1 / 3, 9)), value = 3))
  expect_equal(sum(eigen_centrality(star, scale = FALSE)$vector^2), 1)
  expect_equal(eigen_centrality(make_ring(6, directed = TRUE), TRUE)$vector, rep(1, 6))
  path <- sin(1:200 * pi / 201)
  expect_equal(eigen_centrality(make_ring(200, circular = FALSE))$vector, path / max(path))
  expect_equal(eigen_centrality(make_ring(5) + make_full_graph(4))$vector, rep(0:1, c(5, 4)))
  expect_warning(found <- eigen_centrality(make_tree(7), directed = TRUE), "no cycle")
  expect_equal(found$vector, rep(0:1, 3:4))
  expect_equal(eigen_centrality(make_empty_graph(2))$vector, c(1, 1))
})

test_that("round a long directed cycle, the eigenvalue is the geometric mean of the weights", {
  for (n in c(40, 60, 500)) {
    weights <- 1 + sin(seq_len(n)) / 2
    found <- eigen_centrality(make_ring(n, directed = TRUE), TRUE, weights = weights)
    value <- exp(mean(log(weights)))
    expected <- cumprod(c(1, weights[-n] / value))
    expect_equal(found[1:2], list(vector = expected / max(expected), value = value))
  }
})

test_that("the size of the weights scales only the eigenvalue", {
  g <- make_graph("Zachary")
  for (size in c(1e-200, 1e200)) {
    found <- eigen_centrality(g, weights = rep(size, 78))
    expect_equal(list(vector = found$vector, value = found$value / size), leading(dense(g)))
  }
})
