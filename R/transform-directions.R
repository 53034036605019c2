#' Add, remove or reverse the direction of edges
#'
#' A graph that is already of the kind asked for is returned as it is.
#'
#' @inheritParams simplify
#' @param mode For `as_directed()`, each edge becomes:
#'   * `"mutual"`: two opposite edges;
#'   * `"acyclic"` or `"arbitrary"`: one edge, from the smaller id to the larger;
#'   * `"random"`: one edge, either way with equal probability.
#'
#'   For `as_undirected()`, there is one edge for:
#'   * `"collapse"`: each pair of vertices that is joined at all;
#'   * `"each"`: each edge;
#'   * `"mutual"`: each pair of opposite edges, and each loop.
#' @param eids The edges to reverse.
#' @param x A graph; `t()` reverses all its edges.
#' @return A graph.
#' @section Cost:
#' Linear in the size of the graph.
#' @examples
#' g <- graph_from_literal(a ++ b -+ c)
#' as_undirected(g, mode = "mutual")
#' reverse_edges(g, "b|c")
#' @export
as_directed <- function(graph, mode = c("mutual", "arbitrary", "random", "acyclic")) {
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  if (g$directed) {
    return(as_graph(g))
  }
  g$directed <- TRUE
  if (mode != "mutual") {
    return(flip_edges(g, if (mode == "random") stats::runif(length(g$from)) < 0.5))
  }
  topology <- list(n = g$n, directed = TRUE, from = c(g$from, g$to), to = c(g$to, g$from))
  with_topology(g, topology, edge_attrs = take_rows(g$edge_attrs, rep(seq_along(g$from), 2L)))
}

#' @rdname as_directed
#' @export
as_undirected <- function(graph, mode = c("collapse", "each", "mutual"),
                          edge.attr.comb = igraph_opt("edge.attr.comb")) {
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  if (!g$directed) {
    return(as_graph(g))
  }
  switch(mode,
    each = with_topology(g, rs_topology(g$n, FALSE, tail_ids(g), head_ids(g))),
    collapse = merge_edges(g, rs_collapse_directions(g), edge.attr.comb),
    mutual = merge_edges(g, rs_pair_directions(g), edge.attr.comb)
  )
}

#' @rdname as_directed
#' @export
reverse_edges <- function(graph, eids = E(graph)) {
  g <- graph_parts(graph)
  ids <- edge_ids(g, eids)
  if (g$directed) flip_edges(g, ids) else as_graph(g)
}

#' @rdname as_directed
#' @export
t.edgewise_graph <- function(x) reverse_edges(x)

flip_edges <- function(g, which) {
  topology <- g
  topology$from[which] <- g$to[which]
  topology$to[which] <- g$from[which]
  with_topology(g, topology)
}
