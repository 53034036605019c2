#' Colour vertices greedily
#'
#' Gives each vertex in turn the first colour that none of its neighbours has. This takes little
#' more than linear time, and may use more colours than are needed. Directions and loops are
#' ignored.
#'
#' @param graph A graph.
#' @param heuristic Which vertex goes next: the one with the most `"colored_neighbors"`, or with
#'   `"dsatur"` the one whose neighbours have the most different colours (Brélaz 1979), which
#'   tends to need fewer.
#' @return A colour for each vertex, as an integer from one up.
#' @family cliques and colours
#' @examples
#' greedy_vertex_coloring(make_graph("Petersen"), "dsatur")
#' @export
greedy_vertex_coloring <- function(graph, heuristic = c("colored_neighbors", "dsatur")) {
  g <- graph_parts(graph)
  name_by_vertex(rs_greedy_coloring(g, match_choice(heuristic)), g)
}
