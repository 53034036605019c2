# Tables that R opens itself: workbooks, Parquet files and data frames. They reach the bridge as
# frames, and are then read as any other table is.

# The requests for a file and for its table of vertices, which may be NULL, go to `read`.
read_files <- function(file, vertices, format, options, read, is_temporal = FALSE) {
  # A wrong argument is refused before anything is downloaded.
  file_options(options)
  with_local_path(file, function(path, name) {
    own <- c("sheet", "vertex_id")
    opened <- open_table(path, name, format, options[["sheet"]], "edges", vertices)
    defaults <- opened$defaults
    # The ids of a time-stamped table are always names.
    if (is_temporal || "ids" %in% names(options)) defaults[c("ids", "n")] <- NULL
    edge_options <- with_defaults(options[setdiff(names(options), own)], defaults)
    if (!is.null(opened$frame) && tolower(c(format, "")[[1L]]) %in% frame_formats) format <- NULL
    request <- file_request(path, name, format, edge_options, opened$frame)
    with_vertex_table(opened$vertices %||% vertices, options, function(vertex_request, originals) {
      result <- read(request, vertex_request)
      result$edge <- with_classes_of(result$edge, opened$originals)
      result$vertex <- with_classes_of(result$vertex, originals)
      result$graph <- c(result$graph, opened$graph_attrs)
      graph_of_result(result)
    })
  })
}

frame_formats <- c("xlsx", "parquet")

with_defaults <- function(options, defaults) {
  options <- options[!vapply(options, is.null, NA)]
  c(options, defaults[setdiff(names(defaults), names(options))])
}

# Calls `use` with the request for a table of vertices and with that table's own columns.
with_vertex_table <- function(vertices, options, use) {
  if (is.null(vertices) || isFALSE(vertices)) {
    if (!is.null(options[["vertex_id"]])) stop_argument("`vertex_id` needs a table of `vertices`.")
    return(use(NULL, NULL))
  }
  shared <- options[intersect(names(options), c("encoding", "decimal", "date_order", "vertex_id"))]
  use_opened <- function(opened, path = "", name = "vertices") {
    own <- with_defaults(shared, opened$defaults)
    use(file_request(path, name, NULL, own, opened$frame), opened$originals)
  }
  if (inherits(vertices, "edgewise_table")) {
    use_opened(vertices)
  } else if (is.data.frame(vertices)) {
    use_opened(typed_table(as.list(vertices)))
  } else {
    with_local_path(check_file(vertices, "vertices"), function(path, name) {
      use_opened(open_table(path, name, NULL, NULL, "vertices"), path, name)
    })
  }
}

# NULL for a file that the bridge opens. The content decides, as version 0.1.0 wrote text under
# any extension.
open_table <- function(path, name, format, sheet, content, vertices = NULL) {
  kind <- binary_table_kind(path)
  wanted <- intersect(tolower(format), frame_formats)
  if (length(wanted) && !identical(kind, wanted)) {
    with_file_errors("read", name, readBin(path, raw()))
    raise("parse", "Cannot read \"%s\". It is no %s file, or is cut off.", name, wanted)
  }
  if (!is.null(sheet) && !identical(kind, "xlsx")) {
    stop_argument("`sheet` is for workbooks, and \"%s\" is none.", name)
  }
  switch(kind %||% "text",
    xlsx = open_workbook(path, name, sheet, content, vertices),
    parquet = open_parquet(path, name, content)
  )
}

# Turns an error of another package's reader into ours, which names the file and its `format`.
with_parse_errors <- function(name, format, code) {
  tryCatch(code, error = function(error) {
    raise("parse", "Cannot read \"%s\" as %s: %s", name, format, conditionMessage(error))
  })
}

