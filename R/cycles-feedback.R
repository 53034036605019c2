#' Feedback sets
#'
#' The edges, or the vertices, whose removal leaves a graph without cycles.
#'
#' `"approx_eades"` orders the vertices and takes the edges that point backwards (Eades, Lin and
#' Smyth 1993). `"exact_ip"` finds the lightest set by integer programming.
#'
#' @param graph A graph.
#' @param weights The cost of removing each edge, or each vertex. `NULL` uses their `weight`
#'   attribute if there is one, `NA` uses none, and a string names another attribute.
#' @param algo `"approx_eades"` for a quick heuristic, or `"exact_ip"` for a set of minimum weight.
#' @return An edge sequence, or a vertex sequence.
#' @section Cost:
#' The approximation is nearly linear. The exact method takes exponential time at worst: it is
#' practical while no strong component has more than a few hundred edges, or some 150 for the
#' vertices of an undirected graph. For the edges of an undirected graph, both methods are exact and
#' fast.
#' @references Eades, P., Lin, X. and Smyth, W. F. (1993) A fast and effective heuristic for the
#'   feedback arc set problem. *Information Processing Letters* 47, 319-323.
#' @family cycle functions
#' @examples
#' results <- graph_from_literal(a -+ b -+ c -+ a, b -+ d -+ a)
#' feedback_arc_set(results, algo = "exact_ip")
#' feedback_vertex_set(make_graph("Petersen"))
#' @export
feedback_arc_set <- function(graph, weights = NULL, algo = c("approx_eades", "exact_ip")) {
  g <- graph_parts(graph)
  is_exact <- match_choice(algo) == "exact_ip"
  sequence_result(g, "edge", rs_feedback_edges(g, finite_strengths(g, weights), is_exact))
}

#' @rdname feedback_arc_set
#' @export
feedback_vertex_set <- function(graph, weights = NULL, algo = c("exact_ip")) {
  g <- graph_parts(graph)
  match_choice(algo)
  weights <- item_weights(g, "vertex", weights) %||% rep(1, g$n)
  weights <- finite_weights(check_sampling_weights(weights, g$n, "vertex", "weights"))
  sequence_result(g, "vertex", rs_feedback_vertices(g, weights))
}
