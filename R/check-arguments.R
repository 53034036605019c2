# Each check returns its argument in the form that the bridge takes.

check_flag <- function(x, name = deparse(substitute(x))) {
  if (!(is.logical(x) || is.numeric(x)) || length(x) != 1L || is.na(x)) {
    stop_argument("`%s` must be TRUE or FALSE, not %s.", name, describe(x))
  }
  as.logical(x)
}

check_string <- function(x, name = deparse(substitute(x))) {
  if (!is_string(x) || !nzchar(x)) {
    stop_argument("`%s` must be a single, non-empty string, not %s.", name, describe(x))
  }
  as_utf8(as.vector(x))
}

check_number <- function(x, min = -Inf, max = Inf, name = deparse(substitute(x))) {
  if (!is.numeric(x) || length(x) != 1L || is.na(x) || x < min || x > max) {
    stop_argument("`%s` must be a number%s, not %s.", name, range_text(min, max), describe(x))
  }
  as.double(x)
}

check_finite <- function(x, min = -Inf, name = deparse(substitute(x))) {
  if (!is.finite(check_number(x, min, name = name))) stop_argument("`%s` must be finite.", name)
  as.double(x)
}

check_positive <- function(x, name = deparse(substitute(x))) {
  if (check_finite(x, name = name) <= 0) {
    stop_argument("`%s` must be above zero, not %s.", name, describe(x))
  }
  as.double(x)
}

check_fraction <- function(x, name = deparse(substitute(x))) {
  if (check_number(x, 0, 1, name) %in% 0:1) stop_argument("`%s` must lie between 0 and 1.", name)
  as.double(x)
}

check_count <- function(x, min = 0, max = 2^53, name = deparse(substitute(x))) {
  if (!is.numeric(x) || length(x) != 1L || is.na(x) || !is_whole_within(x, min, max)) {
    stop_argument("`%s` must be a whole number%s, not %s.", name, range_text(min, max), describe(x))
  }
  as.double(x)
}

# For the counts in which igraph rounds a fraction down, such as `steps = n / 2`.
check_rounded_count <- function(x, min = 0, max = 2^53, name = deparse(substitute(x))) {
  check_count(if (is.numeric(x) && !is.object(x)) floor(x) else x, min, max, name)
}

check_whole_numbers <- function(x, min = -2^53, max = 2^53, name = deparse(substitute(x))) {
  if (!is.numeric(x) && !is.null(x)) {
    stop_argument("`%s` must be numeric, not %s.", name, describe(x))
  }
  values <- as.double(x)
  if (!rs_are_whole(values, min, max)) {
    bad <- match(FALSE, is_whole_within(values, min, max) %in% TRUE)
    stop_argument(
      "`%s` must hold whole numbers%s, but element %.0f is %s.",
      name, range_text(min, max), bad, describe(values[[bad]])
    )
  }
  values
}

# One number for each of `count` things.
check_numbers <- function(x, count, unit, name = deparse(substitute(x)), na_ok = FALSE) {
  if (!is.numeric(x) && !is.logical(x) && !inherits(x, "difftime")) {
    stop_argument("`%s` must be numeric, not %s.", name, describe(x))
  }
  if (length(x) != count) {
    stop_argument("`%s` must have one value per %s (%.0f), not %.0f.", name, unit, count, length(x))
  }
  if (!na_ok && anyNA(x)) {
    stop_argument("`%s` is missing for %s %s.", name, unit, show_values(which(is.na(x))))
  }
  as.double(x)
}

one_or_each <- function(x, count, unit, name) {
  check_numbers(if (is.atomic(x) && length(x) == 1L) rep(x, count) else x, count, unit, name)
}

per_vertex <- function(g, x, name = deparse(substitute(x))) {
  one_or_each(in_vertex_order(g, x), g$n, "vertex", name)
}

# One number for each vertex.
vertex_numbers <- function(g, x, name = deparse(substitute(x)), na_ok = FALSE) {
  check_numbers(in_vertex_order(g, x), g$n, "vertex", name, na_ok)
}

# Weights for random draws. Those of an attachment kernel need not be `finite`, since it may
# overflow at degrees that no vertex reaches.
check_sampling_weights <- function(x, count, unit, name, finite = TRUE) {
  values <- check_numbers(x, count, unit, name)
  wrong <- values[values < 0 | (finite & values == Inf)]
  if (length(wrong)) {
    stop_argument("`%s` must be finite and not negative, unlike %s.", name, show_values(wrong))
  }
  values
}

