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
#' A guess about a file is silent only when it is sure. A likely one is stated in a message. A
#' doubtful one gives a warning or an error that names the argument which settles it. If you give a
#' `format`, the values in a table never change its plain reading; they can only cause a warning.
#'
#' @section Tables:
#' `"edgelist"`, `"csv"` and `"tsv"` are read alike: pairs of ids separated by white space, or a
#' table with one edge to a row. The separator, a header, a title or a line of sizes above it, and
#' comments are detected. Further columns become edge attributes of the type that their values
#' have, and so do the entries of networkx's `{...}` column. With no header, a third and last column
#' of numbers is `weight`, and others are `V3`, `V4` and so on.
#'
#' * `from`, `to`: the columns of the two ends, by number or name. By default they are those that
#'   the header names, such as source and target, subject and object, or gene A and gene B. Failing
#'   that, the values may show a time before the ends, a relation between them, or several targets
#'   in each row. Otherwise they are the first two.
#' * `weight`, `time`, `end`: the columns that become the attributes of those names. `weight = NA`
#'   takes none for a weight.
#' * `ids`: `"position"` takes ids as vertex numbers that count from 0, and `"name"` makes one
#'   named vertex of each distinct id. With `"auto"`, the default, whole numbers are names under a
#'   header, and the vertices are then in the order of their ids. They are positions with no
#'   header, under the bare `from,to` that [write_graph()] writes, and if you give `n` or a
#'   `format`. A note says when some positions never occur.
#' * `n`: the least number of vertices, when ids are positions.
#' * `directed`: by default `TRUE`, unless a KONECT or SNAP comment or a Gephi `Type` column says
#'   otherwise.
#' * `sep`, `header`, `skip`: the separator (`""` for white space), whether there is a header, and
#'   the number of lines to pass over. Each overrules the detection.
#' * `comment`: the characters that start a comment line, by default `"#%"`.
#' * `decimal`: `"."` or `","`.
#' * `date_order`: `"dmy"`, `"mdy"` or `"ymd"`, for dates such as 03/04/2020. Date-times with no
#'   offset are taken as UTC.
#' * `pairs`: `TRUE` pairs up the ids whatever the lines. By default that is done only if the
#'   lines cannot be a table.
#'
#' @section A table of vertices:
#' `vertices` gives the vertices their order and their attributes, and may list some that have no
#' edge. The column that holds the ids of the edges is found by its values and its name; pick it
#' with `vertex_id`. It becomes `name`, unless there is a column of that name. If no column has the
#' ids, they may be row numbers. An end that the table lacks is added, with a warning. Beside a
#' format that has no names, the ids count from 1.
#'
#' @section Workbooks and Parquet:
#' `"xlsx"`, which reads `.xls` too, needs the package readxl, and `"parquet"` needs arrow. They
#' take the arguments of tables. Cells and columns keep their types, and a sheet may hold a matrix.
#'
#' * `sheet`: the name or number of the sheet of edges. By default it is the one called edges, links
#'   or the like, or else the first.
#' * `vertices` may be the name or number of a sheet too. By default it is the one called vertices,
#'   nodes or the like; `FALSE` takes none.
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
#' @section Formats of biology and bibliometrics:
#' * `"sif"` has a source, a relation and its targets on each line. The relation becomes
#'   `interaction`. `directed` is by default `TRUE`.
#' * `"cx"` and `"cx2"` are read alike, with the attributes and the positions but not the styles.
#'   `directed` is by default `TRUE`.
#' * `"xgmml"` gives labels as `name`, and drawing as `x`, `y` and `color`. Groups are flattened.
#' * `"vosviewer"` is VOSviewer's JSON, or its network file with the map file as `vertices`. Labels
#'   become `name`, and strengths `weight`. `directed` is by default `FALSE`.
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
#' * `"adjlist"` is networkx's adjacency list, of either kind. `directed` is by default `TRUE`; with
#'   `FALSE`, an edge that is listed at both ends counts once.
#' * `"konect"` is a table whose ids count from 1, with `weight` and `time`.
#' * `"metis"` is undirected, and gives `weight` to edges and vertices.
#' * `"tntp"` is a road network with its columns, or a table of trips with `demand`.
#' * `"tgf"`, `"gdf"` and `"vna"` take `directed`. By default the first and the last are directed,
#'   and GDF goes by its column of that name. VNA's `strength` becomes `weight`.
#' * `"pickle"` and `"picklez"` are python-igraph's. They are decoded as data: nothing in them is
#'   run, and anything but a graph is refused.
#' * `"graph6"`, `"sparse6"` and `"digraph6"` are read alike, with a graph on each line.
#' * `"leda"` gives text on vertices as `name`, numbers on edges as `weight`, and other values as
#'   `label`. `directed` overrules the file.
#' * `"graphdb"` is the format of [graph_from_graphdb()]. `directed` is by default `TRUE`.
#'
#' @section Errors:
#' A malformed, cut-off or ambiguous file gives an error of class `edgewise_error_parse` that
#' names the line, and never a partial graph. An empty one, or one that shows signs of a cut, gives
#' a warning. A file that cannot be opened or written gives
#' `edgewise_error_file`.
#'
#' @param file A path, a URL or a connection. A connection that is not open is opened, and
#'   closed afterwards.
#' @param format The name of a format, in any letter case; see the sections below. Left out, the
#'   content and then the extension decide, and a table of edges is the last resort.
#' @param ... Arguments of the format, by name. One that the format does not take is an error.
#' @param vertices A second table, with a row for each vertex: a path, a URL, a connection or a
#'   data frame.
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
#' # Say whether whole numbers are positions that count from 0, or names.
#' writeLines(c("0 10", "10 20"), path)
#' vcount(read_graph(path, ids = "position"))
#' V(read_graph(path, ids = "name"))$name
#' V(read_graph(path, vertices = data.frame(id = c(0, 10, 20), age = c(31, 45, 27))))$age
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
