# A file with these lines, or these bytes, that is removed when the test ends.
local_file_with <- function(content, fileext = "", env = parent.frame()) {
  path <- withr::local_tempfile(fileext = fileext, .local_envir = env)
  if (is.character(content)) content <- charToRaw(enc2utf8(paste0(content, "\n", collapse = "")))
  writeBin(content, path)
  path
}

through_file <- function(graph, fileext, ...) {
  path <- withr::local_tempfile(fileext = fileext)
  write_graph(graph, path, ...)
  read_graph(path)
}

# A loop, parallel edges, a lone vertex, and attributes of every type with gaps.
attributed_graph <- function(directed = TRUE) {
  g <- make_graph(c(1, 2, 2, 3, 2, 3, 3, 3), n = 4, directed = directed)
  g$title <- "100% {odd} \"text\""
  V(g)$name <- c("Zo\u00eb", "007", "<a & b>", "NA")
  V(g)$is.new <- c(NA, TRUE, FALSE, TRUE)
  V(g)$born <- as.Date(c("1969-12-31", NA, "2020-02-29", "2001-01-01"))
  E(g)$weight <- c(0.1 + 0.2, NA, NaN, -Inf)
  E(g)$count <- c(1L, NA, -3L, .Machine$integer.max)
  E(g)$`seen at` <- .POSIXct(c(0, 1e9 + 0.123, NA, -1), tz = "Asia/Tokyo")
  E(g)$note <- c("", NA, "two\nlines", "12")
  g
}
