karate <- function() make_graph("Zachary")

# Three dense blocks of twelve, with a few edges between them.
planted <- function(directed = FALSE) {
  withr::with_seed(1, sample_sbm(36, diag(3) * 0.78 + 0.02, rep(12, 3), directed))
}

blocks_of_twelve <- rep(1:3, each = 12)

two_triangles <- function() {
  make_graph(letters[c(1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 4, 6, 5, 6)], directed = FALSE)
}

expect_partition <- function(found, expected) {
  labels <- ids(if (is_communities(found)) membership(found) else found)
  expect_equal(match(labels, labels), match(expected, expected))
}

# The share of draws in which each cell of the adjacency matrix has an edge.
mean_adjacency <- function(draw, times = 1000) {
  withr::local_seed(1)
  Reduce(`+`, replicate(times, dense(draw()), simplify = FALSE)) / times
}

expect_near <- function(found, expected, within) expect_lt(max(abs(found - expected)), within)

# The exponent of a power law through the degrees from `least` up, by maximum likelihood.
tail_exponent <- function(degrees, least) {
  1 + 1 / mean(log(degrees[degrees >= least] / (least - 0.5)))
}
