#' Maximum flow and minimum cut
#'
#' The most that can flow from one vertex to another equals the least capacity of the edges whose
#' removal disconnects them. Both are found by the push-relabel method (Goldberg and Tarjan 1988).
#' Without `source` and `target`, `min_cut()` finds the least cut between any two vertices (after
#' Hao and Orlin 1994).
#'
#' `gomory_hu_tree()` sums up the cuts between all pairs of an undirected graph: the value for a
#' pair is the least on their path in the tree (Gusfield 1990).
#'
#' @param graph A graph. An undirected edge carries flow either way.
#' @param source,target Two different vertices.
#' @param capacity The most that each edge can carry; `Inf` is allowed, except for the tree. `NULL`
#'   uses the `capacity` attribute, and never `weight`. A string names another attribute. With
#'   `NA` or no attribute, every edge carries one.
#' @param value.only Whether to return the value alone.
#' @param flow The name of the tree's edge attribute that holds the values.
#' @return `max_flow()` returns a list of:
#' * `value`, and the `flow` along each edge, which has no cycles. On an undirected edge it is
#'   negative if it runs towards the smaller id.
#' * `cut`, the edges of the minimum cut that is nearest to the target, and `partition1` and
#'   `partition2`, the vertices on the source's side of it and on the target's.
#' * `stats`, the numbers of pushes, relabellings, gaps, vertices above gaps, and searches.
#'
#' `min_cut()` returns a number, or a list of `value`, `cut` and the partitions. A graph of one
#' vertex has no cut, and the value is `Inf`. `gomory_hu_tree()` returns a tree with the graph's
#' vertices.
#' @section Cost:
#' A flow takes seconds for millions of edges. The least cut of a whole graph takes about its size
#' times the number of edges in the cut; merge thousands of parallel edges with [simplify()] first.
#' The tree takes one flow for each vertex, so some 10,000 vertices are practical.
#' @references Goldberg, A. V. and Tarjan, R. E. (1988) A new approach to the maximum-flow problem.
#'   *Journal of the ACM* 35, 921-940.
#'
#'   Hao, J. and Orlin, J. B. (1994) A faster algorithm for finding the minimum cut in a directed
#'   graph. *Journal of Algorithms* 17, 424-446.
#'
#'   Gusfield, D. (1990) Very simple methods for all pairs network flow analysis. *SIAM Journal on
#'   Computing* 19, 143-155.
#' @family flows and cuts
#' @examples
#' pipes <- graph_from_literal(well -+ a:b -+ town, a -+ b)
#' E(pipes)$capacity <- c(5, 2, 4, 3, 1)
#' max_flow(pipes, "well", "town")[c("value", "cut")]
#' E(gomory_hu_tree(make_graph("House")))$flow
#' @export
max_flow <- function(graph, source, target, capacity = NULL) {
  g <- graph_parts(graph)
  found <- rs_maximum_flow(g, edge_capacities(g, capacity), flow_ends(g, source, target))
  counts <- lapply(found$effort, integer_if_small)
  names(counts) <- c("nopush", "norelabel", "nogap", "nogapnodes", "nobfs")
  c(append(cut_result(g, found$cut), found["flow"], 1L), list(stats = counts))
}

#' @rdname max_flow
#' @export
min_cut <- function(graph, source = NULL, target = NULL, capacity = NULL, value.only = TRUE) {
  g <- graph_parts(graph)
  check_flag(value.only)
  found <- rs_minimum_cut(g, edge_capacities(g, capacity), optional_ends(g, source, target))
  if (value.only) {
    return(found$value)
  }
  # igraph puts the edges last in the cut of a whole graph.
  fields <- c("value", if (!is.null(source)) "cut", "partition1", "partition2", "cut")
  cut_result(g, found)[unique(fields)]
}

#' @rdname max_flow
#' @export
gomory_hu_tree <- function(graph, capacity = NULL, flow = "flow") {
  g <- graph_parts(graph)
  flow <- check_string(flow)
  found <- rs_gomory_hu_tree(g, finite_weights(edge_capacities(g, capacity), "capacities"))
  topology <- rs_topology(g$n, FALSE, seq_len(g$n)[-1L], found$parents)
  with_topology(g, topology, edge_attrs = stats::setNames(list(found$values), flow))
}

cut_result <- function(g, cut) {
  list(
    value = cut$value, cut = sequence_result(g, "edge", cut$edges),
    partition1 = sequence_result(g, "vertex", which(cut$is_first_side)),
    partition2 = sequence_result(g, "vertex", which(!cut$is_first_side))
  )
}

# As `edge_weights()`, from the first of the attributes that the graph has. One number is for all.
edge_amounts <- function(g, given, name, attributes) {
  if (is.numeric(given) && length(given) == 1L && !is.na(given)) {
    given <- rep(given, length(g$from))
  }
  item_weights(g, "edge", given, name, c(intersect(attributes, names(g$edge_attrs)), name)[[1L]])
}

edge_capacities <- function(g, capacity, attributes = "capacity") {
  not_negative(edge_amounts(g, capacity, "capacity", attributes), "Capacities")
}

flow_ends <- function(g, source, target) {
  ends <- c(one_vertex(g, source), one_vertex(g, target))
  if (ends[[1L]] == ends[[2L]]) stop_argument("`source` and `target` must be different vertices.")
  ends
}

optional_ends <- function(g, source, target) {
  if (is.null(source) != is.null(target)) {
    stop_argument("Give both `source` and `target`, or neither.")
  }
  if (!is.null(source)) flow_ends(g, source, target)
}
