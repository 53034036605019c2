#' Isomorphism classes of small graphs
#'
#' Graphs of one size are isomorphic if they have the same class. Classes are numbered from zero, as
#' in igraph, for directed graphs of 3 and 4 vertices and undirected ones of 3 to 6. Loops and
#' parallel edges are ignored. Weights are ignored.
#'
#' @param graph A graph.
#' @param v The vertices of the subgraph to classify; by default all.
#' @param size The number of vertices.
#' @param number A class.
#' @param directed Whether the graph is directed.
#' @return A number; or a graph of that class.
#' @section Cost:
#' A look-up in a table, which is made on first use.
#' @family motifs and isomorphism
#' @examples
#' isomorphism_class(make_ring(4))
#' graph_from_isomorphism_class(3, 11)
#' @export
isomorphism_class <- function(graph, v) {
  g <- graph_parts(graph)
  ids <- if (missing(v)) seq_len(g$n) else vertex_ids(g, v)
  if (anyDuplicated(ids)) stop_argument("`v` must not repeat a vertex.")
  rs_isomorphism_class(g, ids)
}

#' @rdname isomorphism_class
#' @export
graph_from_isomorphism_class <- function(size, number, directed = TRUE) {
  new_graph(rs_class_example(check_count(size), check_count(number), check_flag(directed)))
}
