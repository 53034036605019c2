#' PageRank
#'
#' The long-run fraction of its time that a random walk spends at each vertex, when at each step it
#' follows an edge with probability `damping` and otherwise restarts. It also restarts from a vertex
#' with no way out. The solver stops when the residuals of all vertices sum to less than 1e-12.
#'
#' @param graph A graph.
#' @param algo,options Accepted for compatibility: they choose among and tune solvers that give
#'   the same answer, and one solver of our own is always used.
#' @param vids The vertices to report.
#' @param directed Whether the walk follows the direction of edges.
#' @param damping The probability of following an edge.
#' @param personalized For each vertex, how likely a restart is to land there. `NULL` makes all
#'   equally likely. It may also be values for some vertices, by name; or vertex names or a vertex
#'   sequence, which are then equally likely.
#' @param weights The strength of each edge: the walk picks edges in proportion to it. `NULL`
#'   uses the `weight` attribute if there is one, `NA` uses none, and a string names another
#'   attribute.
#' @return A list of `vector`, the scores; `value`, the eigenvalue, which is 1; and `options`,
#'   which is `NULL`, or with `algo = "arpack"` the list that was given.
#' @section Cost:
#' A pass over the edges for each step of the solver. Steps are some tens, and more as `damping`
#' nears one.
#' @references Brin, S. and Page, L. (1998) The anatomy of a large-scale hypertextual web search
#'   engine. *Computer Networks and ISDN Systems* 30, 107-117.
#' @family centrality measures
#' @examples
#' page_rank(graph_from_literal(a -+ b -+ c -+ a, d -+ c))$vector
#' @export
page_rank <- function(graph, algo = c("prpack", "arpack"), vids = V(graph), directed = TRUE,
                      damping = 0.85, personalized = NULL, weights = NULL, options = NULL) {
  g <- graph_parts(graph)
  is_arpack <- match_choice(algo) == "arpack"
  check_arpack_options(options)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  restart <- if (!is.null(personalized)) vertex_distribution(g, personalized)
  scores <- rs_page_rank(
    g, check_flag(directed), check_number(damping, 0, 1), restart, edge_weights(g, weights)
  )
  options <- if (is_arpack) options %||% arpack_defaults()
  list(vector = name_by_vertex(take(scores, ids), g, ids), value = 1, options = options)
}
