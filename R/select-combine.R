# Sequences as vectors: joining, reordering and arithmetic.

# Applies `operation` to the ids of sequences of one graph.
combine_sequences <- function(sequences, operation) {
  first <- sequences[[1L]]
  g <- sequence_graph(first)
  kind <- sequence_kind(first)
  ids <- lapply(unname(sequences), function(x) {
    if (is_sequence(x) && sequence_kind(x) != kind) {
      stop_argument("Cannot combine a vertex sequence with an edge sequence.")
    }
    item_ids(g, kind, x, na_ok = is_sequence(x))
  })
  new_sequence(g, kind, operation(ids))
}

#' @export
c.edgewise_sequence <- function(..., recursive = FALSE) combine_sequences(list(...), unlist)

#' @export
unique.edgewise_sequence <- function(x, incomparables = FALSE, ...) {
  combine_sequences(list(x), function(ids) unique(ids[[1L]], incomparables, ...))
}

#' @export
rev.edgewise_sequence <- function(x) combine_sequences(list(x), function(ids) rev(ids[[1L]]))

#' @export
rep.edgewise_sequence <- function(x, ...) {
  combine_sequences(list(x), function(ids) rep(ids[[1L]], ...))
}

#' @export
as.list.edgewise_sequence <- function(x, ...) {
  ids <- as.list(plain_ids(x))
  `names<-`(sequence_results(sequence_graph(x), sequence_kind(x), ids), names(x))
}

#' @export
as.data.frame.edgewise_sequence <- function(x, ..., nm = deparse1(substitute(x))) {
  as.data.frame(bare_ids(x), ..., nm = nm)
}

#' @export
xtfrm.edgewise_sequence <- function(x) plain_ids(x)

# The result of arithmetic is a number, no longer a vertex or an edge.
#' @export
Ops.edgewise_sequence <- function(e1, e2) {
  operator <- get(.Generic, baseenv())
  if (missing(e2)) operator(bare_ids(e1)) else operator(bare_ids(e1), bare_ids(e2))
}

bare_ids <- function(x) if (is_sequence(x)) stats::setNames(plain_ids(x), names(x)) else x

utils::globalVariables(".Generic")
