#' Correlated random graphs
#'
#' `sample_correlated_gnp()` keeps some edges of a simple graph and adds others, so that the two
#' adjacency matrices have a given correlation. `sample_correlated_gnp_pair()` first draws that
#' graph with [sample_gnp()].
#'
#' @inheritParams sample_gnp
#' @param old.graph A simple graph.
#' @param corr The correlation, from zero to one.
#' @param p The probability of an edge in either graph, between zero and one.
#' @param permutation The new id of each vertex in the second graph.
#' @return A graph without attributes of vertices or edges, or a list of `graph1` and `graph2`.
#' @section Cost:
#' Nearly linear in the size of the two graphs.
#' @references Lyzinski, V., Fishkind, D. E. and Priebe, C. E. (2014) Seeded graph matching for
#'   correlated Erdős-Rényi graphs. *Journal of Machine Learning Research* 15, 3513-3540.
#' @examples
#' pair <- sample_correlated_gnp_pair(100, corr = 0.8, p = 0.2)
#' cor(as.vector(pair$graph1[]), as.vector(pair$graph2[]))
#' @export
sample_correlated_gnp <- function(old.graph, corr, p = edge_density(old.graph),
                                  permutation = NULL) {
  g <- graph_parts(old.graph)
  if (!is_simple(old.graph)) {
    stop_argument("`old.graph` must be simple.", hint = "Use `simplify()`.")
  }
  topology <- rs_sample_correlated(g, check_number(corr, 0, 1), check_fraction(p), random_seed())
  graph <- new_graph(topology, params(name = "Correlated random graph", corr = corr, p = p))
  if (is.null(permutation)) graph else permute(graph, permutation)
}

#' @rdname sample_correlated_gnp
#' @export
sample_correlated_gnp_pair <- function(n, corr, p, directed = FALSE, permutation = NULL) {
  first <- sample_gnp(n, p, directed)
  list(graph1 = first, graph2 = sample_correlated_gnp(first, corr, p, permutation))
}
