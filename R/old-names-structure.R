# igraph's older names.

#' @include bipartite.R cliques-independent.R cliques.R flow-connectivity.R flow-cuts.R
#' @include flow-maximum.R isomorphism-canonical.R isomorphism.R matching.R motifs-classes.R
#' @include motifs.R separators-blocks.R separators-report.R separators.R
NULL

#' Older names: flows, cliques, matchings and isomorphism
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-structure.R")
#' @name old-names-structure
#' @keywords internal
#' @examples
#' clique.number(make_graph("Zachary"))
NULL

automorphisms <- count_automorphisms
bipartite.mapping <- bipartite_mapping
bipartite.projection <- bipartite_projection
bipartite.projection.size <- bipartite_projection_size
blockGraphs <- graphs_from_cohesive_blocks
canonical.permutation <- canonical_permutation
clique.number <- clique_num
cohesive.blocks <- cohesive_blocks
edge.connectivity <- edge_connectivity
edge.disjoint.paths <- edge_connectivity
exportPajek <- export_pajek
graph.adhesion <- adhesion
graph.automorphisms <- count_automorphisms
graph.cohesion <- cohesion
graph.isoclass <- isomorphism_class
graph.isocreate <- graph_from_isomorphism_class
graph.isomorphic <- isomorphic
graph.maxflow <- max_flow
graph.mincut <- min_cut
graph.motifs <- motifs
graph.motifs.est <- sample_motifs
graph.motifs.no <- count_motifs
independence.number <- ivs_size
independent.vertex.sets <- ivs
is.matching <- is_matching
is.maximal.matching <- is_max_matching
is.minimal.separator <- is_min_separator
is.separator <- is_separator
largest.cliques <- largest_cliques
largest.independent.vertex.sets <- largest_ivs
maxcohesion <- max_cohesion
maximal.cliques <- max_cliques
maximal.cliques.count <- count_max_cliques
maximal.independent.vertex.sets <- max_ivs
maximal_ivs <- max_ivs
maximum.bipartite.matching <- max_bipartite_match
minimal.st.separators <- min_st_separators
minimum.size.separators <- min_separators
plotHierarchy <- plot_hierarchy
stCuts <- st_cuts
stMincuts <- st_min_cuts
vertex.connectivity <- vertex_connectivity
vertex.disjoint.paths <- vertex_disjoint_paths

graph.isoclass.subgraph <- function(graph, vids) isomorphism_class(graph, vids)

# sna or network has these names too.

dyad.census <- function(graph, ...) {
  if (is_for_masked("dyad.census", graph)) {
    return(call_masked("dyad.census", substitute(graph), graph))
  }
  check_dots_empty(...)
  dyad_census(graph)
}

triad.census <- function(graph, ...) {
  if (is_for_masked("triad.census", graph)) {
    return(call_masked("triad.census", substitute(graph), graph))
  }
  check_dots_empty(...)
  triad_census(graph)
}
