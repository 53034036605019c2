#' Betweenness centrality
#'
#' The share of the shortest paths between two other vertices that pass through a vertex, summed
#' over all pairs. Parallel edges make distinct paths, and lengths that differ only by rounding
#' count as equal. It takes one search from every vertex, however few are reported.
#'
#' @inheritParams distances
#' @param v The vertices to report.
#' @param directed Whether paths follow the direction of edges.
#' @param weights The length of each edge, above zero. `NULL` uses the `weight` attribute if
#'   there is one, `NA` gives every edge length 1, and a string names another attribute.
#' @param normalized Whether to divide by the number of pairs of other vertices.
#' @param cutoff Longer paths are not considered. A negative number means no limit.
#' @return A number for each of `v`.
#' @references Brandes, U. (2001) A faster algorithm for betweenness centrality. *Journal of
#'   Mathematical Sociology* 25, 163-177.
#' @family centrality measures
#' @examples
#' betweenness(make_graph("Krackhardt kite"))
#' @export
betweenness <- function(graph, v = V(graph), directed = TRUE, weights = NULL, normalized = FALSE,
                        cutoff = -1) {
  g <- graph_parts(graph)
  ids <- chosen_ids(g, "vertex", v)
  pairs <- (g$n - 1) * (g$n - 2) / if (check_flag(directed) && g$directed) 1 else 2
  scale <- if (check_flag(normalized)) pairs else 1
  mode <- direction_mode(directed)
  scores <- rs_betweenness(g, "vertices", mode, edge_weights(g, weights), path_cutoff(cutoff))
  name_by_vertex(take(scores, ids) / scale, g, ids)
}
