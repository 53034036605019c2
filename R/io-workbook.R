# Workbooks: a sheet of edges, one of vertices, and in ours one with the graph's own attributes.

sheet_names <- list(
  edges = "^(edges?|links?|ties?|arcs?|connections?|relation(ship)?s?|interactions?)( ?list)?$",
  vertices = "^(vertices|vertex|nodes?|actors?|elements?|attributes?)( ?list)?$"
)

# `vertices` is the caller's argument, which may name a sheet.
open_workbook <- function(path, name, sheet, content, vertices) {
  check_installed("readxl")
  is_old <- readxl::format_from_signature(path) %in% "xls"
  parsed <- function(code) with_parse_errors(name, "a workbook", code)
  sheets <- parsed(sheets_of(path, is_old))
  cells <- function(sheet, trim = TRUE) parsed(sheet_cells(path, is_old, sheet, trim))
  own <- if (identical(sheets[1:3], c("edges", "vertices", "graph"))) own_values(cells(3L))
  table <- function(sheet, content) sheet_table(cells(sheet, trim = is.null(own)), own, content)
  position <- chosen_sheet(sheets, sheet, content)
  opened <- table(position, content)
  if (content == "edges") {
    of_vertices <- vertex_sheet(sheets, position, vertices, is_quiet = is.null(sheet))
    opened$vertices <- if (!is.null(of_vertices)) table(of_vertices, "vertices")
    opened$graph_attrs <- own[-1L]
  }
  opened
}

# readxl goes by the extension, which a download lacks.
sheets_of <- function(path, is_old) {
  if (tolower(tools::file_ext(path)) %in% c("xls", "xlsx", "xlsm")) {
    return(readxl::excel_sheets(path))
  }
  copy <- tempfile("edgewise", fileext = if (is_old) ".xls" else ".xlsx")
  on.exit(unlink(copy))
  file.copy(path, copy)
  readxl::excel_sheets(copy)
}

# Each column as a list of cells. Empty rows stay, so that a line in a message is the sheet's row.
sheet_cells <- function(path, is_old, sheet, trim) {
  read <- if (is_old) readxl::read_xls else readxl::read_xlsx
  as.list(read(
    path, sheet, range = readxl::cell_limits(c(1L, NA), c(NA, NA)), col_names = FALSE,
    col_types = "list", trim_ws = trim, progress = FALSE, .name_repair = "minimal"
  ))
}

first_row <- function(cells) unname(vapply(cells, function(column) as.character(column[[1L]]), ""))

# The direction and the graph's attributes, from our sheet of one row.
own_values <- function(cells) {
  if (identical(first_row(cells)[1L], "directed") && rlang::is_bool(cells[[1L]][2L][[1L]])) {
    stats::setNames(lapply(cells, `[[`, 2L), first_row(cells))
  }
}

sheet_table <- function(cells, own, content) {
  header <- if (!is.null(own) && length(cells)) first_row(cells)
  defaults <- if (content == "edges" && !is.null(own)) {
    own_edge_arguments(header, own[["directed"]])
  } else if (isTRUE(header[1L] %in% c("name", "position"))) {
    list(vertex_id = 1L)
  }
  has_own_header <- !is.null(defaults$from %||% defaults$vertex_id)
  new_table(cells, FALSE, c(defaults, if (has_own_header) list(header = TRUE, skip = 0L)))
}

sheet_position <- function(sheets, sheet, name) {
  position <- if (is_string(sheet)) match(sheet, sheets) else if (is.numeric(sheet)) sheet
  if (length(position) != 1L || !position %in% seq_along(sheets)) {
    stop_argument(
      "`%s` must be the number of a sheet or one of %s, not %s.", name, show_values(sheets, 20L),
      describe(sheet)
    )
  }
  position
}

sheets_called <- function(sheets, content) grep(sheet_names[[content]], trimws(tolower(sheets)))

chosen_sheet <- function(sheets, sheet, content) {
  if (!is.null(sheet)) {
    return(sheet_position(sheets, sheet, "sheet"))
  }
  fitting <- sheets_called(sheets, content)
  if (length(fitting) == 0L) {
    others <- sheets_called(sheets, setdiff(names(sheet_names), content))
    fitting <- setdiff(seq_along(sheets), others[length(sheets) > length(others)])
  }
  if (length(fitting) > 1L) {
    warn_user(
      "The %s were read from the sheet %s, but could be in %s.", content,
      show_values(sheets[fitting[[1L]]]), show_values(sheets[fitting[-1L]]),
      hint = if (content == "edges") "Pick one with `sheet`, and one of vertices with `vertices`."
    )
  }
  fitting[[1L]]
}

# The sheet that `vertices` names or numbers, or without that argument one that is called so.
vertex_sheet <- function(sheets, of_edges, vertices, is_quiet) {
  if (is.numeric(vertices) || is_string(vertices) && vertices %in% sheets) {
    return(sheet_position(sheets, vertices, "vertices"))
  }
  fitting <- setdiff(sheets_called(sheets, "vertices"), of_edges)
  if (!is.null(vertices) || length(fitting) == 0L) {
    return(NULL)
  }
  if (!is_quiet || length(fitting) > 1L) {
    inform_user(
      "The vertices are those of the sheet %s.", show_values(sheets[[fitting[[1L]]]]),
      hint = "Pick another with `vertices`, or none with `vertices = FALSE`."
    )
  }
  fitting[[1L]]
}

max_sheet_rows <- 2^20 - 1

# `content` is the sheets to write.
write_workbook <- function(g, columns, file, content = c("edges", "vertices", "graph")) {
  check_installed("writexl")
  if (max(g$n, length(g$from)) > max_sheet_rows) {
    raise("too_large", "A sheet holds %.0f rows. Use Parquet or CSV.", max_sheet_rows)
  }
  is_cell <- vapply(columns$graph, function(x) is.atomic(x) && length(x) == 1L, NA)
  if ("graph" %in% content) {
    warn_left_out("a workbook", "graph", setdiff(names(is_cell)[!is_cell], columns$provenance))
  }
  frames <- graph_frames(g, columns)
  frames$graph <- c(list(directed = g$directed), columns$graph[is_cell])
  sheets <- lapply(frames[content], as_sheet)
  write_by_draft(file, function(draft) writexl::write_xlsx(sheets, draft))
}

as_sheet <- function(columns) {
  cells <- lapply(columns, as_cells)
  is_changed <- function(x, cells) {
    is.character(cells) && !is.character(x) || is.character(x) && !all(nzchar(x)) ||
      is.double(x) && any(is.nan(x))
  }
  changed <- names(columns)[unlist(Map(is_changed, columns, cells))]
  if (length(changed)) {
    warn_user(
      "These columns have values that a workbook lacks, which became text or NA: %s.",
      show_values(changed, 12L)
    )
  }
  new_data_frame(stats::setNames(cells, as_cells(names(cells))), length(cells[[1L]]))
}

# A workbook has no lists, no integers beyond doubles and no dates before March 1900.
as_cells <- function(x) {
  if (is.list(x)) {
    x <- as_one_text(x)
  } else if (inherits(x, "integer64")) {
    x <- if (all(abs(x) < 1e15, na.rm = TRUE)) as.double(x) else as.character(x)
  } else if (inherits(x, c("Date", "POSIXct")) && any(as.Date(x) < "1900-03-01", na.rm = TRUE)) {
    x <- format(x, if (inherits(x, "Date")) "%F" else "%FT%TZ", tz = "UTC")
  }
  # In a cell, _x0041_ stands for A.
  if (is.character(x)) gsub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", x, perl = TRUE) else x
}
