#' Efficiency
#'
#' The global efficiency is the mean inverse distance over all pairs of vertices. The local
#' efficiency of a vertex is that mean over the pairs of its neighbours, along paths that avoid it.
#'
#' @inheritParams diameter
#' @param mode Which neighbours count.
#' @return A number, or for `local_efficiency()` one for each of `vids`.
#' @section Cost:
#' A search from each vertex for the global efficiency, and from each neighbour of each vertex for
#' the local one.
#' @references Latora, V. and Marchiori, M. (2001) Efficient behavior of small-world networks.
#'   *Physical Review Letters* 87, 198701.
#' @family path functions
#' @examples
#' g <- make_graph("Zachary")
#' c(global_efficiency(g), average_local_efficiency(g))
#' @export
global_efficiency <- function(graph, weights = NULL, directed = TRUE) {
  g <- graph_parts(graph)
  found <- distance_profiles(g, NULL, path_metric(g, direction_mode(directed), weights))
  sum(found$inverse_sum) / (g$n * (g$n - 1))
}

#' @rdname global_efficiency
#' @export
local_efficiency <- function(graph, vids = V(graph), weights = NULL, directed = TRUE,
                             mode = c("all", "out", "in", "total")) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  metric <- path_metric(g, direction_mode(directed), weights)
  name_by_vertex(rs_local_efficiency(g, ids, match_choice(mode), metric), g, ids)
}

#' @rdname global_efficiency
#' @export
average_local_efficiency <- function(graph, weights = NULL, directed = TRUE,
                                     mode = c("all", "out", "in", "total")) {
  scores <- local_efficiency(graph, weights = weights, directed = directed, mode = mode)
  sum(scores) / max(length(scores), 1L)
}
