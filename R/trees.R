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
    return(if (found$no == 1) 1L else which(!duplicated(found$membership)))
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
  list(tree = new_graph(found$topology), vertex_index = as.double(found$originals))
}
