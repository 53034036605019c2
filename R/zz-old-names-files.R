# igraph's older names. This file is read after those that define the current ones.

#' Older names: files
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("zz-old-names-files.R")
#' @name old-names-files
#' @keywords internal
NULL

graph.graphdb <- graph_from_graphdb
read.graph <- read_graph
write.graph <- write_graph
