#' Shortest paths and simple paths
#'
#' * `shortest_paths()` finds one shortest path to each of `to`, in one search.
#' * `all_shortest_paths()` finds every one. Lengths that differ only by rounding count as equal,
#'   but never if they differ by half the shortest edge. With weights of zero it lists every
#'   shortest path that repeats no vertex, of which there can be very many; see `max_results`.
#' * `k_shortest_paths()` finds the `k` shortest paths that repeat no vertex (Yen 1971).
#' * `all_simple_paths()` finds every path that repeats no vertex, taking parallel edges as one.
#'   There can be exponentially many; limit them with `cutoff` or `max_results`.
#'
#' Only `shortest_paths()` takes negative weights.
#'
#' @inheritParams distances
#' @param from One vertex.
#' @param to The vertices at which paths end; one for `k_shortest_paths()`.
#' @param output Whether to give paths by their vertices, their edges, or both.
#' @param predecessors,inbound.edges Whether to give, for every vertex, the vertex and the edge
#'   before it on its path; `NA` for `from`, and for a vertex out of reach.
#' @param k The number of paths.
#' @param cutoff The most edges in a path. A negative number means no limit.
#' @param max_results The most paths to return. A warning says when there are more.
#' @param ... Must be empty.
#' @return
#' * `shortest_paths()`: a list of `vpath`, `epath`, `predecessors` and `inbound_edges`, each
#'   `NULL` unless asked for. A vertex out of reach gets an empty path, with a warning.
#' * `all_shortest_paths()`: a list of `vpaths` (also as `res`), `epaths`, and `nrgeo`, the number
#'   of shortest paths to every vertex. Beyond a large tangle of edges of weight zero that number
#'   is `NA`, unless the paths were listed.
#' * `k_shortest_paths()`: a list of `vpaths` and `epaths`, shortest first.
#' * `all_simple_paths()`: a list of vertex sequences.
#' @section Cost:
#' One search and the paths that are listed; with weights of zero, up to a search for each path.
#' `k_shortest_paths()` takes up to a search for each vertex of each path.
#' @references Dijkstra, E. W. (1959) A note on two problems in connexion with graphs. *Numerische
#'   Mathematik* 1, 269-271.
#'
#'   Yen, J. Y. (1971) Finding the k shortest loopless paths in a network. *Management Science* 17,
#'   712-716.
#' @family path functions
#' @examples
#' g <- make_ring(6)
#' shortest_paths(g, 1, 3)$vpath
#' all_shortest_paths(g, 1, 4)$vpaths
#' all_simple_paths(g, 1, 2)
#' @export
shortest_paths <- function(graph, from, to = V(graph), mode = c("out", "all", "in"),
                           weights = NULL, output = c("vpath", "epath", "both"),
                           predecessors = FALSE, inbound.edges = FALSE,
                           algorithm = c("automatic", "unweighted", "dijkstra", "bellman-ford")) {
  g <- graph_parts(graph)
  source <- first_vertex(g, from)
  output <- match_choice(output)
  metric <- for_algorithm(route_metric(g, match_choice(mode), weights), match_choice(algorithm))
  whole_tree <- check_flag(predecessors) | check_flag(inbound.edges)
  found <- rs_shortest_paths(g, source, chosen_ids(g, "vertex", to), metric, whole_tree)
  unreached <- sum(lengths(found$paths$vertices) == 0L)
  if (unreached > 0L) warn_user("There is no path to %.0f of the vertices.", unreached)
  before <- if (predecessors) {
    tail_ids(g, found$inbound) - seq_len(g$n) + head_ids(g, found$inbound)
  }
  list(
    vpath = if (output != "epath") sequence_results(g, "vertex", found$paths$vertices),
    epath = if (output != "vpath") sequence_results(g, "edge", found$paths$edges),
    predecessors = if (predecessors) sequence_result(g, "vertex", before),
    inbound_edges = if (inbound.edges) sequence_result(g, "edge", found$inbound)
  )
}

#' @rdname shortest_paths
#' @export
all_shortest_paths <- function(graph, from, to = V(graph), mode = c("out", "all", "in"),
                               weights = NULL, max_results = Inf) {
  g <- graph_parts(graph)
  metric <- route_metric(g, match_choice(mode), weights)
  targets <- sort(unique(chosen_ids(g, "vertex", to)))
  counts <- NULL
  find <- function(limit) {
    found <- rs_all_shortest_paths(g, first_vertex(g, from), targets, metric, limit)
    counts <<- replace(found$counts, is.nan(found$counts), NA)
    path_sequences(g, found$paths)
  }
  paths <- limited_results(max_results, find, "paths")
  c(paths, list(nrgeo = counts, res = paths$vpaths))
}

#' @rdname shortest_paths
#' @export
k_shortest_paths <- function(graph, from, to, k, ..., weights = NULL,
                             mode = c("out", "in", "all", "total")) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  metric <- path_metric(g, match_choice(mode), weights)
  paths <- rs_k_shortest_paths(g, one_vertex(g, from), one_vertex(g, to), check_count(k), metric)
  path_sequences(g, paths)
}

#' @rdname shortest_paths
#' @export
all_simple_paths <- function(graph, from, to = V(graph), mode = c("out", "in", "all", "total"),
                             cutoff = -1, max_results = Inf) {
  g <- graph_parts(graph)
  source <- first_vertex(g, from)
  targets <- if (!missing(to)) chosen_ids(g, "vertex", to)
  metric <- path_metric(g, match_choice(mode), NA, cutoff)
  find <- function(limit) rs_simple_paths(g, source, targets, metric$mode, metric$cutoff, limit)
  vertex_sets(g, find, max_results, "paths")
}

path_sequences <- function(g, paths) {
  list(
    vpaths = sequence_results(g, "vertex", paths$vertices),
    epaths = sequence_results(g, "edge", paths$edges)
  )
}
