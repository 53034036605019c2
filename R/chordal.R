#' Chordal and complete graphs
#'
#' In a chordal graph every cycle of four or more vertices has a chord. Maximum cardinality search
#' ranks the vertices from the highest down, each time taking one with the most ranked neighbours.
#' The graph is chordal exactly if eliminating the vertices by rank adds no edge. Directions, loops
#' and parallel edges are ignored. Weights are ignored.
#'
#' `is_complete()` tells whether every vertex has an edge to every other.
#'
#' @param graph A graph.
#' @param alpha,alpham1 The ranks to use, or their inverse, as `max_cardinality()` gives them.
#' @param fillin,newgraph Whether to return the edges that make the graph chordal, and the graph
#'   with those added.
#' @return `is_chordal()` returns a list of `chordal`, `fillin` (vertices in pairs) and `newgraph`.
#'   `max_cardinality()` returns a list of `alpha`, the rank of each vertex, and `alpham1`, the
#'   vertices by rank.
#' @section Cost:
#' Linear in the size of the graph and of the edges that are added.
#' @references Tarjan, R. E. and Yannakakis, M. (1984) Simple linear-time algorithms to test
#'   chordality of graphs. *SIAM Journal on Computing* 13, 566-579.
#' @examples
#' is_chordal(make_ring(5), fillin = TRUE)
#' @export
is_chordal <- function(graph, alpha = NULL, alpham1 = NULL, fillin = FALSE, newgraph = FALSE) {
  g <- graph_parts(graph)
  by_rank <- if (!is.null(alpha)) {
    order(check_permutation(g, alpha))
  } else if (!is.null(alpham1)) {
    check_permutation(g, vertex_ids(g, alpham1), "alpham1")
  } else {
    rs_max_cardinality_order(g)
  }
  added <- rs_fill_in(g, by_rank, if (check_flag(fillin) | check_flag(newgraph)) Inf else 1)
  pairs <- as.double(rbind(tail_ids(added), head_ids(added)))
  list(
    chordal = length(pairs) == 0L,
    fillin = if (fillin) pairs,
    newgraph = if (newgraph) add_edges(graph, pairs)
  )
}

#' @rdname is_chordal
#' @export
max_cardinality <- function(graph) {
  g <- graph_parts(graph)
  by_rank <- rs_max_cardinality_order(g)
  list(alpha = as.double(order(by_rank)), alpham1 = sequence_result(g, "vertex", by_rank))
}

#' @rdname is_chordal
#' @export
is_complete <- function(graph) {
  g <- graph_parts(graph)
  pairs <- pair_count(g, loops = FALSE)
  length(g$from) >= pairs && length(rs_simplify(g, FALSE)$topology$from) == pairs
}
