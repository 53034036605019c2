#' Colour vertices greedily
#'
#' Gives each vertex in turn the first colour that none of its neighbours has. It may use more
#' colours than are needed. Directions, loops and weights are ignored.
#'
#' @param graph A graph.
#' @param heuristic Which vertex goes next: the one with the most `"colored_neighbors"`, or with
#'   `"dsatur"` the one whose neighbours have the most different colours (Brélaz 1979), which
#'   tends to need fewer.
#' @return A colour for each vertex, as an integer from one up.
#' @section Cost:
#' Little more than linear in the size of the graph.
#' @references Brélaz, D. (1979) New methods to color the vertices of a graph. *Communications of
#'   the ACM* 22, 251-256.
#' @family cliques and colours
#' @examples
#' greedy_vertex_coloring(make_graph("Petersen"), "dsatur")
#' @export
greedy_vertex_coloring <- function(graph, heuristic = c("colored_neighbors", "dsatur")) {
  g <- graph_parts(graph)
  name_by_vertex(as.double(rs_greedy_coloring(g, match_choice(heuristic))), g)
}
