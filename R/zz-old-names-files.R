# igraph's older names. This file is read after those that define the current ones.

#' Older names: files and other packages
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("zz-old-names-files.R")
#' @name old-names-files
#' @keywords internal
#' @examples
#' path <- tempfile(fileext = ".gml")
#' write.graph(make_ring(4), path)
#' read.graph(path)
#' unlink(path)
NULL

graph.graphdb <- graph_from_graphdb
igraph.from.graphNEL <- graph_from_graphnel
igraph.to.graphNEL <- as_graphnel
read.graph <- read_graph
write.graph <- write_graph
