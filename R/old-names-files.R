# igraph's older names.

#' @include convert-graphnel.R io-graphdb.R io-read.R io-write.R
NULL

#' Older names: files and other packages
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-files.R")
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
