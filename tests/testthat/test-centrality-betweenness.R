test_that("betweenness has its closed forms and published values", {
  expect_equal(betweenness(make_ring(7, circular = FALSE)), 0:6 * 6:0)
  expect_equal(betweenness(make_star(6), 1:2, directed = FALSE, normalized = TRUE), 1:0)
  expect_equal(betweenness(make_ring(5, circular = FALSE), cutoff = 2), c(0, 1, 1, 1, 0))
  expect_equal(
    betweenness(make_graph("Zachary"), c(1, 34)), c(231.0714, 160.5516), tolerance = 1e-6
  )
})

test_that("lengths that tie up to rounding count as equal, and zero is refused", {
  expect_equal(betweenness(make_ring(3), weights = c(0.1, 0.2, 0.3)), c(0, 0.5, 0))
  expect_refused(betweenness(make_ring(3), weights = c(1, 0, 1)), "edge 2 has weight 0")
})

test_that("vertex and edge scores are the shares of all listed shortest paths", {
  for (g in small_graphs()) {
    weights <- seq_len(ecount(g)) %% 3 / 10 + 0.1
    on_vertices <- numeric(vcount(g))
    on_edges <- numeric(ecount(g))
    for (from in seq_len(vcount(g))) {
      paths <- brute_geodesics(g, from, weights)
      counts <- tabulate(vapply(paths, path_end, 0))
      for (path in paths) {
        share <- 1 / counts[[path_end(path)]] / (2 - is_directed(g))
        inner <- setdiff(path$vertices, c(from, path_end(path)))
        on_vertices[inner] <- on_vertices[inner] + share
        on_edges[path$edges] <- on_edges[path$edges] + share
      }
    }
    expect_equal(betweenness(g, weights = weights), on_vertices)
    expect_equal(betweenness(g, weights = weights * 1e-200), on_vertices)
    expect_equal(edge_betweenness(g, weights = weights), on_edges)
  }
})

test_that("sampled scores are unbiased, and know their error", {
  g <- make_graph("Zachary")
  expect_honest_estimate(function() betweenness(g, 1, samples = 12), 231.0714)
  expect_honest_estimate(function() edge_betweenness(g, 2, samples = 12), edge_betweenness(g, 2))
  expect_equal(betweenness(g, samples = 34), structure(betweenness(g), std_error = numeric(34)))
})

test_that("path counts beyond the range of doubles do no harm", {
  # From a corner, the far corner has choose(1398, 699), or about 1e419, shortest paths.
  g <- make_lattice(c(700, 700))
  sources <- withr::with_seed(1, sample.int(vcount(g), 2))
  found <- withr::with_seed(1, betweenness(g, samples = 2))
  d <- distances(g, sources)
  expect_equal(sum(found), sum(d[d > 0] - 1) / 2 * vcount(g) / 2)
})

test_that("a tiny weight is not taken for a rounding error", {
  for (tiny in c(1e-9, 1e-12, 1e-15, 1e-20)) {
    expect_equal(betweenness(make_ring(4), weights = c(tiny, 1, 1, 1)), c(1, 1, 0, 0))
    expect_equal(betweenness(make_ring(3), weights = c(tiny, 1, 1)), c(0, 0, 0))
  }
  # Any weight that is small enough makes the same paths shortest, and 2^-10 adds up exactly.
  for (seed in 1:10) {
    g <- random_graph(12, 24, seed %% 2 == 0, seed)
    is_tiny <- seq_len(24) %% 3 == 0
    expect_equal(
      betweenness(g, weights = ifelse(is_tiny, 1e-12, 1)),
      betweenness(g, weights = ifelse(is_tiny, 2^-10, 1))
    )
  }
})