check_probabilities <- function(x, count, unit, name) {
  values <- check_numbers(x, count, unit, name)
  wrong <- values[values < 0 | values > 1]
  if (length(wrong)) stop_argument("`%s` must be from 0 to 1, unlike %s.", name, show_values(wrong))
  values
}

# A number of vertices or of edges.
check_size <- function(x, min = 0, name = deparse(substitute(x))) {
  check_count(x, min, .Machine$integer.max - 1, name)
}

is_whole_within <- function(x, min, max) x == trunc(x) & x >= min & x <= max

range_text <- function(min, max) {
  if (max < 2^53) {
    sprintf(" from %s to %s", as_label(min), as_label(max))
  } else if (min > -2^53) {
    sprintf(" of at least %s", as_label(min))
  } else {
    ""
  }
}

# Like match.arg(), but ignoring case as igraph does. `choices` defaults to the caller's default.
match_choice <- function(x, choices = NULL, name = as.character(substitute(x))) {
  if (is.null(choices)) choices <- eval(formals(sys.function(sys.parent()))[[name]], baseenv())
  # The default, or a choice in full, is told by primitives alone, which is several times quicker.
  is_plain <- is.character(x) && is.null(attributes(x)) && !anyNA(x)
  if (is_plain && (length(x) == 1L || length(x) == length(choices))) {
    is_same <- x == choices
    if (if (length(x) == 1L) any(is_same) else all(is_same)) return(choices[is_same][[1L]])
  }
  match_choice_loosely(x, choices, name)
}

match_choice_loosely <- function(x, choices, name) {
  if (is.character(x) && length(x) == 1L) {
    found <- pmatch(tolower(x), tolower(choices))
    if (!is.na(found)) return(choices[[found]])
  } else if (is.null(x) || identical(x, choices[seq_len(max(length(x), 1L))])) {
    return(choices[[1L]])
  } else if (is.character(x) && setequal(x, choices)) {
    return(x[[1L]])
  }
  stop_argument("`%s` must be one of %s, not %s.", name, show_values(choices, Inf), describe(x))
}

check_options <- function(given, known) {
  unknown <- if (length(given)) setdiff(names_of(given), known)
  if (length(unknown)) {
    stop_argument(
      "Unknown argument: %s.", enumerate(ifelse(unknown == "", "one with no name", unknown)),
      hint = sprintf("These can be given by name: %s.", enumerate(known))
    )
  }
}

check_dots_empty <- function(...) {
  if (...length() > 0L) {
    given <- ...names() %||% character(...length())
    given <- ifelse(is.na(given) | given == "", "one with no name", sprintf("`%s`", given))
    stop_argument(
      "Unknown argument: %s.", enumerate(given),
      hint = "Arguments that follow `...` must be given by their full names."
    )
  }
}

# A list of these arguments of the caller's by name, without those that the user left out.
supplied <- function(...) {
  caller <- parent.frame()
  names <- as.character(substitute(list(...)))[-1L]
  values <- no_attrs
  for (i in seq_along(names)) {
    if (!eval(call("missing", names[[i]]), caller)) values[names[[i]]] <- list(...elt(i))
  }
  values
}

# ARPACK's settings, which tune a solver that we do not use. igraph also takes a function for them.
check_arpack_options <- function(options) {
  if (!is.null(options) && !is.list(options) && !is.function(options)) {
    stop_argument("`options` must be a list like `arpack_defaults()`, not %s.", describe(options))
  }
  options
}

# For a package in Suggests.
check_installed <- function(package) {
  if (!requireNamespace(package, quietly = TRUE)) {
    raise(
      "missing_package", "This needs the package %s, which is not installed.", package,
      hint = if (package != "graph") sprintf("Install it with `install.packages(\"%s\")`.", package)
    )
  }
}

# For an argument that older scripts give by position, where the dots now are.
value_in_dots <- function(...) {
  if (...length() == 1L && is.null(...names())) ..1 else check_dots_empty(...)
}

check_all_named <- function(values, what) {
  if (!is.list(values) || !all(nzchar(names_of(values)))) {
    stop_argument("%s must be a list in which every element has a name.", what)
  }
  values
}

# Returns a matrix of doubles, unless a row has a missing or infinite value.
check_finite_rows <- function(x, name) {
  rows <- if (!is.finite(sum(x))) unname(which(rowSums(!is.finite(x)) > 0))
  if (length(rows) == 0L) {
    return(x)
  }
  labels <- if (is.null(rownames(x))) "" else sprintf(" (%s)", show_values(rownames(x)[rows]))
  stop_argument(
    "`%s` must hold finite numbers, unlike row %s%s.", name, show_values(rows), labels,
    hint = "Fill in the missing or infinite values."
  )
}
