#' Write a graph to a file
#'
#' The file is written beside its target and then renamed, so a failure leaves the old one whole.
#' A name that ends in `.gz`, `.bz2` or `.xz` is compressed, and then `compresslevel` (1 to 9)
#' may be given. Doubles are written exactly, any name stays text, and a warning names whatever
#' the format cannot hold.
#'
#' @section Edge lists:
#' `"edgelist"` is one line per edge, sorted, of two positions that count from 0. It holds no
#' names, attributes or direction. `"csv"` and `"tsv"` have a header, vertex names and the edge
#' attributes.
#'
#' @section GML:
#' Holds all attributes. Comments at the top record the types and names that GML lacks.
#'
#' * `id`: one distinct whole number per vertex. By default the vertex attribute `id` if it is
#'   such, or else positions from 0.
#' * `creator`: the text of the `Creator` line.
#'
#' @section GraphML:
#' Holds all attributes but lists, which become text. `"graphmlz"` is the same, gzipped.
#'
#' * `prefixAttr`: whether the ids of keys start with `g_`, `v_` and `e_`; by default `TRUE`.
#'
#' @param graph A graph.
#' @param file A path or a connection. A connection that is not open is opened, and closed
#'   afterwards.
#' @param format The name of a format, in any letter case; see the sections below. Left out, the
#'   extension decides, and an edge list is the last resort.
#' @param ... Arguments of the format, by name. One that the format does not take is an error.
#' @return `NULL`, invisibly.
#' @seealso [read_graph()], and [graph_to_file()] for time-stamped networks.
#' @examples
#' g <- make_ring(3)
#' V(g)$name <- c("Ann", "Bob & Co", "<Cy>")
#' path <- tempfile(fileext = ".graphml.gz")
#' write_graph(g, path)
#' V(read_graph(path))$name
#' unlink(path)
#' @export
write_graph <- function(graph,
                        file,
                        format = c(
                          "edgelist", "pajek", "ncol", "lgl", "graphml", "dimacs", "gml", "dot",
                          "leda"
                        ),
                        ...) {
  g <- graph_parts(graph)
  write_file(g, check_file(file, "file"), check_format(format), list(...), rs_write_graph)
}
