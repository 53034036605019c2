# Small steps on vectors, matrices and tables that know nothing of graphs.

`%||%` <- function(x, y) if (is.null(x)) y else x

# rlang has these two, but takes longer to load than most graphs take to read.
is_string <- function(x) is.character(x) && length(x) == 1L && !is.na(x)

# From R 4.4, is.atomic(NULL) is FALSE.
is_atomic_or_null <- function(x) is.null(x) || is.atomic(x)

is_one_na <- function(x) is.atomic(x) && length(x) == 1L && is.na(x)

names_of <- function(x) {
  given <- names(x) %||% character(length(x))
  if (anyNA(given)) replace(given, is.na(given), "") else given
}

recycled <- function(value, count) {
  if (length(value) == count) value else take(value, rep_len(seq_along(value), count))
}

or_else <- function(x, other) {
  missing <- if (anyNA(x)) which(is.na(x))
  if (length(missing)) x[missing] <- if (length(other) == 1L) other else other[missing]
  x
}

# NULL if nothing is finite.
finite_range <- function(...) {
  limits <- unlist(lapply(Filter(length, list(...)), rs_finite_range))
  if (length(limits)) range(limits)
}

clamped <- function(x, low, high) pmin(pmax(x, low), high)

rows <- function(matrix, which) matrix[which, , drop = FALSE]

# Maps the range `from` linearly onto `to`. A range of one value goes to the middle.
rescaled <- function(x, to, from = if (length(x)) limits_of(x) else 0:1) {
  span <- from[[2L]] - from[[1L]]
  # With no name for the fractions, R works on one vector in place.
  to[[1L]] + (to[[2L]] - to[[1L]]) *
    if (from[[1L]] == from[[2L]]) 0 * x + 0.5 else (x - from[[1L]]) / span
}

# The same as `range()`, which copies its argument.
limits_of <- function(x) c(min(x), max(x))

# igraph gives some counts as integers; those that do not fit stay doubles.
integer_if_small <- function(count) if (count <= .Machine$integer.max) as.integer(count) else count

new_data_frame <- function(columns, row_count, row_names = NULL) {
  columns <- lapply(columns, own_copy)
  names(columns) <- names(columns) %||% character()
  structure(columns, class = "data.frame", row.names = row_names %||% .set_row_names(row_count))
}

# Adds a copy of each element whose name has an underscore, with dots instead, as igraph has both.
with_dotted_names <- function(x) {
  has_underscore <- grepl("_", names(x), fixed = TRUE)
  c(x, stats::setNames(x[has_underscore], chartr("_", ".", names(x)[has_underscore])))
}
