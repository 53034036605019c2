# Edges as "1-2" or "a-b", in order.
edge_text <- function(graph) {
  ends <- as_edgelist(graph)
  paste(ends[, 1], ends[, 2], sep = "-")
}

ids <- function(x) as.vector(unclass(x))

dense <- function(graph, ...) unname(as_adjacency_matrix(graph, ..., sparse = FALSE))

# Endpoints are drawn independently, so loops and parallel edges occur.
random_graph <- function(n, m, directed, seed = 1) {
  withr::with_seed(seed, make_graph(sample(n, 2 * m, TRUE), n = n, directed = directed))
}

# The empty graph, one vertex, and multigraphs of both kinds.
assorted_graphs <- function() {
  c(
    list(make_empty_graph(0), make_empty_graph(1, FALSE), make_graph(c(1, 1))),
    lapply(1:6, function(seed) random_graph(4 + seed, 14, seed %% 2 == 0, seed))
  )
}

# a -> b -> c -> a and c -> d, with an attribute of each kind.
friends <- function() {
  graph_from_data_frame(
    data.frame(from = c("a", "b", "c", "c"), to = c("b", "c", "a", "d"), weight = c(1, 2, 3, 4)),
    vertices = data.frame(name = c("a", "b", "c", "d"), age = c(31, 25, 40, 58))
  )
}

# All distances, by Floyd and Warshall's method.
brute_distances <- function(graph, weights = rep(1, ecount(graph)), mode = "out") {
  ends <- as_edgelist(graph, names = FALSE)
  d <- matrix(Inf, vcount(graph), vcount(graph))
  diag(d) <- 0
  for (e in seq_along(weights)) {
    d[ends[e, 1], ends[e, 2]] <- min(d[ends[e, 1], ends[e, 2]], weights[e])
  }
  if (mode == "all" || !is_directed(graph)) d <- pmin(d, t(d)) else if (mode == "in") d <- t(d)
  for (via in seq_len(vcount(graph))) d <- pmin(d, outer(d[, via], d[via, ], `+`))
  d
}

expect_refused <- function(code, pattern, kind = "argument") {
  expect_error(code, pattern, fixed = TRUE, class = paste0("edgewise_error_", kind))
}

# For a message that is given once in a session.
expect_noted <- function(code, kind) {
  withr::local_options(rlib_message_verbosity = "verbose")
  expect_message(value <- code, class = paste0("edgewise_message_", kind))
  invisible(value)
}

expect_not_noted <- function(code) {
  withr::local_options(rlib_message_verbosity = "verbose")
  expect_silent(code)
}

printed <- function(x) {
  trimws(gsub("\\b[0-9a-f]{7}\\b", "ID", utils::capture.output(x)), "right")
}
