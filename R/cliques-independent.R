#' Independent vertex sets
#'
#' A set of vertices is independent if no edge joins two of them. It is maximal if no other vertex
#' can join it, and largest if none has more vertices. Directions and loops are ignored. Weights are
#' ignored.
#'
#' @inheritParams cliques
#' @return A list of vertex sequences. `ivs_size()` and `independence_number()` return the size of
#'   the largest, and `is_ivs()` returns `TRUE` or `FALSE`.
#' @section Cost:
#' They are the [cliques()] of the complement, and a sparse graph has very many: listing them all is
#' practical to some 30 vertices, and the maximal or the largest ones to some 60. Beyond that, use
#' `max` or `max_results`. `ivs_size()` first removes vertices that are never needed, which leaves
#' little of trees and of many real networks; what is left may have some 100 vertices.
#' @references Bron, C. and Kerbosch, J. (1973) Algorithm 457: finding all cliques of an undirected
#'   graph. *Communications of the ACM* 16, 575-577.
#'
#'   Akiba, T. and Iwata, Y. (2016) Branch-and-reduce exponential/FPT algorithms in practice: a case
#'   study of vertex cover. *Theoretical Computer Science* 609, 211-225.
#' @family cliques and colours
#' @examples
#' largest_ivs(make_graph("Petersen"))
#' ivs_size(make_graph("Zachary"))
#' @export
ivs <- function(graph, min = NULL, max = NULL, max_results = Inf) {
  find_independent(graph_parts(graph), clique_request("all", min, max), max_results)
}

#' @rdname ivs
#' @export
max_ivs <- function(graph, max_results = Inf) {
  find_independent(graph_parts(graph), clique_request("maximal"), max_results)
}

#' @rdname ivs
#' @export
largest_ivs <- function(graph, max_results = Inf) ivs(graph, ivs_size(graph), NULL, max_results)

#' @rdname ivs
#' @export
ivs_size <- function(graph) as.double(rs_independence_number(graph_parts(graph)))

#' @rdname ivs
#' @export
independence_number <- ivs_size

#' @rdname ivs
#' @export
is_ivs <- function(graph, candidate) {
  g <- graph_parts(graph)
  among <- rs_induced(g, rs_sorted_set(vertex_ids(g, candidate)))$topology
  all(among$from == among$to)
}

find_independent <- function(g, request, max_results) {
  apart <- graph_parts(complementer(new_graph(rs_topology(g$n, FALSE, tail_ids(g), head_ids(g)))))
  vertex_sets(g, function(limit) rs_cliques(apart, request, limit, FALSE), max_results, "sets")
}
