#' Spanning trees
#'
#' `mst()` keeps the lightest set of edges that holds each component together.
#' `sample_spanning_tree()` picks a spanning tree with equal probabilities (Wilson 1996). Both
#' ignore directions.
#'
#' @param graph A graph.
#' @param weights The cost of each edge. `NULL` uses the `weight` attribute if there is one, `NA`
#'   uses none, and a string names another attribute.
#' @param algorithm `"unweighted"` ignores weights. Otherwise Kruskal's method is used, which gives
#'   a tree as light as that of `"prim"`.
#' @param ... Must be empty.
#' @param vid A vertex whose component is spanned, or 0 to span every component.
#' @return `mst()` returns a graph on all the vertices, and `sample_spanning_tree()` an edge
#'   sequence.
#' @section Cost:
#' `mst()` takes a sort of the edges. `sample_spanning_tree()` takes random walks, which are longest
#' on graphs with narrow passages: on a chain or a ring, they take the square of its length.
#' @references Kruskal, J. B. (1956) On the shortest spanning subtree of a graph and the traveling
#'   salesman problem. *Proceedings of the American Mathematical Society* 7, 48-50.
#'
#'   Wilson, D. B. (1996) Generating random spanning trees more quickly than the cover time.
#'   *Proceedings of STOC*, 296-303.
#' @family tree functions
#' @examples
#' g <- make_full_graph(4)
#' mst(g, weights = 6:1)
#' sample_spanning_tree(g)
#' @export
mst <- function(graph, weights = NULL, algorithm = NULL, ...) {
  if (is_for_masked("mst", graph)) return(call_masked("mst", substitute(graph), graph))
  check_dots_empty(...)
  g <- graph_parts(graph)
  algorithm <- match_choice(algorithm, c("prim", "kruskal", "unweighted"))
  metric <- if (algorithm != "unweighted" || !is.null(weights)) route_metric(g, "all", weights)
  keep_edges(g, rs_minimum_spanning_forest(g, for_algorithm(metric, algorithm)$weights))
}

#' @rdname mst
#' @export
sample_spanning_tree <- function(graph, vid = 0) {
  g <- graph_parts(graph)
  roots <- if (is.numeric(vid) && identical(as.double(vid), 0)) seq_len(g$n) else one_vertex(g, vid)
  sequence_result(g, "edge", rs_random_spanning_forest(g, roots, random_seed()))
}
