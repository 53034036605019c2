test_that("the karate club has the published scores", {
  expect_equal(modularity(cluster_fast_greedy(karate())), 0.381, tolerance = 1e-3)
  expect_equal(modularity(cluster_edge_betweenness(karate())), 0.401, tolerance = 1e-3)
  expect_equal(sort(ids(sizes(cluster_walktrap(karate())))), c(4, 5, 7, 9, 9))
})

test_that("planted blocks are found, and each step's modularity is that of its cut", {
  g <- planted()
  for (method in list(cluster_fast_greedy, cluster_walktrap, cluster_edge_betweenness)) {
    found <- method(g)
    expect_partition(found, blocks_of_twelve)
    cuts <- lapply(0:35, function(steps) cut_at(found, steps = steps))
    expect_equal(found$modularity, vapply(cuts, modularity, 0, x = g))
    expect_partition(method(g, membership = FALSE), blocks_of_twelve)
    expect_false(is_hierarchical(method(g, merges = FALSE)))
  }
})

test_that("walktrap passes through the same partitions as igraph's", {
  skip_if_not_installed("igraph")
  g <- withr::with_seed(1, sample_gnm(300, 700))
  theirs <- igraph::make_graph(c(t(as_edgelist(g))), n = 300, directed = FALSE)
  expected <- igraph::cluster_walktrap(theirs, uneven(g), steps = 3)$modularity
  found <- cluster_walktrap(g, uneven(g), 3)$modularity
  expect_equal(found[1:250], expected[1:250], tolerance = 1e-5)
})

test_that("the bridge between two triangles goes first", {
  g <- two_triangles()
  found <- cluster_edge_betweenness(g)
  expect_equal(as_ids(E(g)[found$removed.edges[[1]]]), "c|d")
  expect_equal(c(found$edge.betweenness[[1]], found$bridges[[5]]), c(9, 1))
  expect_warning(cluster_edge_betweenness(g, 1:7), "lengths", class = "edgewise_warning")
})

test_that("walktrap tells apart walks that end nearly alike", {
  weights <- c(1.86429, 2.377452, 2.268995)
  g <- make_graph(c(3, 2, 1, 3, 1, 2), directed = FALSE)
  a <- dense(set_edge_attr(g, "w", value = weights), attr = "w")
  diag(a) <- rowSums(a) / 2
  step <- a / rowSums(a)
  ends <- t(t(step %*% step %*% step %*% step) / sqrt(rowSums(a)))
  closest <- t(utils::combn(3, 2))[which.min(stats::dist(ends)), ]
  expect_equal(sort(merges(cluster_walktrap(g, weights))[1, ]), closest)
})

test_that("each greedy merge is a best one, also among the many ties at a hub", {
  g <- make_star(25, "undirected") + make_full_bipartite_graph(2, 8) + edges(2, 26, 3, 4)
  found <- cluster_fast_greedy(g)
  for (step in seq_len(vcount(g) - 1)) {
    before <- cut_at(found, steps = step - 1)
    joined <- apply(as_edgelist(g), 1, function(ends) {
      pair <- before[ends]
      after <- replace(before, before == pair[[1]], pair[[2]])
      if (pair[[1]] == pair[[2]]) -Inf else modularity(g, after)
    })
    expect_equal(modularity(g, cut_at(found, steps = step)), max(joined))
  }
})

test_that("each greedy merge is a best one at hubs of several hundred neighbours", {
  g <- make_star(400, "undirected") + edges(rbind(2, 101:400), 3, 4, 5, 101, 102, 103)
  n <- vcount(g)
  # By community: the share of the edges' ends that join it to each other, and its own share.
  between <- matrix(0, 2 * n, 2 * n)
  between[1:n, 1:n] <- dense(g) / (2 * ecount(g))
  shares <- rowSums(between)
  merges <- cluster_fast_greedy(g)$merges
  alive <- seq_len(n)
  shortfalls <- numeric(n - 1)
  for (step in seq_len(n - 1)) {
    pair <- merges[step, ]
    gains <- between[alive, alive] - outer(shares[alive], shares[alive])
    gain <- between[pair[[1]], pair[[2]]] - prod(shares[pair])
    shortfalls[[step]] <- max(gains[between[alive, alive] > 0]) - gain
    between[n + step, ] <- between[, n + step] <- colSums(between[pair, ])
    shares[[n + step]] <- sum(shares[pair])
    alive <- c(setdiff(alive, pair), n + step)
  }
  expect_lt(max(abs(shortfalls)), 1e-12)
})
