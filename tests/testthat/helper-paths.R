# Distinct lengths, so that no two paths tie.
uneven <- function(graph) sqrt(seq_len(ecount(graph)) + 1)

# The steps that a walk can take, as rows of `from`, `to` and `edge`.
steps_of <- function(graph, mode = "out") {
  ends <- as_edgelist(graph, names = FALSE)
  forwards <- data.frame(from = ends[, 1], to = ends[, 2], edge = seq_len(nrow(ends)))
  backwards <- data.frame(from = ends[, 2], to = ends[, 1], edge = seq_len(nrow(ends)))
  if (mode == "all" || !is_directed(graph)) {
    return(unique(rbind(forwards, backwards)))
  }
  if (mode == "out") forwards else backwards
}

# Every path from a vertex that repeats none, as a list of its `vertices` and `edges`.
brute_paths <- function(graph, from, mode = "out") {
  steps <- steps_of(graph, mode)
  extend <- function(vertices, edges) {
    open <- which(steps$from == vertices[[length(vertices)]] & !steps$to %in% vertices)
    longer <- lapply(open, function(i) extend(c(vertices, steps$to[i]), c(edges, steps$edge[i])))
    c(list(list(vertices = vertices, edges = edges)), unlist(longer, recursive = FALSE))
  }
  extend(from, integer())
}

path_end <- function(path) path$vertices[[length(path$vertices)]]

# Those of `brute_paths()` than which none to the same vertex is shorter.
brute_geodesics <- function(graph, from, weights, mode = "out") {
  paths <- brute_paths(graph, from, mode)
  sums <- vapply(paths, function(path) sum(weights[path$edges]), 0)
  paths[sums < stats::ave(sums, vapply(paths, path_end, 0), FUN = min) + 1e-9]
}

as_texts <- function(sequences) sort(vapply(sequences, function(x) toString(ids(x)), ""))

small_graphs <- function() Filter(function(g) vcount(g) %in% 2:8, assorted_graphs())

# The matrix that walks are counted by: an undirected loop can be taken both ways.
walk_matrix <- function(graph, weights = rep(1, ecount(graph))) {
  ends <- as_edgelist(graph, names = FALSE)
  a <- matrix(0, vcount(graph), vcount(graph))
  for (e in seq_along(weights)) a[ends[e, 1], ends[e, 2]] <- a[ends[e, 1], ends[e, 2]] + weights[e]
  if (is_directed(graph)) a else a + t(a)
}

# Who is joined to whom, with no directions, loops or parallel edges.
simple_matrix <- function(graph) {
  a <- walk_matrix(graph)
  (a + t(a) > 0) * (1 - diag(nrow(a)))
}

# Over seeded runs: the bias in its own standard errors, and the stated error over the real one.
estimate_quality <- function(estimate, truth, runs = 200) {
  found <- withr::with_seed(1, replicate(runs, estimate(), simplify = FALSE))
  values <- vapply(found, as.vector, 0)
  list(
    bias = (mean(values) - truth) / (stats::sd(values) / sqrt(runs)),
    error_ratio = sqrt(mean(vapply(found, attr, 0, "std_error")^2)) / stats::sd(values)
  )
}

expect_honest_estimate <- function(estimate, truth) {
  found <- estimate_quality(estimate, truth)
  expect_lt(abs(found$bias), 3.5)
  expect_equal(found$error_ratio, 1, tolerance = 0.2)
}
