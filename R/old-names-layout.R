# igraph's older names.

#' @include layout-distance.R layout-drl.R layout-fixed.R layout-force.R layout-layers.R
#' @include layout-merge.R layout-nicely.R layout-transform.R plot-routes.R plot-shapes.R
NULL

#' Older names: layouts and plots
#'
#' These names from earlier versions of igraph keep working, without a warning. As in igraph, the
#' spring, SVD and grid layouts of those versions are now Fruchterman and Reingold's.
#'
#' @eval document_old_names("old-names-layout.R")
#' @name old-names-layout
#' @keywords internal
#' @examples
#' layout.circle(make_ring(4))
NULL

add.vertex.shape <- add_shape
autocurve.edges <- curve_multiple
igraph.shape.noclip <- shape_noclip
igraph.shape.noplot <- shape_noplot
layout.auto <- layout_nicely
layout.bipartite <- layout_as_bipartite
layout.davidson.harel <- layout_with_dh
layout.drl <- layout_with_drl
layout.gem <- layout_with_gem
layout.graphopt <- layout_with_graphopt
layout.grid <- layout_on_grid
layout.mds <- layout_with_mds
layout.merge <- merge_coords
layout.norm <- norm_coords
layout.star <- layout_as_star
layout.sugiyama <- layout_with_sugiyama
piecewise.layout <- layout_components
vertex.shapes <- shapes

layout.circle <- function(..., params = list()) with_params(layout_in_circle, params, ...)
layout.kamada.kawai <- function(..., params = list()) with_params(layout_with_kk, params, ...)
layout.lgl <- function(..., params = list()) with_params(layout_with_lgl, params, ...)
layout.random <- function(..., params = list()) with_params(layout_randomly, params, ...)
layout.sphere <- function(..., params = list()) with_params(layout_on_sphere, params, ...)

layout.fruchterman.reingold <- function(..., params = list()) {
  with_params(layout_with_fr, params, ...)
}

layout.reingold.tilford <- function(..., params = list()) {
  with_params(layout_as_tree, params, ...)
}

layout.grid.3d <- function(graph, width = 0, height = 0) layout_on_grid(graph, width, height, 3)
layout.fruchterman.reingold.grid <- function(graph, ...) layout_with_fr(graph, ..., grid = "grid")
layout.spring <- function(graph, ...) layout_with_fr(graph, ...)
layout.svd <- function(graph, ...) layout_with_fr(graph, ...)
