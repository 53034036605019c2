#' Closeness centrality
#'
#' One over the summed distance from a vertex to all those that it can reach; `NaN` if it
#' reaches none. It takes one search for each vertex reported.
#'
#' @inheritParams distances
#' @inheritParams betweenness
#' @param vids The vertices to report.
#' @param normalized Whether to use the mean distance instead of the sum.
#' @return A number for each of `vids`.
#' @references Freeman, L. C. (1979) Centrality in social networks: conceptual clarification.
#'   *Social Networks* 1, 215-239.
#' @family centrality measures
#' @examples
#' closeness(make_star(5, mode = "undirected"), normalized = TRUE)
#' @export
closeness <- function(graph, vids = V(graph), mode = c("out", "in", "all", "total"),
                      weights = NULL, normalized = FALSE, cutoff = -1) {
  g <- graph_parts(graph)
  ids <- chosen_ids(g, "vertex", vids)
  scores <- rs_closeness(
    g, ids, match_choice(mode), edge_weights(g, weights), path_cutoff(cutoff),
    check_flag(normalized)
  )
  name_by_vertex(scores, g, ids)
}
