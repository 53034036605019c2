#' The partition of highest modularity
#'
#' Solves an integer program (Brandes and others 2008), so the answer is proved to be the best.
#' Directions count, as in [modularity()].
#'
#' @inheritParams modularity
#' @return [Communities][communities].
#' @section Cost:
#' The problem is NP-hard: eighty vertices with clear communities take seconds, but fifty without
#' any may take very long.
#' @references Brandes, U., Delling, D., Gaertler, M., Görke, R., Hoefer, M., Nikoloski, Z. and
#'   Wagner, D. (2008) On modularity clustering. *IEEE Transactions on Knowledge and Data
#'   Engineering* 20, 172-188.
#' @examples
#' modularity(cluster_optimal(make_graph("Zachary")))
#' @export
cluster_optimal <- function(graph, weights = NULL) {
  g <- graph_parts(graph)
  weights <- finite_strengths(g, weights)
  scored_communities(g, "optimal", rs_optimal_modularity(g, weights), weights)
}
