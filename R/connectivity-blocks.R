#' Biconnected components, articulation points and bridges
#'
#' An articulation point is a vertex, and a bridge an edge, whose removal splits a component. A
#' biconnected component is a largest subgraph with no articulation point of its own; a bridge is
#' one. Directions, loops and weights are ignored.
#'
#' @param graph A graph.
#' @return `biconnected_components()` returns a list of `no`, their number; for each its
#'   `tree_edges`, `component_edges` and vertices (`components`); and the `articulation_points`.
#'   The others return a sequence, or `TRUE` or `FALSE`.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Hopcroft, J. and Tarjan, R. (1973) Efficient algorithms for graph manipulation.
#'   *Communications of the ACM* 16, 372-378.
#' @family connectivity functions
#' @examples
#' g <- graph_from_literal(a - b - c - a, c - d)
#' articulation_points(g)
#' bridges(g)
#' @export
biconnected_components <- function(graph) {
  g <- graph_parts(graph)
  found <- rs_blocks(g)
  with_dotted_names(list(
    no = as.double(length(found$vertices)),
    tree_edges = sequence_results(g, "edge", found$tree_edges),
    component_edges = sequence_results(g, "edge", found$edges),
    components = sequence_results(g, "vertex", found$vertices),
    articulation_points = sequence_result(g, "vertex", found$articulation_points)
  ))
}

#' @rdname biconnected_components
#' @export
articulation_points <- function(graph) {
  g <- graph_parts(graph)
  sequence_result(g, "vertex", rs_articulation_points(g))
}

#' @rdname biconnected_components
#' @export
bridges <- function(graph) {
  g <- graph_parts(graph)
  sequence_result(g, "edge", rs_bridges(g))
}

#' @rdname biconnected_components
#' @export
is_biconnected <- function(graph) {
  g <- graph_parts(graph)
  has_leaf <- g$n > 2L && min(rs_degree(g, NULL, "all", TRUE)) < 2
  g$n > 1L && !has_leaf && is_connected(graph) && length(articulation_points(graph)) == 0L
}
