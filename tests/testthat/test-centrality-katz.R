test_that("walk counts solve their linear systems", {
  for (g in small_graphs()) {
    n <- vcount(g)
    a <- walk_matrix(g, uneven(g))
    alpha <- 0.85 / max(Mod(eigen(a)$values))
    expected <- solve(diag(n) - alpha * t(a), seq_len(n))
    expect_equal(katz_centrality(g, beta = seq_len(n), weights = uneven(g)), expected)

    diag(a) <- 0
    for (alpha in c(0.01, 0.77)) {
      found <- alpha_centrality(g, alpha = alpha, exo = 2, weights = uneven(g))
      expect_equal(found, solve(diag(n) - alpha * t(a), rep(2, n)))
    }
    a <- walk_matrix(g) * (1 - diag(n))
    power <- solve(diag(n) + 0.37 * a, rowSums(a))
    expect_equal(power_centrality(g, exponent = -0.37), power * sqrt(n / sum(power^2)))
  }
})

test_that("a series that diverges, or a singular system, is refused", {
  expect_refused(katz_centrality(make_ring(5), alpha = 0.5), "below 0.5")
  expect_refused(alpha_centrality(make_ring(5), alpha = 0.5), "no unique solution")
  expect_equal(katz_centrality(make_graph(c(1, 2, 2, 3)), alpha = 10), c(1, 11, 111))
})

test_that("subgraph centrality sums closed walks", {
  for (g in small_graphs()) {
    a <- walk_matrix(as_undirected(g, "each")) * (1 - diag(vcount(g)))
    terms <- Reduce(function(term, k) term %*% a / k, 1:60, diag(nrow(a)), accumulate = TRUE)
    expect_equal(subgraph_centrality(g), diag(Reduce(`+`, terms)))
  }
})

test_that("subgraph centrality of a sparse graph is the diagonal of the matrix exponential", {
  set.seed(1)
  for (directed in c(TRUE, FALSE)) {
    g <- add_edges(sample_gnm(203, 400, directed), c(1, 1, 2, 3, 2, 3, 203, 203))
    a <- as_adjacency_matrix(g)
    if (directed) a <- a + Matrix::t(a)
    expect_equal(subgraph_centrality(g, diag = TRUE), Matrix::diag(Matrix::expm(a)))
    Matrix::diag(a) <- 0
    expect_equal(subgraph_centrality(g), Matrix::diag(Matrix::expm(a)))
  }
})

test_that("small subgraph centralities are accurate beside huge ones", {
  g <- make_full_graph(80) + make_ring(900)
  g <- add_edges(g, c(1, 81))
  # Far from the clique, the ring is as good as an endless path.
  expect_equal(subgraph_centrality(g)[[530]], besselI(2, 0), tolerance = 1e-12)
})

test_that("long chains and acyclic graphs have their closed forms", {
  arcs <- make_ring(1e4, directed = TRUE, circular = FALSE)
  expect_equal(alpha_centrality(arcs), seq_len(1e4))
  expect_equal(katz_centrality(arcs, alpha = 0.1, normalized = FALSE), cumsum(0.1^(0:9999)))
  x <- katz_centrality(as_undirected(arcs), alpha = 0.1, normalized = FALSE)
  expect_equal(x, 1 + 0.1 * (c(0, head(x, -1)) + c(x[-1], 0)))

  set.seed(1)
  dag <- sample_pa(400, m = 3)
  weights <- runif(ecount(dag), 1, 1000)
  a <- walk_matrix(dag, weights)
  expected <- backsolve(diag(400) - t(a), rep(1, 400))
  expect_equal(alpha_centrality(dag, weights = weights) / expected, rep(1, 400))
  expect_refused(alpha_centrality(arcs, alpha = 2), "too large")
})
