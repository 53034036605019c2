#' Merge layouts
#'
#' `merge_coords()` sets several layouts side by side by diffusion-limited aggregation: from the
#' largest down, each wanders in from afar until it touches those already placed. Each gets an area
#' in proportion to its vertices. `layout_components()` does this with a graph's components.
#'
#' @inheritParams layout_in_circle
#' @param graphs A list of graphs.
#' @param layouts A list with a two-column matrix for each graph.
#' @param method The only method is `"dla"`.
#' @param layout A layout function.
#' @param ... Further arguments of that function.
#' @return A two-column matrix. For `merge_coords()`, its rows are the vertices of the graphs in
#'   turn, as in [disjoint_union()].
#' @section Cost:
#' A random walk for each layout, beside the time to make them.
#' @references Witten, T. A. and Sander, L. M. (1981) Diffusion-limited aggregation, a kinetic
#'   critical phenomenon. *Physical Review Letters* 47, 1400-1403.
#' @family layouts
#' @examples
#' g <- make_ring(8) + make_full_graph(5) + make_ring(3)
#' plot(g, layout = layout_components(g, layout_in_circle))
#' @export
merge_coords <- function(graphs, layouts, method = "dla") {
  match_choice(method, "dla")
  if (!is.list(graphs) || is.object(graphs) || !is.list(layouts) ||
        length(graphs) != length(layouts)) {
    stop_argument("`graphs` and `layouts` must be lists of the same length.")
  }
  sizes <- vapply(graphs, function(graph) as.double(graph_parts(graph, "graphs")$n), 0)
  layouts <- Map(check_layout, layouts, sizes, 2L, sprintf("layouts[[%d]]", seq_along(layouts)))
  rs_merge_layouts(do.call(rbind, c(list(matrix(0, 0L, 2L)), layouts)), sizes, random_seed())
}

#' @rdname merge_coords
#' @export
layout_components <- function(graph, layout = layout_with_kk, ...) {
  if (!is.function(layout)) stop_argument("`layout` must be a function, not %s.", describe(layout))
  parts <- decompose(as_graph(graph_parts(graph)))
  merged <- merge_coords(parts, lapply_with_progress(parts, function(part) layout(part, ...)))
  merged[order(components(graph)$membership), ] <- merged
  merged
}
