#' Graphs to and from Bioconductor's graphNEL
#'
#' Both need the package graph. A `graphNEL` has no parallel edges, and names its vertices with
#' distinct texts that are not empty and hold no `|`. Attributes go along either way. Edges come
#' back in the order of their tails.
#'
#' @param graph A graph. Vertices without names are named by their ids.
#' @param graphNEL A `graphNEL`, or another of the package's graphs.
#' @param name Whether to keep the names of the nodes as `name`, unless they have such an attribute.
#' @param weight Whether to keep the edge attribute `weight`.
#' @param unlist.attrs Whether attributes become vectors where they can, or stay lists.
#' @return A `graphNEL`, or a graph.
#' @section Cost:
#' Linear in the size of the graph, with an R list for each vertex and edge.
#' @family conversions
#' @examplesIf requireNamespace("graph", quietly = TRUE)
#' nel <- as_graphnel(make_graph(~ a - b - c))
#' nel
#' graph_from_graphnel(nel)
#' @export
as_graphnel <- function(graph) {
  g <- graph_parts(graph)
  check_installed("graph")
  if (any_multiple(graph)) {
    stop_argument("A graphNEL cannot hold parallel edges.", hint = "Merge them with `simplify()`.")
  }
  nodes <- node_names(g)
  # An undirected edge is listed at both its ends.
  back <- if (!g$directed) which(g$from != g$to)
  tails <- c(tail_ids(g), head_ids(g)[back])
  heads <- c(head_ids(g), tail_ids(g)[back])
  arcs <- lapply(rs_group_members(tails, g$n), function(rows) list(edges = heads[rows]))
  nel <- graph::graphNEL(
    nodes, stats::setNames(arcs, nodes), if (g$directed) "directed" else "undirected"
  )
  nel@graphData <- c(nel@graphData, escape_reserved(g$graph_attrs, "edgemode"))
  nel@nodeData <- keyed_attrs(g$vertex_attrs[names(g$vertex_attrs) != "name"], nodes)
  nel@edgeData <- keyed_attrs(
    take_rows(g$edge_attrs, c(seq_along(g$from), back)), arc_keys(nodes[tails], nodes[heads])
  )
  nel
}

node_names <- function(g) {
  nodes <- vertex_names(g) %||% as_label(seq_len(g$n))
  is_unfit <- is.na(nodes) | !nzchar(nodes) | duplicated(nodes) | grepl("|", nodes, fixed = TRUE)
  if (any(is_unfit)) {
    stop_argument(
      "A graphNEL needs distinct names that are not empty and hold no \"|\", unlike %s.",
      show_values(nodes[is_unfit])
    )
  }
  nodes
}

arc_keys <- function(tails, heads) paste(tails, heads, sep = "|")

keyed_attrs <- function(attrs, keys) {
  table <- methods::new(methods::getClass("attrData", where = asNamespace("graph")))
  if (length(attrs)) {
    table@defaults <- Map(function(name) if (name == "weight") 1 else NA, names(attrs))
    table@data <- stats::setNames(with_item_attrs(rep(list(list()), length(keys)), attrs), keys)
  }
  table
}

#' @rdname as_graphnel
#' @export
graph_from_graphnel <- function(graphNEL, name = TRUE, weight = TRUE, unlist.attrs = TRUE) {
  if (!isS4(graphNEL)) stop_argument("`graphNEL` must be a graphNEL, not %s.", describe(graphNEL))
  check_installed("graph")
  if (!methods::is(graphNEL, "graph")) {
    stop_argument("`graphNEL` must be a graphNEL, not %s.", describe(graphNEL))
  }
  nel <- methods::as(graphNEL, "graphNEL")
  nodes <- graph::nodes(nel)
  lists <- if (length(nodes)) graph::edges(nel)[nodes]
  tails <- rep(seq_along(nodes), lengths(lists))
  heads <- match(unlist(lists, use.names = FALSE), nodes)
  directed <- graph::isDirected(nel)
  # Some programs list an undirected loop twice, as they do every other edge.
  kept <- directed | tails < heads | (tails == heads & !duplicated(tails * (tails == heads)))
  combine <- if (check_flag(unlist.attrs)) items_column else unname
  vertex_attrs <- unkeyed_attrs(nel@nodeData, nodes, combine)
  if (check_flag(name) && is.null(vertex_attrs[["name"]])) {
    vertex_attrs <- c(list(name = as_utf8(nodes)), vertex_attrs)
  }
  edge_attrs <- unkeyed_attrs(nel@edgeData, arc_keys(nodes[tails], nodes[heads])[kept], combine)
  if (!check_flag(weight)) edge_attrs[["weight"]] <- NULL
  new_graph(
    rs_topology(length(nodes), directed, tails[kept], heads[kept]),
    unescape_reserved(nel@graphData, "edgemode"), vertex_attrs, edge_attrs
  )
}

unkeyed_attrs <- function(table, keys, combine) {
  rows <- table@data[match(keys, names(table@data))]
  Map(function(name, default) {
    combine(lapply(rows, function(row) if (name %in% names(row)) row[[name]] else default))
  }, as.character(names(table@defaults)), table@defaults)
}

#' @export
as_edgewise.graphNEL <- function(x, name = TRUE, weight = TRUE, unlist.attrs = TRUE, ...) {
  check_dots_empty(...)
  graph_from_graphnel(x, name, weight, unlist.attrs)
}

#' @export
as_edgewise.graphAM <- as_edgewise.graphNEL

#' @export
as_edgewise.graphBAM <- as_edgewise.graphNEL
