#' Draw communities
#'
#' `plot()` colours each vertex by its community, outlines the communities, and draws the edges
#' between them paler. The largest eleven get a colour each, and the rest share grey. In a cover,
#' vertices that are in several groups are white. Unless the graph or the call gives a layout,
#' members are drawn close to each other.
#'
#' `plot_dendrogram()` draws a hierarchy, with the package ape if it is installed.
#'
#' @param x [Communities][communities] or a [cover][make_cover()]; for `plot_dendrogram()`,
#'   hierarchical communities or a [hierarchical random graph][fit_hrg()].
#' @param y The graph.
#' @param col,edge.color The colours of the vertices and of the edges.
#' @param mark.groups The groups to outline. By default those with a colour are, in a graph of up to
#'   500 vertices.
#' @param ... Further settings of [plot.edgewise_graph()], or of the function that draws the tree.
#'   With `mode = "hclust"`, `rect` is a number of groups to frame.
#' @param mode `"auto"`, or the class as which the tree is drawn: `"phylo"`, `"hclust"` or
#'   `"dendrogram"`.
#' @param use.modularity See [as_newick()].
#' @param palette The colours of the communities.
#' @return `NULL`, invisibly.
#' @section Cost:
#' That of [plot.edgewise_graph()].
#' @examples
#' g <- make_graph("Zachary")
#' found <- cluster_fast_greedy(g)
#' plot(found, g)
#' plot_dendrogram(found, "hclust", rect = 3)
#' @export
plot.edgewise_communities <- function(x, y, col = membership(x), mark.groups = communities(x),
                                      edge.color = NULL, ...) {
  if (missing(y)) stop_argument("Give the graph too, as in `plot(communities, graph)`.")
  g <- graph_parts(y)
  given <- list(...)
  members <- vertex_groups(g, x)
  crosses <- crossing_edges(g, x)
  colors <- colors_by_size(members, given[["palette"]] %||% group_colors)
  is_marked <- colors != other_color & lengths(members) > 1L & g$n <= max_outlined
  defaults <- list(
    vertex.color = if (missing(col)) member_colors(members, colors, g$n) else col,
    edge.color = edge.color %||% crossing_colors(crosses),
    mark.groups = if (missing(mark.groups)) members[is_marked] else mark.groups
  )
  if (missing(mark.groups)) {
    defaults$mark.border <- colors[is_marked]
    defaults$mark.col <- faded(colors[is_marked], 0.16)
  }
  needs_layout <- is.null(given[["layout"]]) && !has_own_layout(g)
  if (needs_layout && any(!crosses) && g$n <= max_pulled_together) {
    defaults$layout <- layout_nicely(y, weights = ifelse(crosses, 1, 8))
  }
  plot_with_defaults(as_graph(g), defaults, given)
}

plot_with_defaults <- function(graph, defaults, given) {
  defaults[names(given)] <- given
  do.call(plot.edgewise_graph, c(list(graph), defaults), quote = TRUE)
}

#' @export
plot.edgewise_cover <- plot.edgewise_communities

max_outlined <- 500
max_pulled_together <- 20000

colors_by_size <- function(members, palette) {
  palette <- as_colors(palette, "palette")
  shown <- largest_groups(lengths(members), length(palette))
  replace(rep(other_color, length(members)), shown, palette[seq_along(shown)])
}

member_colors <- function(members, colors, count) {
  ids <- as.integer(unlist(members, use.names = FALSE))
  own <- replace(rep(missing_color, count), ids, rep(colors, lengths(members)))
  replace(own, ids[duplicated(ids)], "white")
}

crossing_colors <- function(crosses) {
  opacity <- clamped(12 / sqrt(length(crosses) + 1), 0.08, 0.8)
  ifelse(crosses, faded(edge_color, 0.4 * opacity), faded(edge_color, opacity))
}

has_own_layout <- function(g) {
  !is.null(g$graph_attrs[["layout"]] %||% settings$plot.layout) ||
    all(c("x", "y") %in% names(g$vertex_attrs))
}



#' @rdname plot.edgewise_communities
#' @export
plot_dendrogram <- function(x, mode = igraph_opt("dend.plot.type"), ..., use.modularity = FALSE,
                            palette = NULL) {
  mode <- match_choice(mode, c("auto", "phylo", "hclust", "dendrogram"))
  if (mode == "phylo") check_installed("ape")
  has_ape <- mode %in% c("auto", "phylo") && requireNamespace("ape", quietly = TRUE)
  tree <- as.hclust.edgewise_communities(x, use.modularity = use.modularity)
  palette <- as_colors(palette %||% group_colors, "palette")
  if (has_ape) {
    draw_phylo(ape::as.phylo(tree), leaf_groups(x), palette, ...)
  } else if (mode == "dendrogram") {
    graphics::plot(stats::as.dendrogram(tree), ...)
  } else {
    draw_hclust(tree, palette, ...)
  }
  invisible(NULL)
}

leaf_groups <- function(x) {
  if (is_hrg(x) || length(x$membership) == 0L) {
    return(list())
  }
  member_ids(if (merges_communities(x)) seq_len(leaf_count(x)) else x)
}

leaf_label_size <- function(count, axis) {
  clamped(graphics::par("pin")[[axis]] / graphics::par("csi") / count, 0.1, 0.9)
}

draw_phylo <- function(tree, members, palette, colbar = palette, edge.color = NULL,
                       tip.color = NULL, use.edge.length = FALSE, ...) {
  colors <- colors_by_size(members, colbar)
  branches <- rep(edge_color, nrow(tree$edge))
  tips <- rep("grey20", length(tree$tip.label))
  for (i in which(colors != other_color)) {
    branches[ape::which.edge(tree, members[[i]])] <- colors[[i]]
    tips[members[[i]]] <- blend_colors(colors[[i]], "black", 0.3)
  }
  size <- leaf_label_size(length(tips), axis = 2L)
  settings <- utils::modifyList(list(font = 1, cex = size, underscore = TRUE), list(...))
  do.call(ape::plot.phylo, c(settings, list(
    x = tree, edge.color = edge.color %||% branches, tip.color = tip.color %||% tips,
    use.edge.length = use.edge.length
  )))
}

draw_hclust <- function(tree, palette, rect = 0, colbar = palette, hang = -1, ann = FALSE,
                        main = "", sub = "", xlab = "", ylab = "",
                        cex = leaf_label_size(length(tree$order), axis = 1L), ...) {
  if (length(tree$order) == 2L) {
    return(graphics::plot(stats::as.dendrogram(tree), main = main, ...))
  }
  graphics::plot(
    tree, hang = hang, ann = ann, main = main, sub = sub, xlab = xlab, ylab = ylab, cex = cex, ...
  )
  if (check_count(rect, 0, length(tree$order) - 1) > 1) {
    stats::rect.hclust(tree, k = rect, border = colbar)
  }
}
