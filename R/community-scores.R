#' Modularity
#'
#' The fraction of the weight that lies inside communities, less the fraction that would if edges
#' were drawn at random with the same strengths (Newman and Girvan 2004). In a directed graph, tails
#' keep their out-strengths and heads their in-strengths (Leicht and Newman 2008).
#'
#' @param x A graph, or [communities], whose own score is then returned.
#' @param graph A graph.
#' @param membership Communities, or a label of any kind for each vertex. `modularity_matrix()` has
#'   no use for it, and takes it only so that older calls work.
#' @param weights Strengths, none negative: a vector, an attribute's name, `NULL` for the `weight`
#'   attribute, or `NA` for none.
#' @param resolution What multiplies the expected fraction. Higher values favour smaller
#'   communities.
#' @param directed Whether directions count.
#' @param ... Must be empty.
#' @return A number, which is `NaN` without edges. The matrix holds, for each pair of vertices, the
#'   weight less its expectation.
#' @section Cost:
#' One pass over the edges. The matrix is dense, and takes eight bytes for each pair of vertices.
#' @references Newman, M. E. J. and Girvan, M. (2004) Finding and evaluating community structure in
#'   networks. *Physical Review E* 69, 026113.
#'
#'   Leicht, E. A. and Newman, M. E. J. (2008) Community structure in directed networks. *Physical
#'   Review Letters* 100, 118703.
#' @examples
#' g <- make_full_graph(4) + make_full_graph(4) + edge(1, 5)
#' modularity(g, rep(c("left", "right"), each = 4))
#' @export
modularity <- function(x, ...) UseMethod("modularity")

#' @export
modularity.default <- function(x, ...) {
  if (is_igraph(x)) {
    return(modularity.edgewise_graph(x, ...))
  }
  check_dots_empty(...)
  scores <- community_parts(x)[["modularity"]]
  if (length(scores) == 0L) {
    stop_argument("These communities have no modularity.", hint = "Use `modularity(graph, x)`.")
  }
  max(scores)
}

#' @rdname modularity
#' @export
modularity.edgewise_graph <- function(x, membership, weights = NULL, resolution = 1,
                                      directed = TRUE, ...) {
  check_dots_empty(...)
  g <- graph_parts(x)
  if (missing(membership)) stop_argument("Give the `membership` to be scored.")
  labels <- compact_labels(in_vertex_order(g, membership), g$n, "membership")
  rs_modularity(
    g, labels, finite_strengths(g, weights), check_finite(resolution, 0), check_flag(directed)
  )
}

#' @rdname modularity
#' @export
modularity_matrix <- function(graph, membership = NULL, weights = NULL, resolution = 1,
                              directed = TRUE) {
  g <- graph_parts(graph)
  if (!is.null(membership)) vertex_communities(g, membership)
  weights <- finite_strengths(g, weights)
  rs_modularity_matrix(g, weights, check_finite(resolution, 0), check_flag(directed))
}
