#' Set operations on graphs and on sequences
#'
#' For graphs:
#' * `union()` (`%u%`) joins two vertices as often as the graph that joins them most often, and
#'   `intersection()` (`%s%`) as the one that joins them least often.
#' * `difference()` (`%m%`) removes the edges of the second graph from the first, and keeps the
#'   attributes of the first.
#' * `compose()` (`%c%`) has an edge for each way to follow one edge of `g1` and then one of `g2`.
#' * `disjoint_union()` (`%du%`) puts graphs side by side.
#'
#' An attribute that several graphs have is kept from each, as `weight_1`, `weight_2` and so on,
#' except that `disjoint_union()` stacks vertex and edge attributes.
#'
#' For vertex or edge sequences, `union()`, `intersection()` and `difference()` keep the order
#' of first appearance. Anything else is [passed on][other-packages] to the function that ours
#' masks.
#'
#' @param ... Graphs or lists of graphs, or sequences; then any of the arguments below.
#' @param g1,g2,x,y,big,small Graphs.
#' @param byname Whether vertices are matched by name rather than by id. `"auto"` does so if all
#'   the graphs have names.
#' @param keep.all.vertices When matching by name, whether to keep the vertices that only some
#'   of the graphs have.
#' @return A graph, or a sequence.
#' @section Cost:
#' Nearly linear in the size of the graphs and of the result.
#' @examples
#' a <- graph_from_literal(ann - bo - cy)
#' b <- graph_from_literal(bo - cy - dee)
#' a %u% b
#' intersection(a, b, keep.all.vertices = FALSE)
#' difference(V(a), V(a)["bo"])
#' @export
union <- function(...) UseMethod("union")

#' @rdname union
#' @export
intersection <- function(...) UseMethod("intersection")

#' @rdname union
#' @export
difference <- function(...) UseMethod("difference")

#' @rdname union
#' @export
union.default <- function(..., byname = "auto") {
  combine_graphs(operand_graphs(...), "union", byname)
}

#' @rdname union
#' @export
intersection.default <- function(..., byname = "auto", keep.all.vertices = TRUE) {
  combine_graphs(operand_graphs(...), "intersection", byname, check_flag(keep.all.vertices))
}

#' @rdname union
#' @export
difference.default <- function(big, small, byname = "auto", ...) {
  check_dots_empty(...)
  graphs <- two_graphs(big, small)
  first <- graphs[[1L]]
  if (matches_by_name(graphs, byname)) graphs <- align_by_name(graphs, vertex_names(first))
  found <- rs_combine(graphs, "difference")
  reshaped(first, found$shape, edge_attrs = take_rows(first$edge_attrs, found$origins[[1L]]))
}

#' @export
union.edgewise_sequence <- function(...) {
  combine_sequences(list(...), function(ids) unique(unlist(ids)))
}

#' @export
intersection.edgewise_sequence <- function(...) {
  combine_sequences(list(...), function(ids) Reduce(base::intersect, ids))
}

#' @export
difference.edgewise_sequence <- function(...) {
  combine_sequences(list(...), function(ids) Reduce(base::setdiff, ids))
}

#' @rdname union
#' @export
compose <- function(g1, g2, byname = "auto") {
  combine_graphs(two_graphs(g1, g2), "compose", byname)
}

#' @rdname union
#' @export
disjoint_union <- function(...) {
  graphs <- operand_graphs(...)
  graph <- side_by_side(graphs, suffix_clashes(lapply(graphs, `[[`, "graph_attrs")))
  names <- vertex_attr(graph, "name")
  if (anyDuplicated(names, incomparables = NA)) {
    warn_user("The graphs share vertex names: %s.", show_values(unique(names[duplicated(names)])))
  }
  graph
}

#' @rdname union
#' @export
`%u%` <- function(x, y) union(x, y)

#' @rdname union
#' @export
`%s%` <- function(x, y) intersection(x, y)

#' @rdname union
#' @export
`%m%` <- function(x, y) difference(x, y)

#' @rdname union
#' @export
`%c%` <- function(x, y) compose(x, y)

#' @rdname union
#' @export
`%du%` <- function(x, y) disjoint_union(x, y)
