#' Neighbourhoods of vertices
#'
#' The neighbourhood of a vertex holds the vertices that are `mindist` to `order` steps from it. The
#' `ego` and the `neighborhood` functions are the same. `connect()` adds an edge between each vertex
#' and the rest of its neighbourhood. Steps are counted, so weights are ignored.
#'
#' @inheritParams distances
#' @param order The most steps; a negative number means no limit.
#' @param nodes The vertices at the centres.
#' @param mindist The fewest steps; 1 leaves the centre out.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return For each of `nodes`: a vertex sequence, nearest first (`ego()`); its length
#'   (`ego_size()`); or the subgraph on it (`make_ego_graph()`). `connect()` returns a graph.
#' @section Cost:
#' Only the vertices and edges that each search visits.
#' @family path functions
#' @examples
#' g <- make_ring(8)
#' ego(g, 2, nodes = 1, mindist = 1)
#' degree(connect(g, 2))
#' @export
ego <- function(graph, order = 1, nodes = V(graph), mode = c("all", "out", "in"), mindist = 0) {
  g <- graph_parts(graph)
  members <- search_neighborhoods(rs_neighborhoods, g, order, nodes, match_choice(mode), mindist)
  sequence_results(g, "vertex", members)
}

#' @rdname ego
#' @export
neighborhood <- function(graph, order = 1, nodes = V(graph), mode = c("all", "out", "in"),
                         mindist = 0, ...) {
  if (is_for_masked("neighborhood", graph)) {
    return(call_masked("neighborhood", substitute(graph), graph))
  }
  check_dots_empty(...)
  ego(graph, order, nodes, mode, mindist)
}

#' @rdname ego
#' @export
ego_size <- function(graph, order = 1, nodes = V(graph), mode = c("all", "out", "in"),
                     mindist = 0) {
  search_neighborhoods(
    rs_neighborhood_sizes, graph_parts(graph), order, nodes, match_choice(mode), mindist
  )
}

#' @rdname ego
#' @export
neighborhood_size <- ego_size

#' @rdname ego
#' @export
make_ego_graph <- function(graph, order = 1, nodes = V(graph), mode = c("all", "out", "in"),
                           mindist = 0) {
  g <- graph_parts(graph)
  members <- search_neighborhoods(rs_neighborhoods, g, order, nodes, match_choice(mode), mindist)
  each_induced_by(g, members)
}

#' @rdname ego
#' @export
make_neighborhood_graph <- make_ego_graph

#' @rdname ego
#' @export
connect <- function(graph, order, mode = c("all", "out", "in", "total")) {
  g <- graph_parts(graph)
  topology <- rs_connect(g, step_limit(order), match_choice(mode))
  with_topology(g, topology, edge_attrs = append_rows(g, "edge", length(topology$from), list()))
}

step_limit <- function(order) {
  if (check_number(order) < 0 || order == Inf) Inf else check_rounded_count(order)
}

search_neighborhoods <- function(search, g, order, nodes, mode, mindist) {
  order <- step_limit(order)
  mindist <- check_rounded_count(mindist, max = min(order, 2^53))
  search(g, chosen_ids(g, "vertex", nodes), mode, mindist, order)
}