binary_table_kind <- function(path) {
  # A pipe has no size, and must not lose its first bytes.
  if (!isTRUE(file.size(path) > 4) || dir.exists(path) || file.access(path, 4L) != 0L) {
    return(NULL)
  }
  connection <- file(path, "rb", raw = TRUE)
  on.exit(close(connection))
  switch(paste(readBin(connection, raw(), 4L), collapse = ""),
    "50415231" = if (!is_text_start(connection)) "parquet",
    d0cf11e0 = "xlsx",
    "504b0304" = if (has_workbook_part(path)) "xlsx"
  )
}

# A table may begin with a vertex called PAR1.
is_text_start <- function(connection) {
  bytes <- readBin(connection, raw(), 16L)
  all(bytes >= as.raw(9L) & !bytes %in% as.raw(14:31))
}

has_workbook_part <- function(path) {
  members <- tryCatch(utils::unzip(path, list = TRUE)$Name, error = function(error) NULL)
  "xl/workbook.xml" %in% members
}

new_table <- function(columns, has_header, defaults = NULL, ...) {
  spelling <- list(sep = ",", comment = "", decimal = ".")
  structure(class = "edgewise_table", list(
    frame = list(columns = columns, has_header = has_header), defaults = c(spelling, defaults), ...
  ))
}

# A table whose columns have names and types. A list travels as its row numbers.
typed_table <- function(columns, defaults = NULL) {
  carried <- lapply(columns, function(x) file_vector(x) %||% seq_len(NROW(x)))
  new_table(carried, TRUE, c(list(header = TRUE, skip = 0L), defaults), originals = columns)
}

# Gives attributes back what typed_table() took from the columns of their names.
with_classes_of <- function(attrs, originals) {
  for (name in intersect(names(attrs), names(originals))) {
    original <- originals[[max(which(names(originals) == name))]]
    if (is.factor(original) && name != "name") {
      attrs[[name]] <- factor(attrs[[name]], levels(original), ordered = is.ordered(original))
    } else if (inherits(original, "difftime")) {
      attrs[[name]] <- .difftime(attrs[[name]], units(original))
    } else if (is.null(file_vector(original))) {
      rows <- if (is.data.frame(original)) split(original, seq_len(nrow(original))) else original
      attrs[[name]] <- unname(lapply(rows, identity)[attrs[[name]]])
    }
  }
  attrs
}

# The arguments that read the edges of one of our own frames with no guess.
own_edge_arguments <- function(header, directed) {
  if (!identical(header[1:2], c("from", "to"))) {
    return(list(directed = directed))
  }
  list(from = 1L, to = 2L, directed = directed, weight = if (!"weight" %in% header) NA)
}

# "xlsx" or "parquet" if that is what is to be written, and otherwise NULL.
frame_format <- function(file, format) {
  name <- if (is.character(file)) file else summary(file)$description
  format <- tolower(format %||% tools::file_ext(name))
  if (format %in% frame_formats) format
}

# The two tables of a graph. The ends are names if those are distinct, and else positions from 0.
graph_frames <- function(g, columns) {
  names <- if (!is.null(columns$vertex[["name"]])) as_label(columns$vertex[["name"]])
  is_named <- are_distinct(names) && all(nzchar(names))
  ids <- if (is_named) names else seq_len(g$n) - 1L
  others <- columns$vertex[names(columns$vertex) != "name" | !is_named]
  list(
    edges = c(list(from = ids[tail_ids(g)], to = ids[head_ids(g)]), columns$edge),
    vertices = c(stats::setNames(list(ids), if (is_named) "name" else "position"), others),
    is_named = is_named
  )
}

# `write` fills a draft, which then takes the place of `file`.
write_by_draft <- function(file, write) {
  draft <- tempfile("edgewise")
  on.exit(unlink(draft))
  write_through_path(file, NULL, list(), function(request) {
    with_file_errors("write", request$name, write(draft))
    rs_replace_file(readBin(draft, raw(), file.size(draft)), request)
  })
}

warn_left_out <- function(format, scope, names, hint = NULL) {
  if (length(names)) {
    warn_user(
      "Left out, as %s cannot hold them: %s attribute %s.", format, scope, show_values(names, 12L),
      hint = hint
    )
  }
}
