#' Graphs without cycles
#'
#' `is_acyclic()` tells whether there is no cycle, and `is_dag()` whether the graph is also
#' directed. `topo_sort()` orders such a graph so that every edge leads forwards, and passes
#' over loops. Weights are ignored.
#'
#' @param graph A graph.
#' @param mode `"out"` puts each vertex before those that it points to, and `"in"` after them.
#' @return `TRUE` or `FALSE`, or a vertex sequence. A cycle is an error that names its vertices.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Kahn, A. B. (1962) Topological sorting of large networks. *Communications of the ACM*
#'   5, 558-562.
#' @family cycle functions
#' @examples
#' topo_sort(graph_from_literal(shoes +- socks, shoes +- trousers +- shirt))
#' @export
topo_sort <- function(graph, mode = c("out", "all", "in")) {
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  if (!is_one_way(g, mode)) {
    stop_argument("A topological order needs a directed graph, and `mode` \"out\" or \"in\".")
  }
  order <- rs_topological_order(g, mode)
  if (length(order) < g$n) {
    without_loops <- graph_parts(keep_edges(g, which(g$from != g$to)))
    cycle <- show_values(endpoint_labels(g, rs_find_cycle(without_loops, "out")$vertices))
    stop_argument("There is no topological order: the graph has a cycle through %s.", cycle)
  }
  sequence_result(g, "vertex", order)
}

#' @rdname topo_sort
#' @export
is_acyclic <- function(graph) length(rs_find_cycle(graph_parts(graph), "out")$edges) == 0L

#' @rdname topo_sort
#' @export
is_dag <- function(graph) is_directed(graph) && is_acyclic(graph)
