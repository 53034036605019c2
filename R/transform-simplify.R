#' Remove loops and parallel edges
#'
#' A simple graph has no loops, and at most one edge from one vertex to another.
#'
#' @param graph A graph.
#' @param remove.multiple Whether to merge parallel edges. This sorts the edges by endpoint.
#' @param remove.loops Whether to remove loops.
#' @param edge.attr.comb What becomes of the attributes when edges are merged; see
#'   [attribute-combination]. By default weights are summed, and attributes other than `weight`
#'   and `name` are dropped.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return A graph.
#' @section Cost:
#' Linear in the size of the graph.
#' @examples
#' g <- make_graph(c(1, 2, 1, 2, 3, 3))
#' E(g)$weight <- c(1, 2, 4)
#' as_data_frame(simplify(g))
#' @export
simplify <- function(graph, remove.multiple = TRUE, remove.loops = TRUE,
                     edge.attr.comb = igraph_opt("edge.attr.comb"), ...) {
  if (is_for_masked("simplify", graph)) return(call_masked("simplify", substitute(graph), graph))
  check_dots_empty(...)
  g <- graph_parts(graph)
  keep_loops <- !check_flag(remove.loops)
  if (check_flag(remove.multiple)) {
    return(merge_edges(g, rs_simplify(g, keep_loops), edge.attr.comb))
  }
  keep_edges(g, which(keep_loops | g$from != g$to))
}

merge_edges <- function(g, merged, rules) {
  attrs <- combine_rows(g$edge_attrs, merged$targets, length(merged$topology$from), rules)
  is_lost <- "time" %in% setdiff(names(g$edge_attrs), names(attrs))
  if (is_lost && identical(rules, igraph_opt("edge.attr.comb"))) {
    inform_once(
      "dropped_time", "The edge attribute `time` was dropped, as it has no rule for merging.",
      hint = "Use `collapse_time()`, or a rule: `edge.attr.comb = list(time = \"min\", \"first\")`."
    )
  }
  with_topology(g, merged$topology, edge_attrs = attrs)
}
