#' Convergence degree of edges
#'
#' Of the shortest paths along an edge, let `s` be the number of vertices where they start and `t`
#' the number where they end. The convergence degree is `(s - t) / (s + t)`: positive where paths
#' funnel together, and negative where they fan out. In an undirected graph it is the absolute
#' value. Weights are ignored.
#'
#' @param graph A graph.
#' @return A number for each edge; `NaN` for a loop. `convergence_field_size()` returns a list of
#'   `sources` and `targets`, which are `s` and `t`. An undirected edge is taken from its lower end.
#' @section Cost:
#' A search from every vertex.
#' @references Négyessy, L., Nepusz, T., Zalányi, L. and Bazsó, F. (2008) Convergence and divergence
#'   are mostly reciprocated properties of the connections in the network of cortical areas.
#'   *Proceedings of the Royal Society B* 275, 2403-2410.
#' @family centrality measures
#' @examples
#' convergence_degree(graph_from_literal(a:b:c -+ d -+ e))
#' @export
convergence_degree <- function(graph) {
  fields <- convergence_field_size(graph)
  balance <- (fields$sources - fields$targets) / (fields$sources + fields$targets)
  if (is_directed(graph)) balance else abs(balance)
}

#' @rdname convergence_degree
#' @export
convergence_field_size <- function(graph) {
  counts <- matrix(rs_convergence_fields(graph_parts(graph)), ncol = 2L)
  list(sources = counts[, 1L], targets = counts[, 2L])
}
