#' Layered layouts
#'
#' Sugiyama's method puts the vertices on layers so that edges point down, orders each layer so that
#' few edges cross, and straightens the edges. An edge bends at a dummy vertex on each layer that it
#' passes. `layout_as_bipartite()` does the same with the two types as layers.
#'
#' @inheritParams layout_in_circle
#' @param layers The layer of each vertex, counted from the top. By default they follow the edges,
#'   after a few are reversed to break cycles; in an undirected graph, the distance from its centre.
#' @param hgap,vgap The least distance within a layer, and the distance between layers.
#' @param maxiter The most sweeps to reduce crossings.
#' @param weights Strengths: light edges are the first to be reversed. `NULL` uses the `weight`
#'   attribute, `NA` uses none, and a vector or an attribute's name uses that.
#' @param attributes Which attributes the extended graph keeps: those that say how to draw it,
#'   all, or none.
#' @return `layout_as_bipartite()` returns a matrix with a row for each vertex, and
#'   `layout_with_sugiyama()` a list:
#'
#'   * `layout`, `layout.dummy`: the positions of the vertices, and of the dummies.
#'   * `extd_graph`: the graph with its dummies and their `layout`. Its attribute `dummy` marks
#'     them, and `orig` gives the edge that each piece is part of.
#' @section Cost:
#' Each sweep is nearly linear in the edges and the dummies, of which an edge has one for each layer
#' that it passes. Placing a layer takes up to the square of its vertices.
#' @references Sugiyama, K., Tagawa, S. and Toda, M. (1981) Methods for visual understanding of
#'   hierarchical system structures. *IEEE Transactions on Systems, Man, and Cybernetics* 11,
#'   109-125.
#' @family layouts
#' @examples
#' g <- graph_from_literal(a -+ b -+ c -+ d, a -+ c, a -+ d)
#' bent <- layout_with_sugiyama(g, attributes = "all")$extd_graph
#' plot(bent, vertex.size = ifelse(V(bent)$dummy, 0, 20))
#' plot(make_full_bipartite_graph(3, 4), layout = layout_as_bipartite)
#' @export
layout_with_sugiyama <- function(graph, layers = NULL, hgap = 1, vgap = 1, maxiter = 100,
                                 weights = NULL, attributes = c("default", "all", "none")) {
  g <- graph_parts(graph)
  attributes <- match_choice(attributes)
  if (!is.null(layers)) {
    layers <- check_whole_numbers(vertex_numbers(g, layers), name = "layers")
  }
  found <- in_layers(g, layers, edge_strengths(g, weights), hgap, vgap, maxiter)
  found$points[, 2L] <- found$points[, 2L] + 1
  is_dummy <- seq_len(found$topology$n) > g$n
  list(
    extd_graph = with_dummy_vertices(g, found, is_dummy, attributes),
    layout = found$points[!is_dummy, , drop = FALSE],
    layout.dummy = found$points[is_dummy, , drop = FALSE]
  )
}

#' @rdname layout_with_sugiyama
#' @param types The type of each vertex; by default the `type` attribute. Those that are `FALSE` go
#'   on top.
#' @export
layout_as_bipartite <- function(graph, types = NULL, hgap = 1, vgap = 1, maxiter = 100) {
  g <- graph_parts(graph)
  types <- given_types(g, types)
  in_layers(g, as.double(types), NULL, hgap, vgap, maxiter)$points
}

in_layers <- function(g, layers, weights, hgap, vgap, maxiter) {
  request <- list(gap = check_positive(hgap), sweeps = check_iterations(maxiter))
  found <- rs_layout_sugiyama(g, layers, weights, request)
  layers <- found$points[, 2L]
  found$points[, 2L] <- (max(layers, -Inf) - layers) * check_finite(vgap)
  found
}

with_dummy_vertices <- function(g, found, is_dummy, attributes) {
  kept <- function(attrs, drawn) {
    attrs[switch(attributes, all = names(attrs), default = intersect(drawn, names(attrs)), NULL)]
  }
  vertex_attrs <- kept(g$vertex_attrs, c("size", "size2", "shape", "label", "color"))
  vertex_attrs <- take_rows(vertex_attrs, replace(seq_along(is_dummy), is_dummy, NA))
  unseen <- list(size = 0, size2 = 0, shape = "none", label = "")
  for (name in intersect(names(unseen), names(vertex_attrs))) {
    if (!is.object(vertex_attrs[[name]])) vertex_attrs[[name]][is_dummy] <- unseen[[name]]
  }
  edge_attrs <- take_rows(kept(g$edge_attrs, c("arrow.mode", "arrow.size")), found$origins)
  # Only the pieces at the ends of an edge carry its arrowheads.
  heads <- arrow_ends(edge_attrs[["arrow.mode"]] %||% (2 * g$directed))
  is_real <- lapply(found$topology[c("from", "to")], function(ids) ids < g$n)
  edge_attrs[["arrow.mode"]] <- (heads$from & is_real$from) + 2 * (heads$to & is_real$to)
  first <- function(own, others) c(own, others[setdiff(names(others), names(own))])
  new_graph(
    found$topology,
    first(list(layout = found$points), kept(g$graph_attrs, NULL)),
    first(list(dummy = is_dummy), vertex_attrs),
    first(list(orig = as.double(found$origins)), edge_attrs)
  )
}
