#' Edge and vertex connectivity
#'
#' The fewest edges, or vertices, whose removal leaves no path from `source` to `target`. By
#' Menger's theorem, so many paths between them share no edge, or no other vertex. Without the two,
#' it is the least over all pairs, also called adhesion and cohesion (White and Harary 2001).
#'
#' Directions count, and weights do not.
#'
#' @param graph,x A graph; for `cohesion()`, or the result of [cohesive_blocks()].
#' @param source,target Two different vertices. If an edge leads from one to the other,
#'   `vertex_connectivity()` gives the number of vertices, which no separator can reach;
#'   `vertex_disjoint_paths()` counts each such edge as a path.
#' @param checks Whether to settle easy cases first. That is always done, as the answer is the same.
#' @param ... Passed on to `vertex_connectivity()`.
#' @return A number. A complete graph's vertex connectivity is one less than its size.
#' @section Cost:
#' A whole graph takes time about in proportion to its size times its connectivity (after Even
#' 1975), so a million edges are practical.
#' @references White, D. R. and Harary, F. (2001) The cohesiveness of blocks in social networks:
#'   node connectivity and conditional density. *Sociological Methodology* 31, 305-359.
#'
#'   Even, S. (1975) An algorithm for determining whether the connectivity of a graph is at least k.
#'   *SIAM Journal on Computing* 4, 393-396.
#' @family flows and cuts
#' @examples
#' bowtie <- graph_from_literal(a - b - c - a, c - d - e - c)
#' c(edge_connectivity(bowtie), vertex_connectivity(bowtie))
#' vertex_disjoint_paths(bowtie, "a", "c")
#' @export
edge_connectivity <- function(graph, source = NULL, target = NULL, checks = TRUE) {
  g <- graph_parts(graph)
  check_flag(checks)
  ends <- optional_ends(g, source, target)
  # One edge parts a leaf from the rest, and none is needed if the graph is already in parts.
  if (is.null(ends) && g$n >= 2L && min(rs_degree(g, NULL, "out", TRUE)) <= 1) {
    return(as.double(is_connected(graph, "strong")))
  }
  if (g$n < 2L) 0 else rs_minimum_cut(g, NULL, ends)$value
}

#' @rdname edge_connectivity
#' @export
edge_disjoint_paths <- function(graph, source = NULL, target = NULL) {
  g <- graph_parts(graph)
  rs_minimum_cut(g, NULL, flow_ends(g, source, target))$value
}

#' @rdname edge_connectivity
#' @export
adhesion <- function(graph, checks = TRUE) edge_connectivity(graph, checks = checks)

#' @rdname edge_connectivity
#' @export
vertex_connectivity <- function(graph, source = NULL, target = NULL, checks = TRUE) {
  g <- graph_parts(graph)
  check_flag(checks)
  ends <- optional_ends(g, source, target)
  if (is.null(ends)) {
    return(rs_vertex_connectivity(g))
  }
  if (!is.na(rs_find_edges(g, ends, TRUE))) {
    inform_once(
      "adjacent_ends",
      "An edge joins `source` to `target`, so no vertices separate them. The result is `vcount()`.",
      hint = "`vertex_disjoint_paths()` counts such an edge as one path."
    )
    return(as.double(g$n))
  }
  rs_disjoint_path_count(g, ends)
}

#' @rdname edge_connectivity
#' @export
vertex_disjoint_paths <- function(graph, source = NULL, target = NULL) {
  g <- graph_parts(graph)
  rs_disjoint_path_count(g, flow_ends(g, source, target))
}

#' @rdname edge_connectivity
#' @export
cohesion <- function(x, ...) UseMethod("cohesion")

#' @export
cohesion.default <- function(x, ...) vertex_connectivity(x, ...)
