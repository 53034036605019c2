# Attributes on their way to and from a file.

# `x` as one of the vectors that files hold, or NULL if there is none like it.
file_vector <- function(x) {
  if (inherits(x, "POSIXlt")) x <- as.POSIXct(x)
  if (!is.atomic(x) || is.null(x) || length(dim(x)) > 1L) {
    NULL
  } else if (inherits(x, "Date")) {
    .Date(as.double(x))
  } else if (inherits(x, "POSIXct")) {
    .POSIXct(as.double(x), attr(x, "tzone")[1L])
  } else if (is.factor(x) || is.complex(x) || is.raw(x)) {
    as.character(x)
  } else {
    x
  }
}

# Like file_vector(), but a list of such vectors will do too.
file_column <- function(x) {
  if (!is.list(x) || inherits(x, "POSIXlt")) {
    return(file_vector(x))
  }
  if (is.object(x)) {
    return(NULL)
  }
  rows <- lapply(x, file_vector)
  if (all(lengths(rows) == lengths(x))) rows
}

# Whether file_column() drops something: levels, units, names or another class.
loses_class <- function(x) {
  if (is.list(x) && !is.object(x)) {
    return(!is.null(names(x)) || any(vapply(x, loses_class, NA)))
  }
  kept <- !is.object(x) || inherits(x, c("Date", "POSIXt", "integer64", "membership"))
  !kept || is.complex(x) || is.raw(x) || (is.atomic(x) && !is.null(names(x)))
}

# The graph's attributes as the bridge takes them, and warnings about those that had to change.
file_columns <- function(g, keeps_factors = FALSE) {
  attrs <- list(graph = g$graph_attrs, vertex = g$vertex_attrs, edge = g$edge_attrs)
  is_kept <- function(x) keeps_factors && is.factor(x)
  columns <- lapply(attrs, lapply, function(x) if (is_kept(x)) x else file_column(x))
  held <- lapply(columns, function(scope) !vapply(scope, is.null, NA))
  is_changed <- function(x) !is_kept(x) && loses_class(x)
  changed <- Map(function(scope, held) held & vapply(scope, is_changed, NA), attrs, held)
  mention <- function(template, chosen) {
    chosen <- Filter(any, chosen)
    listed <- vapply(chosen, function(flags) show_values(names(flags)[flags], 12L), "")
    listed <- paste(names(chosen), "attribute", listed, collapse = "; ")
    if (length(chosen)) sprintf(template, listed)
  }
  warnings <- c(
    mention("Left out, as files hold only vectors and lists of vectors: %s.", lapply(held, `!`)),
    mention("Written as plain text or numbers, without class, levels or names: %s.", changed)
  )
  c(Map(`[`, columns, held), list(warnings = warnings))
}

# Each value, or each list of values, as one string.
as_one_text <- function(x) {
  one <- function(items) if (length(items)) toString(as_label(items)) else NA_character_
  if (is.list(x)) vapply(x, one, "") else as_label(x)
}

has_int64 <- function() requireNamespace("bit64", quietly = TRUE)

graph_of_result <- function(result) {
  tell_notes(result)
  if (result$has_integer_names) result$vertex$name <- lazy_digits(result$vertex$name)
  new_graph(result$topology, result$graph, result$vertex, result$edge)
}

# R makes these strings only when they are used. Without `scipen`, R 4.2 would make 1e+05.
lazy_digits <- function(integers) {
  old <- options(scipen = 100L)
  on.exit(options(old))
  as.character(integers)
}

tell_notes <- function(result) {
  for (text in result$messages) inform_user("%s", text)
  for (text in result$warnings) warn_user("%s", text)
}

written_columns <- function(g, keeps_factors = FALSE) {
  c(file_columns(g, keeps_factors), list(provenance = provenance_names(g)))
}

# `write` is the bridge's function for the kind of file.
write_file <- function(g, columns, file, format, options, write = rs_write_graph) {
  result <- write_through_path(file, format, options, function(request) write(g, columns, request))
  tell_notes(result)
}

# The graph attributes in which a constructor has recorded its name and its arguments.
provenance_names <- function(g) {
  own <- names(g$graph_attrs)
  if (!identical(own[1L], "name")) {
    return(character())
  }
  constructors <- grep("^(make|sample|realize)_", getNamespaceExports(topenv()), value = TRUE)
  arguments <- unlist(lapply(mget(constructors, topenv()), function(f) names(formals(f))))
  own[chartr("_", ".", own) %in% c("name", chartr("_", ".", arguments))]
}
