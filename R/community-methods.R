# Communities as a list of groups, and in print.

#' @export
length.edgewise_communities <- function(x) {
  as.integer(max(tryCatch(plain_membership(x), edgewise_error = function(error) 0L), 0L))
}

#' @export
`[.edgewise_communities` <- function(x, i) picked_groups(c(groups(x))[i])

#' @export
`[[.edgewise_communities` <- function(x, i) {
  is_field <- is.character(i) && length(i) == 1L && i %in% names(x)
  if (is_field) .subset2(x, i) else picked_groups(groups(x)[[i]])
}

picked_groups <- function(code) refusing_as("selection", "Cannot pick those groups: %s.", code)

#' @export
as.list.edgewise_communities <- function(x, ...) c(groups(x))

#' @export
str.edgewise_communities <- function(object, ...) str(unclass(object), ...)

#' @export
summary.edgewise_communities <- function(object, ...) summary(unclass(object), ...)

#' @export
`[.edgewise_cover` <- `[.edgewise_communities`

#' @export
as.list.edgewise_cover <- as.list.edgewise_communities

#' @export
str.edgewise_cover <- str.edgewise_communities

#' @export
summary.edgewise_cover <- summary.edgewise_communities

#' @rdname communities
#' @export
print.edgewise_communities <- function(x, ...) {
  score <- if (length(x$modularity)) format(max(x$modularity), digits = 2) else "NA"
  header <- "EDGEWISE clustering %s, groups: %d, mod: %s"
  writeLines(sprintf(header, encodeString(x$algorithm), length(x), score))
  if (length(x) > 0L) print_groups(x) else writeLines("+ groups not available")
  invisible(x)
}

# Formats no more than can be shown.
print_groups <- function(x) {
  most <- if (isTRUE(igraph_opt("print.full"))) Inf else igraph_opt("auto.print.lines")
  ids <- lapply(utils::head(member_ids(x), most), utils::head, most * getOption("width"))
  shown <- if (is.null(x$names)) ids else lapply(ids, function(members) x$names[members])
  lines <- utils::capture.output(print(shown, width = max(getOption("width") - 2L, 10L)))
  omitted <- if (length(lines) > most) "+ ... omitted several groups/vertices"
  writeLines(c("+ groups:", paste0("  ", c(utils::head(lines, most), omitted))))
}
