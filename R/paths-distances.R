#' Lengths of shortest paths
#'
#' `distances()` gives a matrix. Where that would be too large, `distance_pairs()` answers for
#' given pairs and `distances_within()` lists the pairs that are close; neither builds it.
#'
#' Searches run in parallel: breadth-first, 256 at a time, if there are no weights, and by
#' Dijkstra's method if there are. Except in `distances_within()`, negative weights are allowed
#' unless they form a negative cycle, as any does that can be walked both ways.
#'
#' @inheritSection path_pairs Road networks
#'
#' @param graph A graph.
#' @param v,from,to The vertices at which paths start and end. `distance_pairs()` takes `from`
#'   and `to` in pairs, and repeats a single vertex.
#' @param mode Whether paths follow edges forwards (`"out"`), backwards (`"in"`), or either way.
#' @param weights The length of each edge. `NULL` uses the `weight` attribute if there is one,
#'   `NA` gives every edge length 1, and a string names another attribute.
#' @param algorithm `"unweighted"` ignores weights, and `"dijkstra"` refuses negative ones. All
#'   the methods are exact, so otherwise the fastest is used whichever is named.
#' @param cutoff Longer paths are not considered. A negative number means no limit.
#' @return
#' * `distances()`: a matrix with a row for each of `v` and a column for each of `to`, holding
#'   `Inf` where there is no path.
#' * `distance_pairs()`: a number for each pair.
#' * `distances_within()`: a data frame of `from`, `to` and `distance`, with a row for each of
#'   `v` and each other vertex within `cutoff` of it, nearest first.
#' @section Cost:
#' A search from each vertex of the smaller set, and eight bytes for each cell of the matrix.
#' @references Dijkstra, E. W. (1959) A note on two problems in connexion with graphs. *Numerische
#'   Mathematik* 1, 269-271.
#'
#'   Johnson, D. B. (1977) Efficient algorithms for shortest paths in sparse networks. *Journal of
#'   the ACM* 24, 1-13.
#'
#'   Then, M., Kaufmann, M., Chirigati, F., Hoang-Vu, T.-A., Pham, K., Kemper, A., Neumann, T. and
#'   Vo, H. T. (2014) The more the merrier: efficient multi-source graph traversal. *Proceedings of
#'   the VLDB Endowment* 8, 449-460.
#' @family path functions
#' @examples
#' g <- graph_from_literal(a - b - c, d)
#' distances(g)
#' distance_pairs(g, "a", c("c", "d"), weights = c(2, 0.5))
#' distances_within(g, cutoff = 1)
#' @export
distances <- function(graph, v = V(graph), to = V(graph), mode = c("all", "out", "in"),
                      weights = NULL,
                      algorithm = c("automatic", "unweighted", "dijkstra", "bellman-ford",
                                    "johnson", "floyd-warshall"),
                      cutoff = -1) {
  g <- graph_parts(graph)
  from <- if (!missing(v)) chosen_ids(g, "vertex", v)
  to <- if (!missing(to)) chosen_ids(g, "vertex", to)
  metric <- route_metric(g, match_choice(mode), weights, cutoff)
  metric <- for_algorithm(metric, match_choice(algorithm))
  name_by_vertices(rs_distances(g, from, to, metric), g, from, to)
}

#' @rdname distances
#' @export
distance_pairs <- function(graph, from, to, mode = c("all", "out", "in"), weights = NULL,
                           cutoff = -1) {
  g <- graph_parts(graph)
  ends <- paired_ends(g, from, to)
  rs_pair_distances(g, ends$from, ends$to, route_metric(g, match_choice(mode), weights, cutoff))
}

#' @rdname distances
#' @export
distances_within <- function(graph, cutoff, v = V(graph), mode = c("all", "out", "in"),
                             weights = NULL) {
  g <- graph_parts(graph)
  metric <- route_metric(g, match_choice(mode), weights, cutoff)
  rows <- rs_distances_within(g, chosen_ids(g, "vertex", v), metric)
  rows[c("from", "to")] <- lapply(rows[c("from", "to")], endpoint_labels, g = g)
  new_data_frame(rows, length(rows$from))
}

for_algorithm <- function(metric, algorithm) {
  if (algorithm == "unweighted" && !is.null(metric$weights)) {
    warn_user("The weights are not used, because `algorithm` is \"unweighted\".")
    metric$weights <- NULL
  }
  if (algorithm == "dijkstra" && any(metric$weights < 0)) {
    stop_argument(
      "Dijkstra's method cannot take the negative weight of edge %s.",
      show_values(which(metric$weights < 0)),
      hint = "Leave `algorithm` as \"automatic\"."
    )
  }
  metric
}
