#' Vertex and edge sequences
#'
#' `V()` and `E()` give the vertices and the edges of a graph, as integer ids that remember
#' their graph. Index them to pick some (see [sequence-indexing]), and use `$` to get or set
#' attributes. A sequence cannot be used with another graph, nor with its own once vertices or
#' edges have been added or deleted.
#'
#' @param graph,x A graph.
#' @param P Pairs of vertices, listed in turn; picks the edge between each pair.
#' @param path Vertices; picks the edges along this path.
#' @param directed Whether `P` and `path` must follow the direction of edges.
#' @param value Used by R for assignments such as `V(g)$color <- "red"`.
#' @param seq A vertex or edge sequence.
#' @return `V()` and `E()` return a sequence. `as_ids()` returns its names if the graph has
#'   any, with an edge written as `"a|b"`, and otherwise its ids.
#' @section Cost:
#' `V()` and `E()` take constant time. A sequence is saved, or sent to another process, with its
#' graph, so that it still knows its attributes there. All sequences of a graph that are saved
#' together share one copy of it; `as_ids()` and `as.integer()` give values that carry none.
#' @examples
#' g <- graph_from_literal(a - b - c - d)
#' V(g)$age <- c(31, 25, 40, 58)
#' V(g)[age > 30]
#' E(g, path = c("a", "b", "c"))$color <- "red"
#' as_ids(E(g)[is.na(color)])
#' @export
V <- function(graph) whole_sequence(graph_parts(graph), "vertex")

#' @rdname V
#' @export
E <- function(graph, P = NULL, path = NULL, directed = TRUE) {
  g <- graph_parts(graph)
  if (is.null(P) && is.null(path)) {
    return(whole_sequence(g, "edge"))
  }
  if (!is.null(P) && !is.null(path)) {
    stop_argument("Give `P` or `path`, not both.")
  }
  pairs <- if (is.null(P)) consecutive_pairs(vertex_ids(g, path)) else vertex_pairs(g, P)
  new_sequence(g, "edge", edges_joining(g, pairs, check_flag(directed), required = TRUE))
}

#' @rdname V
#' @export
`V<-` <- function(x, value) apply_assignment(x, "vertex", value)

#' @rdname V
#' @export
`E<-` <- function(x, path = NULL, P = NULL, directed = NULL, value) {
  apply_assignment(x, "edge", value)
}

#' @rdname V
#' @export
as_ids <- function(seq) {
  if (!is_sequence(seq)) {
    stop_argument("`seq` must be a vertex or edge sequence, not %s.", describe(seq))
  }
  ids <- plain_ids(seq)
  is_ours <- !is.null(attr(seq, "home"))
  if (sequence_kind(seq) == "vertex") {
    # The names of a search's `parent` are those of the vertices that it is for.
    return((if (is_ours) vertex_names(sequence_graph(seq), ids)) %||% names(seq) %||% ids)
  }
  g <- if (is_ours) sequence_graph(seq)
  ends <- named_ends(g)
  labels <- if (is.null(ends)) {
    attr(seq, "vnames")
  } else {
    if (anyNA(ids)) end_names(g, ids) else rs_edge_labels(ends, as.integer(ids))
  }
  names(seq) %||% labels %||% ids
}

end_names <- function(g, ids = NULL) {
  paste(vertex_names(g, tail_ids(g, ids)), vertex_names(g, head_ids(g, ids)), sep = "|")
}

sequence_classes <- list(
  vertex = c("edgewise_vs", "edgewise_sequence", "igraph.vs"),
  edge = c("edgewise_es", "edgewise_sequence", "igraph.es")
)

# `home` is the environment that all sequences of `g` share; `graph`, `is_all` and `vnames` are
# igraph's. Calling `attributes<-` by name keeps 1:n compact.
new_sequence <- function(g, kind, ids, is_all = NULL) {
  ends <- if (kind == "edge") named_ends(g)
  `attributes<-`(ids, list(
    names = item_names(g, kind, if (is.null(is_all)) ids), class = sequence_classes[[kind]],
    home = rs_sequence_home(g), graph = g$id, is_all = is_all,
    vnames = if (!is.null(ends)) rs_edge_labels(ends, ids)
  ))
}

# What the labels of edges, such as "a|b", are made of. NULL if the vertices have no names.
named_ends <- function(g) {
  if (!is.null(g$vertex_attrs[["name"]])) list(vertex_names(g), g$from, g$to)
}

whole_sequence <- function(g, kind) new_sequence(g, kind, seq_len(count_of(g, kind)), TRUE)

# Ids as a function returns them, which an option can make plain.
sequence_result <- function(g, kind, ids) {
  if (settings$return.vs.es) new_sequence(g, kind, ids) else ids
}

# A vertex for each vertex, such as its parent, under the name of the vertex that it is for.
sequence_by_vertex <- function(g, ids) name_by_vertex(sequence_result(g, "vertex", ids), g)

sequence_results <- function(g, kind, lists) {
  if (!settings$return.vs.es) {
    return(lists)
  }
  ends <- if (kind == "edge") named_ends(g)
  rs_as_sequences(lists, item_names(g, kind), ends, new_sequence(g, kind, integer()))
}

# Whether `x` is a vertex or edge sequence, of ours or of igraph's.
is_sequence <- function(x) inherits(x, c("igraph.vs", "igraph.es", "edgewise_sequence"))

# igraph's sequences keep `is_all` through arithmetic, so theirs is not believed.
is_whole_sequence <- function(x) {
  is.integer(x) && !is.null(attr(x, "is_all")) && inherits(x, "edgewise_sequence")
}

sequence_kind <- function(x) if (inherits(x, c("igraph.vs", "edgewise_vs"))) "vertex" else "edge"

# The parts of the graph that a sequence is from.
sequence_graph <- function(x) {
  home <- attr(x, "home")
  if (!is.environment(home)) {
    return(graph_of_igraph_sequence(x))
  }
  # A home that was saved in format 1 does not yet point back to itself.
  if (is.null(home$g[["home"]])) home$g$home <- home
  home$g
}

# igraph's sequences refer weakly to the environment of their graph, which holds it as `me`.
graph_of_igraph_sequence <- function(x) {
  reference <- attr(x, "env")
  graph <- if (rlang::is_weakref(reference)) rlang::wref_key(reference)[["me"]]
  if (is.null(graph)) {
    raise(
      "damaged", "This sequence has lost its graph.",
      hint = "Pick it from the graph again, as in `V(g)[sequence]`."
    )
  }
  graph_parts(graph)
}

# The id of the graph that a sequence is from, or NULL for one that igraph made without any.
sequence_graph_id <- function(x) attr(x, "graph", exact = TRUE) %||% attr(x, "home")$g$id

plain_ids <- function(x) as.integer(unclass(x))

edges_joining <- function(g, pairs, directed, required) {
  ids <- rs_find_edges(g, pairs, directed)
  if (required && anyNA(ids)) {
    ends <- pairs[2L * which(is.na(ids))[[1L]] - 1:0]
    ends <- vertex_names(g, ends) %||% ends
    raise(
      "selection", "There is no edge from %s to %s.", describe(ends[[1L]]), describe(ends[[2L]])
    )
  }
  ids
}

consecutive_pairs <- function(stops) c(rbind(stops[-length(stops)], stops[-1L]))
