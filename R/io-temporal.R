#' Read and write time-stamped networks
#'
#' `graph_from_file()` reads a network in which every edge has a time. `graph_to_file()` writes
#' one so that reading it back gives an identical graph. Both use the file formats of the PAFit
#' package, and handle files as [read_graph()] and [write_graph()] do.
#'
#' @section Tables:
#' Each row is `from to time`. Ids need not be contiguous, and may be text. A row `i -1 t`
#' registers the vertex `i` at time `t` without an edge. Further columns become edge attributes.
#' A table holds no other vertex or graph attributes; an undirected graph is marked by the
#' comment `# Undirected graph`. PAFit reads a table whose ids and stamps are numbers, as that has
#' no header outside a comment.
#'
#' The columns may be in another order, as in SocioPatterns' `t i j`; a message or a warning says
#' so. Spells are found by names such as start and end, or networkDynamic's onset and terminus, and
#' in Gephi's sets of times. An edge with several of those becomes several edges. Workbooks and
#' Parquet files are read as by [read_graph()].
#'
#' @section GML:
#' The file's `directed` decides the direction, and each edge needs a `time`. A node with
#' `isolated 1` needs one too; for any other it may be `NULL`, and is that of its first edge. The
#' vertex names are the nodes' `name` if all have a distinct one, or else their `id`. Any other
#' format whose edges have a time attribute is read in the same way.
#'
#' @section Time stamps:
#' Stamps are numbers (doubles), dates (`Date`), date-times (`POSIXct`, in UTC unless they have
#' an offset) or other text, which is ordered as [sort()] does. If most are numbers or dates, one
#' that is not is an error; `stamps = "text"` takes them all as text. Whole numbers beyond 2^53,
#' such as nanoseconds since 1970, become `integer64`, or text without the package bit64.
#'
#' @param file_name A path or a connection, or for reading a URL.
#' @param format `"edgelist"`, `"gml"`, `"csv"` or `"tsv"`. Left out, the content and then the
#'   extension decide.
#' @param type `"directed"` or `"undirected"`. Left out, a table is directed unless it says
#'   otherwise.
#' @param ... For reading: `stamps`, and `sep`, `header`, `skip`, `comment`, `decimal`,
#'   `date_order`, `encoding`, `index`, `sheet` and `vertex_id` as in [read_graph()]. For writing:
#'   `compresslevel` and `guard_formulas` as in [write_graph()].
#' @param from,to,time The columns of a table, by number or name. Left out, they are those that
#'   the header or the values show, or else the first three. In other formats `time` names the
#'   attribute.
#' @param end The column or attribute that says when each edge ends, which becomes `E(g)$end`. It
#'   may be empty for an edge that does not.
#' @param weight The column that becomes `E(g)$weight`.
#' @param vertices A table of the vertices, as in [read_graph()]. A column of times in it gives
#'   their arrivals.
#' @param net_object A graph with the edge attribute `time`, or a `PAFit_net`, whose `PA` and
#'   `fitness` are left out.
#' @return `graph_from_file()` returns an ordinary graph, which is also a `PAFit_net`:
#' * `E(g)$time` holds the stamps. Edges are in time order, with ties in the file's order.
#' * `V(g)$name` holds the ids as text, and `V(g)$time` each vertex's first appearance. Vertices
#'   are in order of that, then of their first edge.
#' * `g$graph` is the three-column matrix of from, to and time, `i -1 t` rows included, and
#'   `g$type` is `"directed"` or `"undirected"`. Both follow any change to the graph. The matrix
#'   is numeric if the ids and stamps are numbers, as PAFit needs it, and character otherwise.
#'   [as.PAFit_net()] numbers them, and takes graphs that have lost the class by a change of edges.
#'
#' `graph_to_file()` returns `NULL`, invisibly.
#' @section Cost:
#' Linear in the size of the file, but for a sort of the edges.
#' @references Pham, T., Sheridan, P. and Shimodaira, H. (2015) PAFit: a statistical method for
#'   measuring preferential attachment in temporal complex networks. *PLoS ONE* 10, e0137796.
#' @seealso [temporal-networks] for what can be done with the graph.
#' @examples
#' path <- tempfile()
#' writeLines(c("10 20 2020-01-05", "7 -1 2020-01-02", "20 7 2020-03-01"), path)
#' g <- graph_from_file(path, type = "undirected")
#' data.frame(name = V(g)$name, arrived = V(g)$time)
#' g$graph
#'
#' graph_to_file(g, path, format = "gml")
#' identical_graphs(graph_from_file(path), g)
#' unlink(path)
#' @export
graph_from_file <- function(file_name, format = "edgelist", type = "directed", ...,
                            from = 1, to = 2, time = 3, end = NULL, weight = NULL,
                            vertices = NULL) {
  if ("directed" %in% ...names()) {
    stop_argument("`directed` is not an argument here. Use `type`.")
  }
  # What the caller leaves out, the file may decide.
  options <- list(
    ...,
    directed = if (!missing(type)) match_choice(type, c("directed", "undirected")) == "directed",
    from = if (!missing(from)) from,
    to = if (!missing(to)) to,
    time = if (!missing(time)) time,
    end = end,
    weight = weight
  )
  format <- if (!missing(format)) check_format(format)
  rank_text <- function(stamps) match(stamps, sort(stamps))
  read <- function(request, vertices) rs_read_temporal(request, vertices, has_int64, rank_text)
  file_name <- check_file(file_name, "file_name")
  graph <- read_files(file_name, vertices, format, options, read, is_temporal = TRUE)
  `oldClass<-`(graph, pafit_graph_class)
}

