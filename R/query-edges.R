#' Edges and their endpoints
#'
#' These lead from edges to their vertices, and back.
#'
#' @param graph A graph.
#' @param es Edges.
#' @param names Whether to give vertex names, if there are any, rather than ids.
#' @param vp Pairs of vertices: listed in turn, or as the two columns of a matrix or data frame.
#' @param directed Whether an edge must lead from the first vertex of a pair to the second.
#' @param error Whether a pair with no edge is an error.
#' @param multi No longer supported.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return
#' * `ends()` and `get.edges()`: a matrix with a row per edge. An undirected edge has its
#'   smaller id first.
#' * `tail_of()` and `head_of()`: the first and the second column, as vertex sequences.
#' * `get_edge_ids()`: the id of an edge between each pair, the latest if there are several,
#'   or 0 if there is none.
#' @section Cost:
#' In proportion to the answer. `get_edge_ids()` builds the graph's index on first use.
#' @examples
#' g <- graph_from_literal(a -+ b -+ c)
#' ends(g, E(g))
#' get_edge_ids(g, c("b", "c", "c", "b"))
#' @export
ends <- function(graph, es, names = TRUE) {
  g <- graph_parts(graph)
  found <- endpoint_matrix(g, chosen_ids(g, "edge", es), names)
  if (!names || is.null(g$vertex_attrs[["name"]])) storage.mode(found) <- "integer"
  found
}

#' @rdname ends
#' @export
get.edges <- function(graph, es, ...) {
  if (is_for_masked("get.edges", graph)) return(call_masked("get.edges", substitute(graph), graph))
  check_dots_empty(...)
  ends(graph, es, names = FALSE)
}

#' @rdname ends
#' @export
tail_of <- function(graph, es) {
  g <- graph_parts(graph)
  new_sequence(g, "vertex", tail_ids(g, chosen_ids(g, "edge", es)))
}

#' @rdname ends
#' @export
head_of <- function(graph, es) {
  g <- graph_parts(graph)
  new_sequence(g, "vertex", head_ids(g, chosen_ids(g, "edge", es)))
}

#' @rdname ends
#' @export
get_edge_ids <- function(graph, vp, directed = TRUE, error = FALSE) {
  g <- graph_parts(graph)
  if (identical(dim(vp), c(2L, 2L)) && is.matrix(vp) && !identical(vp[[2L]], vp[[3L]])) {
    warn_user(
      "`vp` is a 2 by 2 matrix, whose rows, not its columns, are taken as the pairs.",
      hint = "Give a data frame, or a vector that lists the pairs in turn."
    )
  }
  if (is.matrix(vp) && ncol(vp) == 2L) vp <- t(vp)
  ids <- edges_joining(g, vertex_pairs(g, vp, "vp"), check_flag(directed), check_flag(error))
  if (anyNA(ids)) ids[is.na(ids)] <- 0L
  as.double(ids)
}

#' @rdname ends
#' @export
get.edge.ids <- function(graph, vp, directed = TRUE, error = FALSE, multi = FALSE) {
  if (isTRUE(multi)) {
    stop_argument(
      "`multi = TRUE` is not supported.", hint = "`E(g)[a %->% b]` finds all such edges."
    )
  }
  get_edge_ids(graph, vp, directed, error)
}

#' Loops, parallel edges and mutual edges
#'
#' These find the edges that keep a graph from being simple, and those that are returned.
#'
#' @param graph A graph.
#' @param eids The edges to report.
#' @param loops Whether a directed loop counts as mutual.
#' @return
#' * `which_loop()`: whether each edge is a loop. `any_loop()` and `count_loops()` sum that up.
#' * `which_multiple()`: whether an earlier edge has the same endpoints. `any_multiple()` sums
#'   that up.
#' * `count_multiple()`: how many edges have each edge's endpoints.
#' * `which_mutual()`: whether there is an edge the other way; always so if undirected.
#' * `is_simple()`: whether there are neither loops nor parallel edges.
#' @section Cost:
#' Up to a pass over the graph.
#' @seealso [simplify()]
#' @examples
#' g <- make_graph(c(1, 2, 1, 2, 2, 1, 3, 3))
#' data.frame(loop = which_loop(g), copies = count_multiple(g), mutual = which_mutual(g))
#' @export
which_loop <- function(graph, eids = E(graph)) {
  g <- graph_parts(graph)
  ids <- if (!missing(eids)) chosen_ids(g, "edge", eids)
  take(g$from, ids) == take(g$to, ids)
}

#' @rdname which_loop
#' @export
any_loop <- function(graph) rs_has_loop(graph_parts(graph))

#' @rdname which_loop
#' @export
count_loops <- function(graph) if (any_loop(graph)) as.double(sum(which_loop(graph))) else 0

#' @rdname which_loop
#' @export
which_multiple <- function(graph, eids = E(graph)) {
  g <- graph_parts(graph)
  rs_is_multiple(g, chosen_ids(g, "edge", eids))
}

#' @rdname which_loop
#' @export
any_multiple <- function(graph) rs_has_multiple(graph_parts(graph))

#' @rdname which_loop
#' @export
count_multiple <- function(graph, eids = E(graph)) {
  g <- graph_parts(graph)
  rs_multiplicity(g, chosen_ids(g, "edge", eids))
}

#' @rdname which_loop
#' @export
which_mutual <- function(graph, eids = E(graph), loops = TRUE) {
  g <- graph_parts(graph)
  rs_is_mutual(g, chosen_ids(g, "edge", eids), check_flag(loops))
}

#' @rdname which_loop
#' @export
is_simple <- function(graph) !any_loop(graph) && !any_multiple(graph)
