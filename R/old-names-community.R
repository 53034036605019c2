# igraph's older names.

#' @include community-dendrogram.R community-eigen.R community-graphlets.R community-hrg.R
#' @include community-infomap.R community-merging.R community-multilevel.R community-object.R
#' @include community-optimal.R community-scores.R community-spinglass.R community-spreading.R
#' @include plot-communities.R
NULL

#' Older names: communities
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-community.R")
#' @name old-names-community
#' @keywords internal
#' @examples
#' fastgreedy.community(make_graph("Zachary"))
NULL

code.length <- code_len
create.communities <- make_clusters
cutat <- cut_at
dendPlot <- plot_dendrogram
edge.betweenness.community <- cluster_edge_betweenness
fastgreedy.community <- cluster_fast_greedy
graphlets.candidate.basis <- graphlet_basis
graphlets.project <- graphlet_proj
hrg.consensus <- consensus_tree
hrg.create <- hrg
hrg.dendrogram <- hrg_tree
hrg.fit <- fit_hrg
hrg.game <- sample_hrg
hrg.predict <- predict_edges
infomap.community <- cluster_infomap
is.hierarchical <- is_hierarchical
label.propagation.community <- cluster_label_prop
leading.eigenvector.community <- cluster_leading_eigen
mod.matrix <- modularity_matrix
multilevel.community <- cluster_louvain
optimal.community <- cluster_optimal
spinglass.community <- cluster_spinglass
walktrap.community <- cluster_walktrap
