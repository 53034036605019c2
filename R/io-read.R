#' Read a graph from a file
#'
#' Reads a path, a URL or a connection, plain or compressed with gzip, bzip2 or xz. Byte-order
#' marks, UTF-16, Windows code pages and all line ends are understood. A value that the file lacks
#' is `NA`. A weight that the file holds becomes the edge attribute `weight`.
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
#' @section NCOL and LGL:
#' `"ncol"` has two names and perhaps a weight on each line. `"lgl"` has a vertex after `#`, and
#' its neighbours on the lines below.
#'
#' * `names`: whether to keep the names; by default `TRUE`.
#' * `weights`: `"auto"` keeps weights if there are any, `"yes"` also fills gaps with 0, and
#'   `"no"` drops them.
#' * `directed`: by default `FALSE`.
#' * `predef`, `header`: for NCOL, names that come first, in this order; and whether the first
#'   row is a header, which is otherwise detected.
#'
#' @section Pajek:
#' `"pajek"` reads networks and `.paj` projects. Labels become `name` and `id`, the two modes
#' `type`, relations `relation`, and time intervals `time` and `end`. Drawing parameters take
#' igraph's names, such as `color`. Partitions and vectors become vertex attributes.
#'
#' @section DL:
#' `"dl"` is UCINET's format, with full and half matrices, edge lists and node lists. Two modes
#' give `type`, and `index` picks among several matrices. `directed` is by default `TRUE`, except
#' for a half matrix.
#'
#' @section DIMACS:
#' `"dimacs"` reads the problems max, min, sp, asn and edge, and names the problem in the graph
#' attribute `problem`. A max problem gives the edge attribute `capacity`, and the graph
#' attributes `source` and `target`, which count from 0. `directed` is by default `TRUE`.
#'
#' @section DOT:
#' `"dot"` is Graphviz's language. Ids become `name`, ports `tailport` and `headport`, and the
#' cluster that a vertex is in `cluster`. An HTML label is kept as text.
#'
#' @section GEXF:
#' `"gexf"` is Gephi's format, in versions 1.1 to 1.3. Drawing gives `x`, `y`, `z`, `color`,
#' `size`, `width` and `shape`; hierarchy gives `parent`; and time gives `time` and `end`, which
#' are lists where there are several spells. A value that changes in time is a list too, with
#' its times in attributes whose names end in `_time` and `_end`.
#'
#' @section JSON:
#' `"json"` reads the node-link dialects of d3, networkx, graphology and Cytoscape. Ids become
#' `name`, or `id` if there are names as well. Nested objects are flattened. `directed` overrules
#' the file; where that is silent, only graphology's and Cytoscape's graphs are directed.
#'
#' @section Matrices:
#' `"mtx"` is Matrix Market, whose values become `weight`. It takes `directed`, which is by
#' default `TRUE` unless the matrix is symmetric. `"adjacency"` is a matrix as text, with or
#' without names. In both, a matrix that is not square has two modes, and is undirected.
#' `"adjacency"` takes `sep`, `header`, `skip`, `comment` and `decimal` as edge lists do, and:
#'
#' * `attribute`: the edge attribute in which to keep the cells. Without it they count parallel
#'   edges, unless some are negative or fractions.
#' * `mode`: as in [graph_from_adjacency_matrix()]. `directed = FALSE` means `"undirected"`.
#' * `loops`: whether the diagonal counts an undirected loop `"once"` or `"twice"`, or `"ignore"`.
#'
#' @section Other formats:
#' * `"pickle"` and `"picklez"` are python-igraph's. They are decoded as data: nothing in them is
#'   run, and anything but a graph is refused.
#' * `"graph6"`, `"sparse6"` and `"digraph6"` are read alike, with a graph on each line.
#' * `"leda"` gives text on vertices as `name`, numbers on edges as `weight`, and other values as
#'   `label`. `directed` overrules the file.
#' * `"graphdb"` is the format of [graph_from_graphdb()]. `directed` is by default `TRUE`.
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
#' @section Cost:
#' Linear in the size of the file, which is held in memory while it is read.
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
                       ..., vertices = NULL) {
  read <- function(request, vertices) rs_read_graph(request, vertices, has_int64)
  read_files(check_file(file, "file"), vertices, check_format(format), list(...), read)
}
