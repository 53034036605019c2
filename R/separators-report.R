#' @export
print.edgewise_blocks <- function(x, ...) {
  shown <- as.vector(dfs(x$blockTree, 1L)$order)
  depths <- as.vector(distances(x$blockTree, 1L))[shown]
  branches <- paste0(strrep("   ", pmax(depths - 1, 0)), ifelse(depths > 0, "'- ", ""))
  members <- lapply(x$blocks[shown], plain_ids)
  lines <- paste0(
    format(paste0(branches, "B-", shown), width = 3 * max(depths) + 5 + nchar(length(shown))),
    "c ", format(x$cohesion[shown]), ", n ", format(lengths(members))
  )
  if (nchar(lines[[1L]]) + 3 + 1.1 * x$vcount <= getOption("width")) {
    dots <- function(ids) paste(replace(rep(".", x$vcount), ids, "o"), collapse = "")
    lines[-1L] <- paste0(lines, "   ", gsub("(.{10})", "\\1 ", vapply(members, dots, "")))[-1L]
  }
  writeLines(c("Cohesive block structure:", trimws(lines, "right")))
  invisible(x)
}

#' @export
summary.edgewise_blocks <- function(object, ...) {
  writeLines(sprintf("Structurally cohesive block structure, with %.0f blocks.", length(object)))
  invisible(object)
}

#' @rdname cohesive_blocks
#' @export
plot.edgewise_blocks <- function(x, y, colbar = NULL, col = NULL, mark.groups = blocks(x)[-1L],
                                 ...) {
  if (missing(y)) stop_argument("Give the graph too, as in `plot(blocks, graph)`.")
  levels <- max(block_parts(x, graph_parts(y))$cohesion) + 1
  colbar <- colbar %||% grDevices::hcl.colors(levels + 1, "YlOrRd", rev = TRUE)
  if (is.null(col) && length(colbar) < levels) {
    stop_argument("`colbar` must have %.0f colours, not %.0f.", levels, length(colbar))
  }
  defaults <- list(vertex.color = col %||% colbar[max_cohesion(x) + 1], mark.groups = mark.groups)
  plot_with_defaults(y, defaults, list(...))
}

#' @rdname cohesive_blocks
#' @export
plot_hierarchy <- function(blocks, layout = layout_as_tree(hierarchy(blocks), root = 1), ...) {
  plot.edgewise_graph(hierarchy(blocks), layout = layout, ...)
}

#' @rdname cohesive_blocks
#' @export
export_pajek <- function(blocks, graph, file, project.file = TRUE) {
  g <- graph_parts(graph)
  found <- block_parts(blocks, g)
  partitions <- lapply(found$blocks, function(members) {
    c(paste("*Vertices", g$n), replace(rep("0", g$n), plain_ids(members), "1"))
  })
  names(partitions) <- sprintf("block_%.0f.clu", seq_along(partitions))
  if (!check_flag(project.file)) {
    stem <- check_string(file)
    write_graph(graph, paste0(stem, ".net"), "pajek")
    write_graph(found$blockTree, paste0(stem, "_hierarchy.net"), "pajek")
    Map(write_text, partitions, paste0(stem, "_", names(partitions)))
    return(invisible(NULL))
  }
  check_file(file, "file")
  # A partition belongs to the network before it, so the hierarchy cannot come between them.
  write_text(c(
    pajek_network(graph, "cohesive_blocks_input.net"),
    unlist(Map(c, "", paste("*Partition", names(partitions)), partitions), use.names = FALSE),
    "", pajek_network(found$blockTree, "hierarchy.net")
  ), file)
}

pajek_network <- function(graph, title) {
  draft <- tempfile("edgewise", fileext = ".net")
  on.exit(unlink(draft))
  write_graph(graph, draft, "pajek")
  lines <- readLines(draft, encoding = "UTF-8")
  if (startsWith(lines[[1L]], "*Network")) lines else c(paste("*Network", title), lines)
}
