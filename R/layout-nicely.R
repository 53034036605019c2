#' A good layout for any graph
#'
#' This is what [plot()][plot.edgewise_graph] uses. It returns the graph's `layout` attribute, a
#' matrix or a function, or else its `x` and `y` (and `z`) vertex attributes. Without those, it
#' chooses for each component:
#'
#' | Component | Layout |
#' | --- | --- |
#' | A small directed hierarchy that is the whole graph | Rows, as [layout_as_tree()] |
#' | Any other tree | Branches that spread from the root |
#' | A complete graph | A circle |
#' | Up to 150 vertices | The clearest of several runs of [layout_with_stress()] |
#' | A mesh, such as a lattice or a road map | [layout_with_stress()] |
#' | Anything else | The forces of [layout_with_forceatlas2()], from coarse to fine |
#'
#' Vertices that overlap are then moved apart, and the components are packed side by side. Isolates
#' and other small components shrink if they would take more than about a third of the picture.
#'
#' Weights are strengths, with a mild effect. One that is zero, negative or missing counts as the
#' weakest, and a `weight` attribute that is not numeric is passed over.
#'
#' @inheritParams layout_in_circle
#' @param ... `weights`, as in [layout_with_fr()]. Any other argument of [layout_with_fr()] or
#'   [layout_with_drl()] selects that method. All are passed on to a `layout` attribute that is a
#'   function.
#' @inherit layout_in_circle return
#' @section Cost:
#' Nearly linear in the size of the graph: about a second for 50,000 edges.
#' @references Zheng, J. X., Pawar, S. and Goodman, D. F. M. (2019) Graph drawing by stochastic
#'   gradient descent. *IEEE Transactions on Visualization and Computer Graphics* 25, 2738-2748.
#'
#'   Walshaw, C. (2003) A multilevel algorithm for force-directed graph-drawing. *Journal of Graph
#'   Algorithms and Applications* 7, 253-285.
#' @family layouts
#' @examples
#' g <- make_graph("Zachary") + make_ring(5) + vertices(1:10)
#' plot(g, layout = layout_nicely(g))
#' @export
layout_nicely <- function(graph, dim = 2, ...) {
  g <- graph_parts(graph)
  dim <- check_dim(dim)
  stored <- one_graph_attr(g, "layout")
  if (is.function(stored)) {
    # The function may be this one, or call it.
    return(stored(delete_graph_attr(graph, "layout"), ...))
  }
  stored_layout(g) %||% chosen_layout(g, dim, ...)
}

stored_layout <- function(g) {
  layout <- g$graph_attrs[["layout"]]
  if (length(dim(layout)) == 2L) {
    if (nrow(layout) == g$n) {
      return(in_vertex_order(g, layout))
    }
    warn_user(
      "The `layout` attribute has %.0f rows for %.0f vertices, and is passed over.",
      nrow(layout), g$n
    )
  }
  axes <- Filter(is.numeric, g$vertex_attrs[intersect(c("x", "y", "z"), names(g$vertex_attrs))])
  axes <- Filter(function(axis) all(is.finite(axis)), axes)
  if (all(c("x", "y") %in% names(axes))) do.call(cbind, lapply(unname(axes), as.double))
}

chosen_layout <- function(g, dim, ..., weights = NULL) {
  weights <- weights %||% if (is.numeric(g$edge_attrs[["weight"]])) "weight" else NA
  if (is_string(weights)) weights <- existing_attr(g, "edge", weights)
  if (is.numeric(weights)) weights <- replace(as.double(weights), !is.finite(weights), 0)
  weights <- edge_weights(g, weights)
  if (...length() == 0L) {
    return(rs_layout_nicely(g, layout_request(g, dim = dim, weights = weights)))
  }
  method <- if (any(...names() %in% c("use.seed", "options"))) layout_with_drl else layout_with_fr
  if (!is.null(weights)) weights <- pmax(weights, min(weights[weights > 0], 1))
  method(as_graph(g), dim = dim, weights = weights %||% NA, ...)
}