#' @rdname graph_from_file
#' @export
graph_to_file <- function(net_object, file_name, format = "edgelist", ...) {
  if (is_pafit_list(net_object)) {
    net_object <- as_edgewise(`[<-`(net_object, c("PA", "fitness"), NULL))
  }
  g <- graph_parts(net_object)
  format <- if (!missing(format)) check_format(format)
  columns <- written_columns(g)
  write_file(g, columns, check_file(file_name, "file_name"), format, list(...), rs_write_temporal)
  tell_notes(columns)
  invisible(NULL)
}

# `g$graph` and `g$type` of a time-stamped graph. They are not stored, so they cannot go stale.
pafit_field <- function(graph, name) {
  g <- graph_parts(graph)
  if (is.na(time_kind(g$edge_attrs[["time"]]))) {
    NULL
  } else if (name == "type") {
    if (g$directed) "directed" else "undirected"
  } else {
    event_matrix(g)
  }
}

are_plain_ids <- function(names) all(grepl("^(0|[1-9][0-9]{0,14})$", names))

event_matrix <- function(g) {
  stamps <- g$edge_attrs[["time"]]
  arrivals <- g$vertex_attrs[["time"]]
  if (!identical(time_kind(arrivals), time_kind(stamps))) {
    arrivals <- take(stamps, rep(NA_integer_, g$n))
  }
  from <- tail_ids(g)
  to <- head_ids(g)
  # A vertex needs a row of its own unless an edge shows when it arrived.
  shown_by_edge <- function(ends) ends[which(is.na(arrivals[ends]) | arrivals[ends] == stamps)]
  lone <- which(tabulate(c(shown_by_edge(from), shown_by_edge(to)), g$n) == 0L)
  ids <- vertex_names(g) %||% as.character(seq_len(g$n))
  times <- c(stamps, take(arrivals, lone))
  rows <- order(times)
  if (is.numeric(times) && !is.object(times) && are_plain_ids(ids)) {
    ids <- as.double(ids)
  } else {
    times <- as_label(times)
  }
  events <- matrix(c(ids[c(from, lone)], ids[to], rep(-1, length(lone)), times), ncol = 3L)
  events[rows, , drop = FALSE]
}
