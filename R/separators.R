#' Vertex separators
#'
#' A separator is a set of vertices whose removal disconnects two others. Directions and weights are
#' ignored.
#'
#' * `is_separator()` tests a set, and `is_min_separator()` also that no subset of it is one.
#' * `min_separators()` lists those of the least size, in polynomial time for each. A graph that is
#'   not connected has none; in a complete graph, they are the sets that leave one vertex.
#' * `min_st_separators()` lists the minimal (s,t)-separators, for all pairs of vertices s and t
#'   (Berry, Bordat and Cogis 2000). Their number can grow exponentially, so this is practical for
#'   some 40 well-connected vertices, or more in a graph that is nearly a tree.
#'
#' @inheritParams cliques
#' @param graph A graph.
#' @param candidate Vertices.
#' @return `TRUE` or `FALSE`; or a list of vertex sequences.
#' @section Cost:
#' The tests are linear in the size of the graph. The lists take polynomial time for each separator.
#' @references Berry, A., Bordat, J.-P. and Cogis, O. (2000) Generating all the minimal separators
#'   of a graph. *International Journal of Foundations of Computer Science* 11, 397-403.
#'
#'   Even, S. (1975) An algorithm for determining whether the connectivity of a graph is at least k.
#'   *SIAM Journal on Computing* 4, 393-396.
#' @family flows and cuts
#' @examples
#' house <- make_graph("House")
#' is_separator(house, 3:4)
#' min_separators(house)
#' @export
is_separator <- function(graph, candidate) {
  g <- graph_parts(graph)
  rs_separation(g, vertex_ids(g, candidate))$separates
}

#' @rdname is_separator
#' @export
is_min_separator <- function(graph, candidate) {
  g <- graph_parts(graph)
  rs_separation(g, vertex_ids(g, candidate))$is_minimal
}

#' @rdname is_separator
#' @export
min_separators <- function(graph, max_results = Inf) {
  g <- graph_parts(graph)
  vertex_sets(g, function(limit) rs_smallest_separators(g, limit), max_results, "separators")
}

#' @rdname is_separator
#' @export
min_st_separators <- function(graph, max_results = Inf) {
  g <- graph_parts(graph)
  vertex_sets(g, function(limit) rs_minimal_separators(g, limit), max_results, "separators")
}
