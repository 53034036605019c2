# R runs `V(g)[i]$x <- value` from the inside out, and only the outermost call, `V<-`, sees the
# graph. So `$<-` notes the assignment on the sequence, and `[<-` hands the note outwards.
# The note is igraph's, the attributes `name` and `value`, so either `V<-` works with either `V`.

#' @export
`$.edgewise_sequence` <- function(x, name) {
  column <- attrs_of(sequence_graph(x), sequence_kind(x))[[name]]
  values <- if (is_whole_sequence(x)) guarded_view(column) else take(column, plain_ids(x))
  if (is.list(values) && length(values) == 1L && shows_details(x)) values[[1L]] else values
}

#' @export
`$<-.edgewise_sequence` <- function(x, name, value) {
  if (length(x) == 1L && shows_details(x) && length(value) > 1L) value <- list(value)
  `attr<-`(`attr<-`(x, "name", name), "value", value)
}

has_assignment <- function(x) is_sequence(x) && !is.null(attr(x, "name", exact = TRUE))

#' @export
`[<-.edgewise_sequence` <- function(x, ..., value) {
  if (has_assignment(value)) {
    return(value)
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
  if (!has_assignment(value) || sequence_kind(value) != kind) {
    example <- if (kind == "vertex") "V(g)[i]$color" else "E(g)[i]$color"
    stop_argument(
      "Only attributes of %s can be assigned to.", plural(kind),
      hint = sprintf("Name one, as in `%s <- \"red\"`.", example)
    )
  }
  name <- check_string(attr(value, "name", exact = TRUE), "name")
  set_item_attr(graph, kind, name, attr(value, "value", exact = TRUE), list(value))
}
