# R runs `V(g)[i]$x <- value` from the inside out, and only the outermost call, `V<-`, sees the
# graph. So `$<-` notes the assignment on the sequence, and `[<-` hands the note outwards.

#' @export
`$.edgewise_sequence` <- function(x, name) {
  column <- attrs_of(sequence_graph(x), sequence_kind(x))[[name]]
  values <- if (is_whole_sequence(x)) column else take(column, plain_ids(x))
  if (is.list(values) && length(values) == 1L && shows_details(x)) values[[1L]] else values
}

#' @export
`$<-.edgewise_sequence` <- function(x, name, value) {
  if (length(x) == 1L && shows_details(x) && length(value) > 1L) value <- list(value)
  `attr<-`(x, "assignment", list(target = x, values = stats::setNames(list(value), name)))
}

#' @export
`[<-.edgewise_sequence` <- function(x, ..., value) {
  assignment <- attr(value, "assignment")
  if (is_sequence(value) && !is.null(assignment)) {
    return(`attr<-`(x, "assignment", assignment))
  }
  g <- sequence_graph(x)
  kind <- sequence_kind(x)
  ids <- bare_ids(x)
  new_ids <- item_ids(g, kind, value, na_ok = TRUE)
  refusing_as("selection", "Cannot assign to the sequence: %s.", ids[...] <- new_ids)
  new_sequence(g, kind, ids)
}

#' @export
`[[<-.edgewise_sequence` <- `[<-.edgewise_sequence`

apply_assignment <- function(graph, kind, value) {
  assignment <- attr(value, "assignment")
  if (!is_sequence(value) || sequence_kind(value) != kind || is.null(assignment)) {
    example <- if (kind == "vertex") "V(g)[i]$color" else "E(g)[i]$color"
    stop_argument(
      "Only attributes of %s can be assigned to.", plural(kind),
      hint = sprintf("Name one, as in `%s <- \"red\"`.", example)
    )
  }
  set_item_attrs(graph, kind, assignment$values, assignment$target)
}
