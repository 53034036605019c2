# R loads its files in alphabetical order, so these call the current names instead of copying them.

#' @rdname read_graph
#' @export
read.graph <- function(file,
                       format = c(
                         "edgelist", "pajek", "ncol", "lgl", "graphml", "dimacs", "graphdb", "gml",
                         "dl"
                       ),
                       ...) {
  read_graph(file, format, ...)
}

#' @rdname write_graph
#' @export
write.graph <- function(graph,
                        file,
                        format = c(
                          "edgelist", "pajek", "ncol", "lgl", "graphml", "dimacs", "gml", "dot",
                          "leda"
                        ),
                        ...) {
  write_graph(graph, file, format, ...)
}
