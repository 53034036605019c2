#' Can a graph be drawn without crossings?
#'
#' Uses the left-right test (de Fraysseix and Rosenstiehl 1985). Directions, loops and parallel
#' edges make no difference. Weights are ignored.
#'
#' @param graph A graph.
#' @return `TRUE` or `FALSE`.
#' @section Cost:
#' Linear in the size of the graph, but for a sort.
#' @references Brandes, U. (2009) *The Left-Right Planarity Test*. Manuscript, University of
#'   Konstanz.
#' @examples
#' is_planar(make_graph("Dodecahedron"))
#' is_planar(make_full_bipartite_graph(3, 3))
#' @export
is_planar <- function(graph) rs_is_planar(graph_parts(graph))
