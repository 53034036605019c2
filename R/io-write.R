#' Write a graph to a file
#'
#' The file is written in full before it replaces an old one, so a failure leaves that whole.
#' A name that ends in `.gz`, `.bz2` or `.xz` is compressed, and then `compresslevel` (1 to 9)
#' may be given. Doubles are written exactly, any name stays text, and a warning names whatever
#' the format cannot hold, apart from a constructor's record of its name and arguments. If the
#' format has no word for direction, a message says how to read it back.
#'
#' @section Edge lists:
#' `"edgelist"` is one line per edge, sorted, of two positions that count from 0. It holds no
#' names, attributes or direction. `"csv"` and `"tsv"` have a header, vertex names and the edge
#' attributes. With `vertices`, a second table holds every vertex with its attributes, and
#' `"edgelist"` is a table with tabs.
#'
#' * `guard_formulas`: whether text that a spreadsheet would run, such as `=1+1`, gets an apostrophe
#'   before it; by default `TRUE`. [read_graph()] takes it off again. Numbers and a plain `@handle`
#'   are left alone.
#'
#' @section Workbooks and Parquet:
#' `"xlsx"` needs the package writexl. It has the sheets `edges`, `vertices` and `graph`, the last
#' with the direction and the graph's attributes. Text is never a formula. Numbers keep 16 digits,
#' and date-times are in UTC. `"parquet"` needs arrow. It holds the edges with their direction and
#' the types of their attributes, factors included; use `vertices` for the rest.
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
#' @section DOT, JSON and pickles:
#' `"dot"`, `"json"`, `"pickle"` and `"picklez"` hold all attributes, though DOT makes lists text.
#'
#' * `dialect`: for JSON, `"d3"`, `"networkx"`, `"graphology"` or `"cytoscape"`. Left out, the edges
#'   are written twice, so that both d3 and networkx find them. `"cyjs"` is Cytoscape's dialect.
#' * `version`: for pickles, the protocol from 0 to 5; by default the highest.
#'
#' @section GEXF:
#' Holds all vertex and edge attributes, with `time` and `end` as Gephi's timeline.
#'
#' @section Pajek:
#' `"pajek"` holds names, weights, two modes, relations, numeric `time` and `end`, and drawing
#' parameters. `"paj"` adds the other numeric vertex attributes, as partitions and vectors.
#'
#' @section NCOL, LGL and DL:
#' These hold names and weights. A name that is not one word is quoted and percent-encoded.
#'
#' * `names`, `weights`: for `"ncol"` and `"lgl"`, the attributes to write, or `NA` for none.
#' * `isolates`: for `"lgl"`, whether to write vertices with no edge; by default `FALSE`.
#'
#' @section DIMACS:
#' A max problem if there are a source and a target, and otherwise an sp or an edge problem.
#'
#' * `source`, `target`: names, or positions that count from 0. By default the graph attributes.
#' * `capacity`: a number per edge, or an attribute's name. By default `capacity`, or else 1.
#'
#' @section Matrices:
#' `"mtx"` holds the attribute that `weights` names, by default `weight`. `"adjacency"` takes:
#'
#' * `attribute`: the edge attribute to put in the cells. Without it they count edges.
#' * `names`: the vertex attribute to label rows and columns with, or `NA` for none.
#' * `sep`, `eol`, `default`: what separates cells, ends rows, and stands for no edge.
#' * `type`: for an undirected graph, `"both"` halves, or the `"upper"` or the `"lower"`.
#' * `loops`: whether an undirected loop counts `"once"` or `"twice"`, or `"ignore"`.
#'
#' @section Other formats:
#' * `"cx"`, `"cx2"` and `"xgmml"` hold all attributes, and `"gdf"` and `"vna"` those of vertices
#'   and edges. `"sif"` holds names and `interaction`, `"tgf"` names and the edges' `label`, and
#'   `"adjlist"` names.
#' * `"vosviewer"` is VOSviewer's JSON. `"vosviewer_text"` is its network file, and `vertices` is
#'   then the map file.
#' * `"metis"` holds a simple undirected graph with whole weights. Under the extension `.graph`,
#'   any other graph is written as an edge list.
#' * `"konect"` holds numeric `weight` and `time`, and `"tntp"` the numeric attributes of edges.
#' * `"leda"` holds one vertex and one edge attribute, named by `vertex.attr` and `edge.attr`;
#'   by default `name` and `weight`.
#' * `"graph6"`, `"sparse6"`, `"digraph6"` and `"graphdb"` hold no attributes. Of the first three,
#'   one that can hold the graph is used if the one asked for cannot.
#'
#' @param graph A graph.
#' @param file A path or a connection. A connection that is not open is opened, and closed
#'   afterwards.
#' @param format The name of a format, in any letter case; see the sections below. Left out, the
#'   extension decides, and an edge list is the last resort.
#' @param ... Arguments of the format, by name. One that the format does not take is an error.
#' @param vertices A path or a connection for a table of the vertices, beside a table of edges. Its
#'   extension picks CSV, TSV, a workbook or Parquet.
#' @return `NULL`, invisibly.
#' @section Cost:
#' Linear in the size of the file that is written.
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
                        ..., vertices = NULL) {
  g <- graph_parts(graph)
  file <- check_file(file, "file")
  format <- check_format(format)
  if (!is.null(vertices) && identical(check_file(vertices, "vertices"), file)) {
    stop_argument("`vertices` must be another file than `file`.")
  }
  kind <- frame_format(file, format)
  columns <- written_columns(g, keeps_factors = identical(kind, "parquet"))
  if (is.null(kind)) {
    write_file(g, columns, file, format, list(..., vertices = if (!is.null(vertices)) TRUE))
  } else {
    check_dots_empty(...)
    switch(kind,
      xlsx = write_workbook(g, columns, file),
      parquet = write_parquet(g, columns, file, "edges", is_alone = is.null(vertices))
    )
  }
  if (!is.null(vertices)) write_vertex_table(g, columns, vertices, format, list(...))
  tell_notes(columns)
  invisible(NULL)
}

# `format` is that of the edges.
write_vertex_table <- function(g, columns, file, format, options) {
  kind <- frame_format(file, NULL) %||% if (!is.null(format)) frame_format(file, format)
  if (is.null(kind)) {
    columns[c("graph", "edge")] <- list(list())
    columns$vertex <- lapply(columns$vertex, file_column)
    options <- options[names(options) == "guard_formulas"]
    write_file(g, columns, file, format, options, rs_write_vertices)
  } else if (kind == "xlsx") {
    write_workbook(g, columns, file, "vertices")
  } else {
    write_parquet(g, columns, file, "vertices")
  }
}

write_text <- function(lines, file) {
  write_through_path(file, NULL, list(), function(request) rs_write_lines(lines, request))
  invisible(NULL)
}
