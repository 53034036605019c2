#' Burt's constraint
#'
#' How much of a vertex's investment goes, directly or through its other contacts, to the same few.
#' It is low for a broker between unconnected groups. Directions and loops are ignored.
#'
#' @inheritParams strength
#' @param nodes The vertices to report.
#' @return A number for each of `nodes`; `NaN` for one with no edges.
#' @section Cost:
#' For each edge at a vertex reported, about the lesser degree of its two ends, so hubs cost little.
#' @references Burt, R. S. (1992) *Structural Holes*. Harvard University Press.
#' @family structure measures
#' @examples
#' constraint(make_star(5, mode = "undirected"))
#' @export
constraint <- function(graph, nodes = V(graph), weights = NULL) {
  g <- graph_parts(graph)
  ids <- if (!missing(nodes)) chosen_ids(g, "vertex", nodes)
  name_by_vertex(rs_constraint(g, ids, edge_strengths(g, weights)), g, ids)
}
