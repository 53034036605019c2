#' Graphs to and from data frames
#'
#' A column called `weight` becomes the weights.
#'
#' @param d A data frame with a row per edge. The first two columns name its endpoints, and the
#'   others become edge attributes. Numbers and factors count as the text that they show, so
#'   `100000` and `100000L` are one vertex.
#' @param directed Whether the graph is directed.
#' @param vertices `NULL`, or a data frame with a row per vertex. The first column holds the
#'   names, which must include all those in `d`, and the others become vertex attributes.
#' @param x,graph A graph.
#' @param what Which table to return.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return `graph_from_data_frame()` returns a graph. `as_data_frame()` returns a data frame,
#'   or a list of two. `as_long_data_frame()` returns a row per edge, with the attributes of
#'   both endpoints.
#' @section Cost:
#' Linear in the size of the tables.
#' @family conversions
#' @examples
#' ties <- data.frame(from = c("ann", "bo"), to = c("bo", "cy"), since = c(2019, 2021))
#' people <- data.frame(name = c("ann", "bo", "cy", "dee"), age = c(31, 25, 40, 58))
#' g <- graph_from_data_frame(ties, directed = FALSE, vertices = people)
#' as_data_frame(g, what = "both")
#' @export
graph_from_data_frame <- function(d, directed = TRUE, vertices = NULL) {
  d <- check_table(d, 2L)
  if (!is.null(endpoint_columns(names(d)))) {
    warn_user(
      "The endpoints are the first two columns, %s, though there are columns `from` and `to`.",
      show_values(names(d)[1:2]),
      hint = "Put those first, or use `as_edgewise()`, which goes by their names."
    )
  }
  # Missing text is quicker to find among the distinct labels than among the rows.
  is_text <- is.character(d[[1L]]) && is.character(d[[2L]])
  if (!is_text) check_no_missing(d[1:2], "d", "endpoint")
  if (!is.null(vertices)) {
    vertices <- check_table(vertices, 1L)
    check_no_missing(vertices[1L], "vertices", "name")
    check_distinct_names(vertices[[1L]])
  }
  found <- labelled_edges(vertices[[1L]] %||% character(), d[[1L]], d[[2L]], check_flag(directed))
  if (is_text && anyNA(found$labels)) check_no_missing(d[1:2], "d", "endpoint")
  if (!is.null(vertices)) check_endpoints_listed(found, length(vertices[[1L]]))
  vertex_attrs <- set_columns(
    list(name = found$labels), as.list(vertices[-1L]), NULL, found$topology$n, "vertex"
  )
  edge_attrs <- set_columns(no_attrs, d[-(1:2)], NULL, length(d[[1L]]), "edge")
  new_graph(found$topology, NULL, vertex_attrs, edge_attrs)
}

# The places of the columns called `from` and `to`, unless they are missing or already come first.
endpoint_columns <- function(names) {
  places <- match(c("from", "to"), tolower(names))
  if (!anyNA(places) && !identical(places, 1:2)) places
}

# The columns of a table, as a plain list.
check_table <- function(x, min_columns, name = deparse(substitute(x))) {
  force(name)
  if (!is.data.frame(x)) {
    x <- tryCatch(as.data.frame(x), error = function(error) {
      stop_argument("`%s` must be a data frame, not %s.", name, describe(x))
    })
  }
  if (length(x) < min_columns) {
    stop_argument("`%s` must have at least %d columns, not %d.", name, min_columns, length(x))
  }
  columns <- as.list(x)
  attributes(columns) <- list(names = names(x))
  unnamed <- !nzchar(names(columns))
  names(columns)[unnamed] <- paste0("V", which(unnamed))
  columns
}

check_no_missing <- function(columns, name, what) {
  if (any(vapply(columns, anyNA, NA))) {
    rows <- which(Reduce(`|`, lapply(columns, is.na)))
    stop_argument("`%s` has a missing %s in row %s.", name, what, show_values(rows))
  }
}

check_distinct_names <- function(names) {
  if (anyDuplicated(names)) {
    rows <- which(duplicated(names))
    stop_argument("`vertices` repeats the name %s.", with_rows(as_label(names[rows]), rows))
  }
}

# Endpoints that `vertices` lacks have been numbered after those that it lists.
check_endpoints_listed <- function(found, listed) {
  if (found$topology$n > listed) {
    absent <- seq(listed + 1L, found$topology$n)
    first_rows <- function(ids) match(absent, ids)
    edges <- found$topology
    rows <- pmin(first_rows(tail_ids(edges)), first_rows(head_ids(edges)), na.rm = TRUE)
    raise(
      "selection", "Some endpoints in `d` are not in `vertices`: %s.",
      with_rows(found$labels[absent][order(rows)], sort(rows)),
      hint = "Add them to the first column of `vertices`, or drop those rows of `d`."
    )
  }
}

with_rows <- function(labels, rows) {
  shown <- utils::head(seq_along(rows), 10L)
  quoted <- encodeString(labels[shown], quote = "\"")
  enumerate(sprintf("%s (row %d)", quoted, rows[shown]), length(rows))
}

#' @rdname graph_from_data_frame
#' @export
as_data_frame <- function(x, what = c("edges", "vertices", "both"), ...) {
  if (is_for_masked("as_data_frame", x)) return(call_masked("as_data_frame", substitute(x), x))
  check_dots_empty(...)
  g <- graph_parts(x)
  what <- match_choice(what)
  if (what == "both" && g$n > 0L && is.null(g$vertex_attrs[["name"]])) {
    inform_once(
      "unnamed_tables",
      "The vertices have no names, so `graph_from_data_frame()` cannot put these tables together.",
      hint = "Give the list to `as_edgewise()`, or first set `V(g)$name <- seq_len(vcount(g))`."
    )
  }
  switch(what,
    edges = edge_table(g),
    vertices = vertex_table(g),
    both = list(vertices = vertex_table(g), edges = edge_table(g))
  )
}

edge_table <- function(g) {
  ends <- list(from = endpoint_labels(g, tail_ids(g)), to = endpoint_labels(g, head_ids(g)))
  new_data_frame(c(ends, g$edge_attrs), length(g$from))
}

vertex_table <- function(g) {
  names <- vertex_names(g)
  new_data_frame(g$vertex_attrs, g$n, if (are_distinct(names)) own_copy(names))
}

are_distinct <- function(names) length(names) > 0L && !anyNA(names) && !anyDuplicated(names)

# Vertices by name if they have names, and otherwise by id.
endpoint_labels <- function(g, ids) take(g$vertex_attrs[["name"]], ids) %||% as.double(ids)

#' @rdname graph_from_data_frame
#' @export
as_long_data_frame <- function(graph) {
  g <- graph_parts(graph)
  ends <- list(from = as.double(tail_ids(g)), to = as.double(head_ids(g)))
  end_attrs <- function(end) {
    attrs <- take_rows(g$vertex_attrs, ends[[end]])
    stats::setNames(attrs, sprintf("%s_%s", end, names(attrs)))
  }
  new_data_frame(c(ends, g$edge_attrs, end_attrs("from"), end_attrs("to")), length(g$from))
}
