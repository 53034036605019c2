# Parquet files. Ours record the direction, and the number of vertices if the ends are positions.

open_parquet <- function(path, name, content) {
  check_installed("arrow")
  parsed <- function(code) with_parse_errors(name, "Parquet", code)
  table <- parsed(arrow::read_parquet(path, as_data_frame = FALSE, mmap = FALSE))
  metadata <- table$schema$metadata
  directed <- as.logical(metadata[["edgewise.directed"]])
  # Only in our own files is a small 64-bit integer known to be meant as one.
  old <- options(arrow.int64_downcast = length(directed) == 0L, arrow.use_altrep = FALSE)
  on.exit(options(old))
  columns <- stats::setNames(parsed(lapply(table$columns, as.vector)), names(table))
  warn_of_nanoseconds(table)
  # pandas saves its row labels as a column.
  columns <- columns[!grepl("^__index_level_[0-9]+__$", names(columns))]
  defaults <- if (content == "vertices") {
    if (length(directed)) list(vertex_id = 1L)
  } else if (length(directed)) {
    own_edge_arguments(names(columns), directed)
  }
  count <- as.double(metadata[["edgewise.vertex_count"]])
  ids <- if (length(count)) list(ids = "position", n = count) else list(ids = "auto")
  typed_table(columns, c(defaults, if (content == "edges") ids))
}

warn_of_nanoseconds <- function(table) {
  is_finer <- function(column) {
    startsWith(column$type$ToString(), "timestamp[ns") &&
      any(as.vector(column$cast(arrow::int64())) %% 1000L != 0L, na.rm = TRUE)
  }
  rounded <- names(table)[vapply(table$columns, is_finer, NA)]
  if (length(rounded)) {
    warn_user(
      "The nanoseconds in %s were rounded, so close times may tie.", show_values(rounded),
      hint = "Saved as 64-bit integers, they keep their order."
    )
  }
}

# `content` is "edges" or "vertices". Unless `is_alone`, another file holds the other table.
write_parquet <- function(g, columns, file, content, is_alone = FALSE) {
  check_installed("arrow")
  frames <- graph_frames(g, columns)
  if (content == "edges") {
    warn_left_out("Parquet", "graph", setdiff(names(columns$graph), columns$provenance))
  }
  if (is_alone) {
    hint <- "Keep them in a second table, with `vertices`."
    warn_left_out("a table of edges", "vertex", names(frames$vertices)[-1L], hint)
    is_lost <- frames$is_named & tabulate(c(tail_ids(g), head_ids(g)), g$n) == 0L
    if (any(is_lost)) {
      lost <- show_values(frames$vertices[[1L]][is_lost])
      warn_user("Left out, as they have no edge: the vertices %s.", lost, hint = hint)
    }
  }
  write_by_draft(file, function(draft) {
    table <- do.call(arrow::Table$create, lapply(frames[[content]], arrow::Array$create))
    table$metadata$edgewise.directed <- as.character(g$directed)
    if (!frames$is_named) table$metadata$edgewise.vertex_count <- as_label(g$n)
    arrow::write_parquet(table, draft)
  })
}
