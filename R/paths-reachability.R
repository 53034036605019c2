#' What can be reached from where
#'
#' These follow paths of any length, so weights are ignored.
#'
#' @param graph A graph.
#' @param v,root One vertex.
#' @param mode Whether to follow `"out"` edges, `"in"` edges or `"all"`.
#' @return
#' * `subcomponent()`: the vertices that `v` reaches, nearest first.
#' * `count_reachable()`: how many each vertex reaches, itself included.
#' * `transitive_closure()`: the simple graph with an edge wherever `graph` has a path.
#' * `dominator_tree()`: a list of `dom`, for each vertex the last other one that lies on every
#'   path to it from `root` (-1 for the root, `NaN` if out of reach); `domtree`, the tree of
#'   those links; and `leftout`, the vertices out of reach. The graph must be directed.
#' @section Cost:
#' `subcomponent()` and `dominator_tree()` are nearly linear in the size of the graph, and so is
#' `count_reachable()` on chains and trees; at worst it takes a pass over the edges for every 512
#' vertices. The closure takes a search from every vertex, and may have an edge for every pair.
#' @references Lengauer, T. and Tarjan, R. E. (1979) A fast algorithm for finding dominators in a
#'   flowgraph. *ACM Transactions on Programming Languages and Systems* 1, 121-141.
#' @family connectivity functions
#' @examples
#' g <- graph_from_literal(a -+ b:c -+ d -+ e)
#' subcomponent(g, "b", mode = "out")
#' dominator_tree(g, "a")$dom
#' @export
subcomponent <- function(graph, v, mode = c("all", "out", "in")) {
  g <- graph_parts(graph)
  found <- rs_breadth_first(g, first_vertex(g, v), match_choice(mode), NULL)
  sequence_result(g, "vertex", found$order)
}

#' @rdname subcomponent
#' @export
count_reachable <- function(graph, mode = c("out", "in", "all", "total")) {
  rs_reach_counts(graph_parts(graph), match_choice(mode))
}

#' @rdname subcomponent
#' @export
transitive_closure <- function(graph) new_graph(rs_transitive_closure(graph_parts(graph)))
