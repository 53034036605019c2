# igraph's older names.

#' @include centrality-betweenness.R centrality-centralization.R centrality-katz.R
#' @include centrality-page-rank.R measures-cores.R measures-degree.R measures-mixing.R
#' @include measures-similarity.R measures-triangles.R power-law.R spectral-eigen.R
#' @include spectral-matrices.R statistics.R
NULL

#' Older names: centrality and structure
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-centrality.R")
#' @name old-names-centrality
#' @keywords internal
#' @examples
#' page.rank(make_ring(4))$vector
NULL

adjacent.triangles <- count_triangles
alpha.centrality <- alpha_centrality
assortativity.degree <- assortativity_degree
assortativity.nominal <- assortativity_nominal
centralization.betweenness <- centr_betw
centralization.betweenness.tmax <- centr_betw_tmax
centralization.closeness <- centr_clo
centralization.closeness.tmax <- centr_clo_tmax
centralization.degree <- centr_degree
centralization.degree.tmax <- centr_degree_tmax
centralization.evcent <- centr_eigen
centralization.evcent.tmax <- centr_eigen_tmax
centralize.scores <- centralize
convex.hull <- convex_hull
degree.distribution <- degree_distribution
edge.betweenness <- edge_betweenness
get.stochastic <- stochastic_matrix
graph.coreness <- coreness
graph.density <- edge_density
graph.diversity <- diversity
graph.eigen <- spectrum
graph.knn <- knn
graph.strength <- strength
page.rank <- page_rank
power.law.fit <- fit_power_law
running.mean <- running_mean
subgraph.centrality <- subgraph_centrality

authority_score <- function(graph, scale = TRUE, weights = NULL, options = arpack_defaults()) {
  found <- hits_scores(graph, scale = scale, weights = weights, options = options)
  c(list(vector = found$authority), found[c("value", "options")])
}

hub_score <- function(graph, scale = TRUE, weights = NULL, options = arpack_defaults()) {
  found <- hits_scores(graph, scale = scale, weights = weights, options = options)
  c(list(vector = found$hub), found[c("value", "options")])
}
authority.score <- authority_score
hub.score <- hub_score

estimate_betweenness <- function(graph, vids = V(graph), directed = TRUE, cutoff, weights = NULL) {
  betweenness(graph, vids, directed, weights, cutoff = cutoff)
}
betweenness.estimate <- estimate_betweenness

estimate_closeness <- function(graph, vids = V(graph), mode = c("out", "in", "all", "total"),
                               cutoff, weights = NULL, normalized = FALSE) {
  closeness(graph, vids, mode, weights, normalized, cutoff)
}
closeness.estimate <- estimate_closeness

estimate_edge_betweenness <- function(graph, e = E(graph), directed = TRUE, cutoff,
                                      weights = NULL) {
  edge_betweenness(graph, e, directed, weights, cutoff)
}
edge.betweenness.estimate <- estimate_edge_betweenness

graph.laplacian <- function(graph, normalized = FALSE, weights = NULL,
                            sparse = igraph_opt("sparsematrices")) {
  laplacian_matrix(graph, weights, sparse, normalized = normalized)
}

similarity.dice <- function(graph, vids = V(graph), mode = c("all", "out", "in", "total"),
                            loops = FALSE) {
  similarity(graph, vids, mode, loops, "dice")
}
similarity.jaccard <- similarity

similarity.invlogweighted <- function(graph, vids = V(graph),
                                      mode = c("all", "out", "in", "total")) {
  similarity(graph, vids, mode, method = "invlogweighted")
}

# sna or network has these names too.

bonpow <- function(graph, nodes = V(graph), loops = FALSE, exponent = 1, rescale = FALSE,
                   tol = 1e-07, sparse = TRUE, ...) {
  if (is_for_masked("bonpow", graph)) return(call_masked("bonpow", substitute(graph), graph))
  check_dots_empty(...)
  power_centrality(graph, nodes, loops, exponent, rescale, tol, sparse)
}

evcent <- function(graph, directed = FALSE, scale = TRUE, weights = NULL,
                   options = arpack_defaults(), ...) {
  if (is_for_masked("evcent", graph)) return(call_masked("evcent", substitute(graph), graph))
  check_dots_empty(...)
  eigen_centrality(graph, directed, scale, weights, options)
}
