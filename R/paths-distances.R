#' Lengths of shortest paths
#'
#' Searches run in parallel from the smaller of the two sets of vertices: breadth-first, 256 at
#' a time, if there are no weights, and by Dijkstra's method if there are. Negative weights are
#' allowed unless they form a negative cycle, as any does that can be walked both ways.
#'
#' @param graph A graph.
#' @param v,to The vertices at which paths start and end.
#' @param mode Whether paths follow edges forwards (`"out"`), backwards (`"in"`), or either way.
#' @param weights The length of each edge. `NULL` uses the `weight` attribute if there is one,
#'   `NA` gives every edge length 1, and a string names another attribute.
#' @param algorithm `"unweighted"` ignores weights, and `"dijkstra"` refuses negative ones. All
#'   the methods are exact, so otherwise the fastest is used whichever is named.
#' @return A matrix with a row for each of `v` and a column for each of `to`, holding `Inf`
#'   where there is no path.
#' @examples
#' g <- graph_from_literal(a - b - c, d)
#' distances(g)
#' distances(g, "a", weights = c(2, 0.5))
#' @export
distances <- function(graph, v = V(graph), to = V(graph), mode = c("all", "out", "in"),
                      weights = NULL,
                      algorithm = c("automatic", "unweighted", "dijkstra", "bellman-ford",
                                    "johnson", "floyd-warshall")) {
  g <- graph_parts(graph)
  from <- chosen_ids(g, "vertex", v)
  to <- chosen_ids(g, "vertex", to)
  lengths <- path_weights(g, weights, match_choice(algorithm))
  result <- rs_distances(g, from, to, match_choice(mode), lengths, Inf)
  if (settings$add.vertex.names && !is.null(g$vertex_attrs[["name"]])) {
    dimnames(result) <- list(vertex_names(g, from), vertex_names(g, to))
  }
  result
}

path_weights <- function(g, weights, algorithm) {
  lengths <- edge_weights(g, weights)
  if (algorithm == "unweighted" && !is.null(lengths)) {
    warn_user("The weights are not used, because `algorithm` is \"unweighted\".")
    return(NULL)
  }
  if (algorithm == "dijkstra" && any(lengths < 0)) {
    stop_argument(
      "Dijkstra's method cannot take the negative weight of edge %s.",
      show_values(which(lengths < 0)),
      hint = "Leave `algorithm` as \"automatic\"."
    )
  }
  lengths
}
