#' Trees and forests
#'
#' A forest has no cycle even when directions are ignored, and a tree is a connected forest.
#' `to_prufer()` encodes a tree as the sequence that [make_from_prufer()] decodes. `unfold_tree()`
#' turns any graph into a forest, by copying a vertex each time a breadth-first search meets it
#' again. Weights are ignored.
#'
#' @param graph A graph.
#' @param mode Whether edges must point away from the roots (`"out"`), towards them (`"in"`), or
#'   either way. For `unfold_tree()`, the edges that the search follows.
#' @param details Whether to return the roots too.
#' @param roots Where the searches start.
#' @return `TRUE` or `FALSE`, or with `details` a list of that as `res` and of `root` or `roots`.
#'   `unfold_tree()` returns a list of the `tree`, and of `vertex_index`, the original of each of
#'   its vertices.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Prüfer, H. (1918) Neuer Beweis eines Satzes über Permutationen. *Archiv der
#'   Mathematik und Physik* 27, 742-744.
#' @family tree functions
#' @examples
#' is_tree(make_tree(7), details = TRUE)
#' to_prufer(make_star(5))
#' unfold_tree(make_ring(4), roots = 1)
#' @export
is_tree <- function(graph, mode = c("out", "in", "all", "total"), details = FALSE) {
  g <- graph_parts(graph)
  roots <- forest_roots(g, match_choice(mode))
  res <- length(roots) == 1L
  if (!check_flag(details)) {
    return(res)
  }
  list(res = res, root = sequence_result(g, "vertex", if (res) roots else integer()))
}

#' @rdname is_tree
#' @export
is_forest <- function(graph, mode = c("out", "in", "all", "total"), details = FALSE) {
  g <- graph_parts(graph)
  roots <- forest_roots(g, match_choice(mode))
  if (!check_flag(details)) {
    return(!is.null(roots))
  }
  list(res = !is.null(roots), roots = sequence_result(g, "vertex", as.integer(roots)))
}

# NULL if the graph is not a forest.
forest_roots <- function(g, mode) {
  found <- rs_components(g, "all")
  if (length(g$from) != g$n - found$no) {
    return(NULL)
  }
  if (!is_one_way(g, mode)) {
    return(which(!duplicated(found$membership)))
  }
  parents <- rs_degree(g, NULL, reversed_mode(mode), TRUE)
  if (all(parents <= 1)) which(parents == 0)
}

#' @rdname is_tree
#' @export
to_prufer <- function(graph) {
  if (vcount(graph) < 2 || !is_tree(graph, "all")) {
    stop_argument("Only a tree of two or more vertices has a Prufer sequence.")
  }
  as.double(rs_to_prufer(graph_parts(graph)))
}

#' @rdname is_tree
#' @export
unfold_tree <- function(graph, mode = c("all", "out", "in", "total"), roots) {
  g <- graph_parts(graph)
  found <- rs_unfold(g, vertex_ids(g, roots), match_choice(mode))
  list(tree = new_graph(found$shape), vertex_index = as.double(found$originals))
}

#' Spanning trees
#'
#' `mst()` keeps the lightest set of edges that holds each component together.
#' `sample_spanning_tree()` picks a spanning tree with equal chances (Wilson 1996). Both ignore
#' directions.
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
#' on graphs with narrow passages.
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
  check_dots_empty(...)
  g <- graph_parts(graph)
  use_weights <- match_choice(algorithm, c("prim", "kruskal", "unweighted")) != "unweighted"
  keep_edges(g, rs_minimum_spanning_forest(g, if (use_weights) edge_weights(g, weights)))
}

#' @rdname mst
#' @export
sample_spanning_tree <- function(graph, vid = 0) {
  g <- graph_parts(graph)
  roots <- if (is.numeric(vid) && identical(as.double(vid), 0)) seq_len(g$n) else one_vertex(g, vid)
  sequence_result(g, "edge", rs_random_spanning_forest(g, roots, random_seed()))
}
