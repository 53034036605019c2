#' @rdname subcomponent
#' @export
dominator_tree <- function(graph, root, mode = c("out", "in", "all", "total")) {
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  if (!is_one_way(g, mode)) {
    stop_argument("Dominators need a directed graph, and `mode` \"out\" or \"in\".")
  }
  root <- one_vertex(g, root)
  above <- rs_dominators(g, root, mode)
  linked <- which(!is.na(above))
  ends <- list(above[linked], linked)[if (mode == "out") 1:2 else 2:1]
  dom <- replace(replace(as.double(above), is.na(above), NaN), root, -1)
  list(
    dom = dom,
    domtree = with_topology(g, rs_topology(g$n, TRUE, ends[[1L]], ends[[2L]]), edge_attrs = NULL),
    leftout = sequence_result(g, "vertex", which(is.nan(dom)))
  )
}
