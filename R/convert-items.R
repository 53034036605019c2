# network and graph keep attributes by item: a named list for each vertex or edge.

# A column as a list of values that each keep its class.
column_items <- function(column) {
  if (!is.object(column)) {
    as.list(column)
  } else if (inherits(column, c("factor", "Date", "POSIXct", "difftime", "integer64"))) {
    # The same as their `[` gives, many times sooner.
    lapply(unclass(column), `attributes<-`, attributes(unname(column)))
  } else {
    lapply(seq_along(column), take, column = column)
  }
}

# The reverse: one vector if the values are single and of a kind, and otherwise the list.
items_column <- function(values) {
  values <- unname(values)
  is_known <- !vapply(values, function(value) is.null(value) || identical(value, NA), NA)
  known <- lapply(values[is_known], unname)
  if (!all(vapply(known, is_atomic_or_null, NA), lengths(known) == 1L)) {
    return(values)
  }
  kinds <- unique(lapply(known, function(value) list(is.character(value), attributes(value))))
  if (length(kinds) > 1L && !all(vapply(known, is.factor, NA))) {
    return(values)
  }
  column <- unlist(known) %||% logical()
  if (length(kinds) == 1L) attributes(column) <- kinds[[1L]][[2L]]
  take(column, replace(cumsum(is_known), !is_known, NA))
}

# The attributes of all `items` as columns.
items_attrs <- function(items, combine = items_column) {
  names <- unique(as.character(unlist(lapply(items, names))))
  sapply(names, function(name) combine(lapply(items, `[[`, name)), simplify = FALSE)
}

# Graph attributes whose names the other package keeps for itself go there as `graph.<name>`.
escape_reserved <- function(attrs, reserved) {
  clashes <- sub("^(graph[.])*", "", names(attrs)) %in% reserved
  names(attrs)[clashes] <- sprintf("graph.%s", names(attrs)[clashes])
  attrs
}

unescape_reserved <- function(attrs, reserved) {
  attrs <- attrs[!names(attrs) %in% reserved]
  escaped <- sub("^(graph[.])*", "", names(attrs)) %in% reserved
  names(attrs)[escaped] <- sub("^graph[.]", "", names(attrs)[escaped])
  attrs
}

# Sets the columns `attrs` in the `items`.
with_item_attrs <- function(items, attrs) {
  if (length(attrs) == 0L) {
    return(items)
  }
  set <- function(item, ...) replace(item, names(attrs), list(...))
  .mapply(set, c(list(items), lapply(unname(attrs), column_items)), NULL)
}
