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
#' unless a rule combines it. `disjoint_union()` stacks vertex and edge attributes. To keep every
#' edge of graphs on the same vertices, use [stack_graphs()].
#'
#' For vertex or edge sequences, `union()`, `intersection()` and `difference()` keep the order
#' of first appearance. Anything else is [passed on][other-packages] to the function that ours
#' masks.
#'
#' @param ... Graphs or lists of graphs, or sequences; then any of the arguments below.
#' @param g1,g2,x,y,big,small Graphs.
#' @param byname Whether vertices are matched by name rather than by id. `"auto"` does so if all
#'   the graphs have names.
#' @param keep.all.vertices Whether to keep the vertices that only some of the graphs have.
#' @param vertex.attr.comb,edge.attr.comb How to combine the attributes that several graphs have:
#'   one rule or a list of them, as in [attribute-combination]. The further rule `"rename"` keeps
#'   each graph's values apart, as does having no rule. Only the graphs that have a vertex or an
#'   edge count towards its value.
#' @return A graph, or a sequence.
#' @section Cost:
#' Nearly linear in the size of the graphs and of the result.
#' @examples
#' a <- graph_from_literal(ann - bo - cy)
#' b <- graph_from_literal(bo - cy - dee)
#' a %u% b
#' intersection(a, b, keep.all.vertices = FALSE)
#' E(a)$weight <- 1:2
#' E(b)$weight <- 3:4
#' as_data_frame(union(a, b, edge.attr.comb = "sum"))
#' difference(V(a), V(a)["bo"])
#' @export
union <- function(...) {
  if (...length() > 0L && !is_operand(..1) && masks("union")) {
    return(call_masked("union", first_code(...), ..1))
  }
  UseMethod("union")
}

#' @rdname union
#' @export
intersection <- function(...) {
  if (...length() > 0L && !is_operand(..1) && masks("intersection")) {
    return(call_masked("intersection", first_code(...), ..1))
  }
  UseMethod("intersection")
}

#' @rdname union
#' @export
difference <- function(...) {
  if (...length() > 0L && !is_operand(..1) && masks("difference")) {
    return(call_masked("difference", first_code(...), ..1))
  }
  UseMethod("difference")
}

#' @rdname union
#' @export
union.default <- function(..., byname = "auto", vertex.attr.comb = NULL, edge.attr.comb = NULL) {
  rules <- list(vertex = vertex.attr.comb, edge = edge.attr.comb)
  combine_graphs(operand_graphs(...), "union", byname, rules)
}

#' @rdname union
#' @export
intersection.default <- function(..., byname = "auto", keep.all.vertices = TRUE,
                                 vertex.attr.comb = NULL, edge.attr.comb = NULL) {
  rules <- list(vertex = vertex.attr.comb, edge = edge.attr.comb)
  combine_graphs(operand_graphs(...), "intersection", byname, rules, check_flag(keep.all.vertices))
}

#' @rdname union
#' @export
difference.default <- function(big, small, byname = "auto", ...) {
  check_dots_empty(...)
  graphs <- two_graphs(big, small)
  first <- graphs[[1L]]
  if (matches_by_name(graphs, byname)) {
    # The second graph's names come first, which gives the edges igraph's order.
    graphs <- align_by_name(graphs, Reduce(base::union, lapply(rev(graphs), distinct_vertex_names)))
  }
  keep_edges(first, rs_combine(graphs, "difference")$origins[[1L]])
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
compose <- function(g1, g2, byname = "auto", ..., vertex.attr.comb = NULL, edge.attr.comb = NULL) {
  if ((missing(g1) || is_tidy_code(substitute(g1)) || !holds_graphs(g1)) && masks("compose")) {
    return(call_masked("compose", substitute(g1), g1))
  }
  check_dots_empty(...)
  rules <- list(vertex = vertex.attr.comb, edge = edge.attr.comb)
  combine_graphs(two_graphs(g1, g2), "compose", byname, rules)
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
`%s%` <- function(x, y) {
  if (!is_operand(x) && masks("%s%")) return(call_masked("%s%", substitute(x), x))
  intersection(x, y)
}

#' @rdname union
#' @export
`%m%` <- function(x, y) difference(x, y)

#' @rdname union
#' @export
`%c%` <- function(x, y) {
  if (!is_operand(x) && masks("%c%")) return(call_masked("%c%", substitute(x), x))
  compose(x, y)
}

#' @rdname union
#' @export
`%du%` <- function(x, y) disjoint_union(x, y)
