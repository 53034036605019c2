#' Graphlet decomposition
#'
#' Describes a weighted graph as a sum of overlapping cliques (Azari Soufiani and Airoldi 2012).
#' `graphlet_basis()` finds the candidates: the cliques that are maximal among the edges of at least
#' some weight. `graphlet_proj()` fits a coefficient to each, by expectation maximisation under a
#' Poisson model. `graphlets()` does both. Directions are ignored, and the graph must then be
#' simple.
#'
#' As in igraph, the model counts each vertex's missing loop as an observed zero, so a lone clique
#' of `k` vertices and weight `w` gets the coefficient `w * (k - 1) / (k + 1)`.
#'
#' @inheritParams modularity
#' @param cliques A list of sets of vertices.
#' @param niter The number of steps of the fit.
#' @param Mu The coefficients to start from.
#' @return `graphlet_basis()` gives the `cliques` and the lightest weight in each, as `thresholds`.
#'   `graphlet_proj()` gives the coefficients. `graphlets()` gives `cliques` and `Mu`, largest
#'   first.
#' @section Cost:
#' A search for cliques at each level of weight, and then `niter` passes over the cliques' edges.
#' @references Azari Soufiani, H. and Airoldi, E. M. (2012) Graphlet decomposition of a weighted
#'   network. *Proceedings of AISTATS*.
#' @examples
#' g <- graph_from_literal(a - b - c - a, c - d)
#' E(g)$weight <- c(5, 2, 2, 1)
#' graphlets(g)
#' @export
graphlets <- function(graph, weights = NULL, niter = 1000) {
  g <- graph_parts(graph)
  weights <- graphlet_weights(g, weights)
  cliques <- rs_graphlet_basis(g, weights)$cliques
  fitted <- rs_project_graphlets(g, weights, cliques, rep(1, length(cliques)), check_count(niter))
  order <- order(fitted, decreasing = TRUE)
  list(cliques = sequence_results(g, "vertex", cliques[order]), Mu = fitted[order])
}

#' @rdname graphlets
#' @export
graphlet_basis <- function(graph, weights = NULL) {
  g <- graph_parts(graph)
  found <- rs_graphlet_basis(g, graphlet_weights(g, weights))
  list(cliques = sequence_results(g, "vertex", found$cliques), thresholds = found$thresholds)
}

#' @rdname graphlets
#' @export
graphlet_proj <- function(graph, weights = NULL, cliques, niter = 1000,
                          Mu = rep(1, length(cliques))) {
  g <- graph_parts(graph)
  sets <- cover_groups(make_cover(graph, cliques))
  start <- check_sampling_weights(Mu, length(sets), "clique", "Mu")
  rs_project_graphlets(g, graphlet_weights(g, weights), sets, start, check_count(niter))
}

graphlet_weights <- function(g, weights) {
  if (!is_simple(as_undirected(as_graph(g), "each"))) {
    stop_argument(
      "Graphlets need a graph without loops, and with at most one edge between two vertices.",
      hint = "Use `simplify()`, after `as_undirected()` if the graph is directed."
    )
  }
  finite_strengths(g, weights) %||% rep(1, length(g$from))
}
