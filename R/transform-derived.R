#' The complement and the line graph
#'
#' The complement has exactly the edges that the graph lacks, and keeps its graph and vertex
#' attributes. The line graph has a vertex for each edge, joined to those whose edges it leads
#' into.
#'
#' @param graph A graph.
#' @param loops Whether vertices that have no loop get one.
#' @return A graph.
#' @section Cost:
#' Linear in the size of the result, which may be quadratic in that of the graph.
#' @references Harary, F. (1969) *Graph Theory*. Addison-Wesley.
#' @examples
#' complementer(make_ring(5))
#' make_line_graph(make_star(4, mode = "undirected"))
#' @export
complementer <- function(graph, loops = FALSE) {
  g <- graph_parts(graph)
  with_topology(g, rs_complement(g, check_flag(loops)), edge_attrs = NULL)
}

#' @rdname complementer
#' @export
make_line_graph <- function(graph) {
  new_graph(rs_line_graph(graph_parts(graph)), params(name = "Line graph"))
}
