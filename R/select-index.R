#' Picking from a vertex or edge sequence
#'
#' `V(g)[...]` and `E(g)[...]` take positions, names, logical vectors and other sequences.
#' Several indices are joined. Within the brackets, attributes can be used by their names;
#' write `.data$x` to insist on an attribute, and `.env$x` on a variable. `[[ ]]` picks in
#' the same way, and its result prints as a table of all attributes.
#'
#' These helpers work only within the brackets:
#'
#' | In `V(g)[ ]` | Picks the vertices |
#' | --- | --- |
#' | `.nei(v, mode = "all")`, `.innei(v)`, `.outnei(v)` | next to a vertex of `v` |
#' | `.inc(e)`, `.from(e)`, `.to(e)` | at either end, the tail or the head of an edge of `e` |
#'
#' | In `E(g)[ ]` | Picks the edges |
#' | --- | --- |
#' | `.inc(v)`, `.from(v)`, `.to(v)` | that touch, leave or enter a vertex of `v` |
#' | `f %--% t` | between the two sets of vertices, in either direction |
#' | `f %->% t`, `t %<-% f` | from the set `f` to the set `t` |
#'
#' @param x A vertex or edge sequence.
#' @param ... Indices. A factor picks by its labels.
#' @param na_ok Whether an index that picks nothing gives `NA`, rather than an error.
#' @param f,t,value Sets of vertices.
#' @return A sequence.
#' @section Cost:
#' Positions and names cost what they pick. A condition takes a pass over the sequence.
#' @name sequence-indexing
#' @examples
#' g <- graph_from_literal(a -+ b -+ c -+ a, c -+ d)
#' E(g)$weight <- 1:4
#' V(g)[.outnei("c")]
#' E(g)["c" %->% c("a", "d") & weight > 3]
#' E(g)[[1:2]]
#' @export
`[.edgewise_sequence` <- function(x, ..., na_ok = FALSE) {
  indices <- rlang::enquos0(...)
  if (!is.null(names(indices))) indices <- indices[names(indices) != "drop"]
  g <- sequence_graph(x)
  kind <- sequence_kind(x)
  ids <- NULL
  for (index in indices) {
    if (rlang::quo_is_missing(index)) next
    ids <- c(ids, pick(x, g, kind, eval_index(index, x, g, kind), na_ok))
  }
  if (is.null(ids)) x else new_sequence(g, kind, ids)
}

#' @rdname sequence-indexing
#' @export
`[[.edgewise_sequence` <- function(x, ...) `attr<-`(x[...], "details", TRUE)

shows_details <- function(x) !is.null(attr(x, "details"))

# The ids that one evaluated index picks from `x`.
pick <- function(x, g, kind, index, na_ok) {
  if (is.object(index) && is_sequence(index) && sequence_kind(index) == kind) {
    ids <- item_ids(g, kind, index, na_ok)
    return(if (is_whole_sequence(x)) ids else ids[ids %in% plain_ids(x)])
  }
  if (is.object(index) && inherits(index, "edgewise_matches")) {
    ids <- unclass(index)
    return(if (is_whole_sequence(x)) ids else plain_ids(x)[plain_ids(x) %in% ids])
  }
  if (!is.numeric(index) && is_whole_sequence(x)) {
    return(item_ids(g, kind, index, na_ok))
  }
  as.integer(.subset(x, places_in(x, g, kind, index, na_ok)))
}

places_in <- function(x, g, kind, index, na_ok) {
  if (is.numeric(index) || is.null(index)) {
    index <- as.double(index)
    return(positions(index[index != 0 | is.na(index)], length(x), kind, na_ok))
  }
  if (is.logical(index)) {
    # A condition on the whole graph, such as `degree(g) > 2`, may filter a shorter sequence.
    whole_graph <- length(index) != length(x) && length(index) == count_of(g, kind)
    return(positions_where(if (whole_graph) index[plain_ids(x)] else index, length(x), kind, na_ok))
  }
  places <- match(item_ids(g, kind, index, na_ok), plain_ids(x))
  if (is.character(index) && !is.null(names(x))) {
    # A sequence's own names come first: those of a search's `parent` are not its vertices'.
    own <- match(index, names(x))
    places[!is.na(own)] <- own[!is.na(own)]
  }
  if (anyNA(places) && !na_ok) {
    absent <- as.character(index[is.na(places)])
    raise("selection", "The sequence has no %s named %s.", kind, show_values(absent))
  }
  places
}

# Only what the index mentions is put in scope, so that picking costs no more than its answer.
eval_index <- function(index, x, g, kind) {
  expression <- rlang::quo_get_expr(index)
  if (!is.language(expression)) {
    return(expression)
  }
  attrs <- attrs_of(g, kind)
  words <- all.names(expression)
  if (!any(words %in% c(names(attrs), selector_names, ".data", ".env"))) {
    return(eval(expression, rlang::quo_get_env(index)))
  }
  used <- if (".data" %in% words) names(attrs) else words[words %in% names(attrs)]
  scope <- take_rows(attrs[used], if (!is_whole_sequence(x)) plain_ids(x))
  if (any(words %in% selector_names)) {
    # Alone, a selector can name its matches; within a larger condition it must be logical.
    is_alone <- sum(words %in% selector_names) == 1L && words[[1L]] %in% selector_names
    scope <- c(scope, selectors(g, kind, if (!is_alone) plain_ids(x)))
  }
  if (any(words %in% c(".data", ".env"))) {
    return(rlang::eval_tidy(index, scope))
  }
  eval(expression, scope, rlang::quo_get_env(index))
}
