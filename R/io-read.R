#' Read a graph from a file
#'
#' Reads a path, a URL or a connection, plain or compressed with gzip, bzip2 or xz. Byte-order
#' marks, UTF-16, Windows code pages and all line ends are understood. A value that the file
#' lacks is `NA`.
#'
#' @section Every format:
#' * `index`: which of the file's graphs to read, counting from 0. Without it, a message says
#'   when there is more than one.
#' * `encoding`: the name of the text's encoding, such as `"windows-1250"`. Without it, text
#'   that is neither UTF-8 nor marked is read as Windows-1252, with a message.
#'
#' @section Edge lists:
#' `"edgelist"`, `"csv"` and `"tsv"` are read alike: pairs of ids parted by white space, or a
#' table with one edge to a row. The separator, a header, a title above it and comments are
#' detected. Further columns become edge attributes of the type that their values have, and so
#' do the entries of networkx's `{...}` column. With no header, a third and last column of
#' numbers is `weight`, and others are `V3`, `V4` and so on.
#'
#' * `ids`: `"position"` takes ids as vertex numbers that count from 0, and `"name"` makes one
#'   named vertex of each distinct id. `"auto"`, the default, takes positions if all ids are whole
#'   numbers, and stops if the largest dwarfs their count.
#' * `n`: the least number of vertices, when ids are positions.
#' * `directed`: by default `TRUE`, unless a KONECT or SNAP comment or a Gephi `Type` column says
#'   otherwise.
#' * `from`, `to`: the columns of the two ends, by number or name. By default those that the
#'   header calls source and target or the like, or else the first two.
#' * `sep`, `header`, `skip`: the separator (`""` for white space), whether there is a header, and
#'   the number of lines to pass over. Each overrules the detection.
#' * `comment`: the characters that start a comment line, by default `"#%"`.
#' * `decimal`: `"."` or `","`.
#' * `date_order`: `"dmy"`, `"mdy"` or `"ymd"`, for dates such as 03/04/2020. Date-times with no
#'   offset are taken as UTC.
#' * `pairs`: `TRUE` pairs up the ids whatever the lines. By default that is done only if the
#'   lines cannot be a table.
#'
#' @section GML:
#' Node ids, which may be text, become the vertex attribute `id`. Nested blocks are flattened:
#' `graphics [ x 1 ]` gives `graphics_x`. A repeated key gives a list.
#'
#' @section GraphML:
#' `"graphml"` and `"graphmlz"` are read alike. Node ids become the vertex attribute `id`, unless
#' a key has that name. The nodes of nested graphs join the graph, with the id of their group in
#' `parent`. yEd's drawing gives `label`, `x`, `y`, `width`, `height`, `color` and `shape`. No
#' DTD or external entity is ever opened.
#'
#' @section Errors:
#' A malformed, cut-off or ambiguous file gives an error of class `edgewise_error_parse` that
#' names the line, and never a partial graph. A file that cannot be opened or written gives
#' `edgewise_error_file`.
#'
#' @param file A path, a URL or a connection. A connection that is not open is opened, and
#'   closed afterwards.
#' @param format The name of a format, in any letter case; see the sections below. Left out, the
#'   content and then the extension decide, and an edge list is the last resort.
#' @param ... Arguments of the format, by name. One that the format does not take is an error.
#' @return A graph. If the file mixes directed and undirected edges, the graph is directed and
#'   has two arcs for each undirected edge.
#' @seealso [write_graph()], and [graph_from_file()] for time-stamped networks.
#' @examples
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("from,to,weight", "Ann,Bob,1.5", "Bob,Cy,2"), path)
#' g <- read_graph(path, directed = FALSE)
#' E(g)$weight
#'
#' # Whole numbers are positions that count from 0, unless you say otherwise.
#' writeLines(c("0 10", "10 20"), path)
#' vcount(read_graph(path))
#' V(read_graph(path, ids = "name"))$name
#' unlink(path)
#' @export
read_graph <- function(file,
                       format = c(
                         "edgelist", "pajek", "ncol", "lgl", "graphml", "dimacs", "graphdb", "gml",
                         "dl"
                       ),
                       ...) {
  read <- function(request) rs_read_graph(request, has_int64)
  file <- check_file(file, "file")
  graph_of_result(read_through_path(file, check_format(format), list(...), read))
}
