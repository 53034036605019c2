# A column is the vector that holds one attribute of all vertices or edges. These helpers
# keep its class.

take <- function(column, ids) {
  if (is.null(ids)) {
    return(column)
  }
  if (!is.object(column)) {
    return(column[ids])
  }
  # Without bit64's method, `[` would return the bits as doubles.
  if (inherits(column, "integer64")) requireNamespace("bit64", quietly = TRUE)
  taken <- column[ids]
  # A class with no method for `[` loses its attributes. The names are already those of `ids`.
  if (!is.object(taken)) mostattributes(taken) <- `[[<-`(attributes(column), "names", names(taken))
  taken
}

take_rows <- function(attrs, ids) if (length(attrs)) lapply(attrs, take, ids) else attrs

# The rows of each of many vectors of ids.
split_rows <- function(attrs, lists) {
  split_column <- function(column) {
    .mapply(if (is.object(column)) take else .subset, list(list(column), lists), NULL)
  }
  if (length(attrs)) .mapply(list, lapply(attrs, split_column), NULL) else list(no_attrs)
}

# A copy of a column or a table. data.table edits columns in place, bypassing R's copy-on-write, so
# a graph copies what it is given, and hands out nothing that it holds.
own_copy <- function(x) {
  is_plain <- (is.double(x) || is.integer(x)) && is.null(attributes(x))
  if (is_plain) rs_copy_numbers(x) else rlang::duplicate(x, shallow = !is.data.frame(x))
}

# A copy-on-write view of a vector, made in constant time. Setting attributes makes R copy a short
# vector, and wrap a long one in a view that copies itself before it is written to.
guarded_view <- function(x) {
  if (is.null(x)) x else `attributes<-`(x, attributes(x))
}

# Lengthens each column with missing values.
pad_rows <- function(attrs, count, added) {
  take_rows(attrs, c(seq_len(count), rep(NA_integer_, added)))
}

as_column <- function(value) {
  if (is.atomic(value) && is.null(attributes(value))) {
    return(value)
  }
  if (is_sequence(value)) {
    return(plain_ids(value))
  }
  if (is_igraph(value) || !(is_atomic_or_null(value) || is.list(value))) {
    return(list(value))
  }
  if (inherits(value, "POSIXlt")) value <- as.POSIXct(value)
  if (inherits(value, "AsIs")) oldClass(value) <- setdiff(oldClass(value), "AsIs")
  if (is.data.frame(value)) value <- as.list(value)
  if (is.array(value)) value <- if (is.table(value)) as.vector(value) else c(value)
  if (!is.null(names(value))) names(value) <- NULL
  value
}

# Sets an attribute of the items `ids` (NULL: all) among `count`.
set_column <- function(attrs, name, ids, value, count, kind) {
  if (is.null(value)) {
    return(attrs)
  }
  value <- as_column(value)
  if (name == "name" && is.character(value)) value <- as_utf8(value)
  wanted <- if (is.null(ids)) count else length(ids)
  if (length(value) != wanted && length(value) != 1L) {
    stop_argument(
      "Attribute %s needs one value, or one per chosen %s (%.0f), not %.0f.",
      show_values(name), kind, wanted, length(value)
    )
  }
  attrs[[name]] <- if (!is.null(ids)) {
    put(attrs[[name]] %||% take(value, rep(NA_integer_, count)), ids, value, name)
  } else if (length(value) == count) {
    own_copy(value)
  } else {
    take(value, rep(1L, count))
  }
  attrs
}

set_columns <- function(attrs, values, ids, count, kind) {
  if (anyDuplicated(names(check_all_named(values, "The attributes")))) {
    warn_user(
      "Attribute %s is given twice, and only the last is kept.",
      show_values(unique(names(values)[duplicated(names(values))]))
    )
  }
  for (i in seq_along(values)) {
    attrs <- set_column(attrs, names(values)[[i]], ids, values[[i]], count, kind)
  }
  attrs
}

# `column[ids] <- value`, where R's own rules would lose a label or a class.
put <- function(column, ids, value, name) {
  if (!is.object(column) && !is.object(value) && is.raw(column) == is.raw(value)) {
    column[ids] <- value
    return(column)
  }
  if (is.factor(column) && is_atomic_or_null(value)) {
    levels(column) <- base::union(levels(column), levels(value) %||% as_label(value[!is.na(value)]))
    value <- as_label(value)
  } else if (!is.object(column) && is_atomic_or_null(column) && all(is.na(column))) {
    column <- take(value, rep(NA_integer_, length(column)))
  } else if (!is.object(column) && is.list(column)) {
    value <- as.list(value)
  } else if (is.factor(value) || is.character(column)) {
    value <- as.character(value)
  }
  tryCatch(`[<-`(column, ids, value = value), error = function(error) {
    stop_argument(
      "Attribute %s holds <%s> values, and cannot take %s.",
      show_values(name), class(column)[[1L]], describe(value)
    )
  })
}

# Stacks attribute lists that have `counts` rows; an attribute that one lacks is missing there.
stack_rows <- function(tables, counts) {
  starts <- cumsum(counts) - counts
  all_names <- unique(unlist(lapply(tables, names)))
  stack_column <- function(name) {
    columns <- lapply(tables, `[[`, name)
    present <- which(!vapply(columns, is.null, NA))
    first <- columns[[present[[1L]]]]
    ids <- sequence(counts[present], starts[present] + 1)
    blank <- take(first, rep(NA_integer_, sum(counts)))
    if (!any(vapply(columns, is.object, NA))) {
      return(put(blank, ids, do.call(c, unname(columns)), name))
    }
    for (i in present) blank <- put(blank, starts[[i]] + seq_len(counts[[i]]), columns[[i]], name)
    blank
  }
  sapply(all_names, stack_column, simplify = FALSE)
}

existing_attr <- function(g, kind, name) {
  attrs <- if (kind == "graph") g$graph_attrs else attrs_of(g, kind)
  if (!name %in% names(attrs)) {
    stop_argument(
      "The graph has no %s attribute %s.", kind, show_values(name),
      hint = if (length(attrs)) sprintf("It has %s.", show_values(names(attrs), 10L))
    )
  }
  attrs[[name]]
}
