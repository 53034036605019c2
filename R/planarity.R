#' Can a graph be drawn without crossings?
#'
#' Uses the left-right test (de Fraysseix and Rosenstiehl 1985), in nearly linear time. Directions,
#' loops and parallel edges make no difference.
#'
#' @param graph A graph.
#' @return `TRUE` or `FALSE`.
#' @examples
#' is_planar(make_graph("Dodecahedron"))
#' is_planar(make_full_bipartite_graph(3, 3))
#' @export
is_planar <- function(graph) rs_is_planar(graph_parts(graph))
