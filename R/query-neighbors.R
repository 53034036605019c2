#' The neighbours and edges of vertices
#'
#' A neighbour is listed once for each edge that leads to it, and neighbours are sorted by id.
#'
#' @param graph A graph.
#' @param v One vertex for `neighbors()` and `incident()`, and any number for the others.
#' @param mode Whether to follow `"out"` edges, `"in"` edges or `"all"`. Undirected graphs treat
#'   all alike.
#' @param v1,v2 One vertex each.
#' @return `neighbors()` and `incident()` return a vertex and an edge sequence, and
#'   `adjacent_vertices()` and `incident_edges()` lists of those. `are_adjacent()` tells whether
#'   an edge leads from `v1` to `v2`.
#' @section Cost:
#' These cost only as much as their answer, once the graph's index has been built on first use.
#' @examples
#' g <- graph_from_literal(a -+ b -+ c, d -+ b)
#' neighbors(g, "b", mode = "in")
#' incident(g, "b")
#' @export
neighbors <- function(graph, v, mode = c("out", "in", "all", "total")) {
  g <- graph_parts(graph)
  mode <- if (missing(mode)) "out" else match_choice(mode)
  ids <- rs_incidence_lists(g, first_vertex(g, v), mode, "twice", "neighbors")[[1L]]
  sequence_result(g, "vertex", ids)
}

#' @rdname neighbors
#' @export
incident <- function(graph, v, mode = c("all", "out", "in", "total")) {
  g <- graph_parts(graph)
  ids <- rs_incidence_lists(g, first_vertex(g, v), match_choice(mode), "twice", "edges")[[1L]]
  sequence_result(g, "edge", ids)
}

#' @rdname neighbors
#' @export
adjacent_vertices <- function(graph, v, mode = c("out", "in", "all", "total")) {
  g <- graph_parts(graph)
  incidence_lists(g, vertex_ids(g, v), match_choice(mode), "twice", "neighbors")
}

#' @rdname neighbors
#' @export
incident_edges <- function(graph, v, mode = c("out", "in", "all", "total")) {
  g <- graph_parts(graph)
  incidence_lists(g, vertex_ids(g, v), match_choice(mode), "twice", "edges")
}

#' @rdname neighbors
#' @export
are_adjacent <- function(graph, v1, v2) {
  g <- graph_parts(graph)
  !is.na(rs_find_edges(g, c(one_vertex(g, v1), one_vertex(g, v2)), TRUE))
}

incidence_lists <- function(g, ids, mode, loops, listing) {
  lists <- rs_incidence_lists(g, ids, mode, loops, listing)
  name_by_vertex(sequence_results(g, if (listing == "edges") "edge" else "vertex", lists), g, ids)
}

#' The number of edges at each vertex
#'
#' The degree of a vertex counts its edges. For the sum of their weights, see [strength()].
#'
#' @inheritParams neighbors
#' @param v The vertices to report.
#' @param loops Whether loops count. Each end of a loop counts.
#' @param normalized Whether to divide by the number of other vertices.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return A number for each of `v`.
#' @section Cost:
#' Linear in the vertices reported, once the graph's index has been built on first use.
#' @references Freeman, L. C. (1979) Centrality in social networks: conceptual clarification.
#'   *Social Networks* 1, 215-239.
#' @examples
#' degree(make_star(5), mode = "in")
#' @export
degree <- function(graph, v = V(graph), mode = c("all", "out", "in", "total"), loops = TRUE,
                   normalized = FALSE, ...) {
  if (is_for_masked("degree", graph)) return(call_masked("degree", substitute(graph), graph))
  check_dots_empty(...)
  g <- graph_parts(graph)
  ids <- if (!missing(v)) chosen_ids(g, "vertex", v)
  degrees <- rs_degree(g, ids, match_choice(mode), check_flag(loops))
  name_by_vertex(if (check_flag(normalized)) degrees / (g$n - 1) else degrees, g, ids)
}
