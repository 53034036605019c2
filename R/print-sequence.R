#' @export
print.edgewise_sequence <- function(x, full = igraph_opt("print.full"),
                                    id = igraph_opt("print.id"), ...) {
  g <- sequence_graph(x)
  kind <- sequence_kind(x)
  source <- if (kind == "edge") {
    edges_source(g, id, TRUE)
  } else {
    paste0(if (!is.null(names(x))) ", named", if (check_flag(id)) ",", from_graph(g, id))
  }
  noun <- if (length(x) == 1L) kind else plural(kind)
  writeLines(sprintf("+ %.0f/%.0f %s%s:", length(x), count_of(g, kind), noun, source))
  details <- if (shows_details(x)) detail_table(g, kind, plain_ids(x))
  if (length(details)) {
    print(details)
  } else {
    print_items(g, kind, x, TRUE, if (isTRUE(full)) Inf else igraph_opt("auto.print.lines"))
  }
  invisible(x)
}

#' @export
str.edgewise_sequence <- function(object, ...) {
  cat(" ", sequence_kind(object), " sequence:", sep = "")
  str(plain_ids(object), ...)
}

detail_table <- function(g, kind, ids) {
  columns <- take_rows(attrs_of(g, kind), ids)
  if (kind == "edge") {
    ends <- list(tid = tail_ids(g, ids), hid = head_ids(g, ids))
    labels <- stats::setNames(lapply(ends, endpoint_labels, g = g), c("tail", "head"))
    columns <- c(labels, ends, columns)
  }
  new_data_frame(columns, length(ids), make.unique(paste(ids)))
}

# Prints as many of `ids` as fit in `max_lines`, formatting no more than those.
print_items <- function(g, kind, ids, names, max_lines) {
  if (length(ids) == 0L) {
    return()
  }
  width <- getOption("width")
  most <- max(max_lines, 1) * width
  candidates <- as.integer(.subset(ids, seq_len(min(length(ids), most))))
  parts <- label_parts(g, kind, candidates, names)
  item_widths <- Reduce(`+`, lapply(parts, function(part) cummax(nchar(part, "width")))) + 1L
  counts <- seq_along(candidates)
  per_line <- pmax((width - nchar(counts) - 2L) %/% item_widths, 1L)
  shown <- max(which(ceiling(counts / per_line) <= max_lines), 1L)
  writeLines(
    numbered_lines(item_labels(g, kind, candidates[seq_len(shown)], names), per_line[[shown]])
  )
  if (shown < length(ids)) writeLines(sprintf("+ ... omitted several %s", plural(kind)))
}

numbered_lines <- function(items, per_line) {
  starts <- seq(1L, length(items), by = per_line)
  lines <- vapply(split(items, (seq_along(items) - 1L) %/% per_line), paste, "", collapse = " ")
  paste(formatC(sprintf("[%d]", starts), width = nchar(length(items)) + 2L), lines)
}

# A vertex's label, or an edge's tail, arrow and head; before padding.
label_parts <- function(g, kind, ids, names) {
  label <- function(ids) encodeString((if (names) vertex_names(g, ids)) %||% paste(ids))
  if (kind == "vertex") {
    return(list(label(ids)))
  }
  list(label(tail_ids(g, ids)), if (g$directed) "->" else "--", label(head_ids(g, ids)))
}

item_labels <- function(g, kind, ids, names) {
  are_ids <- !names || is.null(g$vertex_attrs[["name"]])
  parts <- label_parts(g, kind, ids, names)
  do.call(paste0, lapply(parts, function(part) pad(part, max(nchar(part, "width")), are_ids)))
}

pad <- function(text, width, align_right) {
  spaces <- strrep(" ", width - nchar(text, "width"))
  if (align_right) paste0(spaces, text) else paste0(text, spaces)
}
