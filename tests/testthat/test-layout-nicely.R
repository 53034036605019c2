test_that("stored positions come first", {
  ring <- make_ring(3)
  V(ring)$x <- 1:3
  V(ring)$y <- 4:6
  expect_equal(layout_nicely(ring), cbind(1:3, 4:6))
  expect_equal(layout_nicely(set_graph_attr(ring, "layout", layout_nicely)), cbind(1:3, 4:6))
  expect_equal(layout_nicely(set_graph_attr(ring, "layout", diag(3))), diag(3))
  expect_warning(layout_nicely(set_graph_attr(ring, "layout", diag(2))), "2 rows for 3")
})

test_that("no weight makes it fail", {
  withr::local_seed(1)
  for (ring in list(make_ring(6), random_graph(200, 600, FALSE))) {
    for (weight in list(0, -1, c(NA, 1), c(1e-300, 1e300, Inf), "heavy")) {
      E(ring)$weight <- rep_len(weight, ecount(ring))
      expect_gt(min(dist(layout_nicely(ring))), 0.1)
      expect_true(all(is.finite(layout_nicely(ring, niter = 5))))
    }
  }
})

test_that("components lie apart, and isolates leave the main one half of the picture", {
  withr::local_seed(1)
  graph <- make_graph("Zachary") + make_ring(20) + make_full_graph(4)
  boxes <- lapply(split.data.frame(layout_nicely(graph), components(graph)$membership), extent_of)
  for (pair in combn(boxes, 2, simplify = FALSE)) {
    expect_true(any(pair[[1]][2, ] < pair[[2]][1, ] | pair[[2]][2, ] < pair[[1]][1, ]))
  }
  layout <- layout_nicely(add_vertices(make_graph("Zachary"), 5000))
  expect_gt(max(diff(extent_of(layout[1:34, ]))), 0.5 * max(diff(extent_of(layout))))
})

test_that("trees and lattices have no crossings, and lattices stand upright", {
  withr::local_seed(1)
  for (graph in list(make_tree(27, 3), make_tree(120, 3, "undirected"), make_lattice(c(20, 10)))) {
    layout <- layout_nicely(graph)
    expect_equal(crossings_of(graph, layout), 0)
  }
  expect_gt(abs(cor(layout[, 1], rep(1:20, 10))), 0.999)
  expect_equal(rank(-layout_nicely(make_tree(7))[, 2]), rank(c(1, 2, 2, 3, 3, 3, 3)))
})

test_that("a large graph shows its planted groups", {
  withr::local_seed(1)
  group <- rep(1:4, each = 150)
  tails <- sample(600, 3000, TRUE)
  heads <- ifelse(
    runif(3000) < 0.95, 150 * (group[tails] - 1) + sample(150, 3000, TRUE), rev(tails)
  )
  gaps <- as.matrix(dist(layout_nicely(make_graph(rbind(tails, heads), n = 600)))) + diag(Inf, 600)
  expect_gt(mean(group[apply(gaps, 1, which.min)] == group), 0.95)
})
