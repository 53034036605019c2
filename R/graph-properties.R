#' Size and kind of a graph
#'
#' These tell the size and the kind of a graph. Like every function in edgewise, they accept igraph
#' objects too, whether or not igraph is installed.
#'
#' @param graph,x A graph.
#' @param ... Must be empty.
#' @return
#' * `vcount()`, `gorder()` and `length()`: the number of vertices.
#' * `ecount()` and `gsize()`: the number of edges.
#' * `is_named()`, `is_weighted()` and `is_bipartite()`: whether there is a `name` vertex
#'   attribute, a `weight` edge attribute, or a `type` vertex attribute.
#' * `is_igraph()`: whether `graph` is a graph, of edgewise or of igraph.
#' * `graph_id()`: the id that ties a vertex or edge sequence to its graph. It stays the same
#'   when attributes change.
#' * `upgrade_graph()`: the same graph as an edgewise object of the current format, which igraph
#'   can read too.
#' * `invalidate_cache()`: the same graph without its index and the facts that it remembers, which
#'   are found again when needed. No result depends on them.
#' @section Cost:
#' Constant time.
#' @examples
#' g <- make_ring(5)
#' c(vcount(g), ecount(g))
#' is_directed(g)
#' @export
vcount <- function(graph) as.double(graph_parts(graph)$n)

#' @rdname vcount
#' @export
gorder <- vcount

#' @rdname vcount
#' @export
ecount <- function(graph) as.double(length(graph_parts(graph)$from))

#' @rdname vcount
#' @export
gsize <- ecount

#' @export
length.edgewise_graph <- function(x) graph_parts(x)$n

#' @rdname vcount
#' @export
is_directed <- function(graph) graph_parts(graph)$directed

#' @rdname vcount
#' @export
is_named <- function(graph, ...) {
  if (is_for_masked("is_named", graph)) return(call_masked("is_named", substitute(graph), graph))
  check_dots_empty(...)
  !is.null(graph_parts(graph)$vertex_attrs[["name"]])
}

#' @rdname vcount
#' @export
is_weighted <- function(graph) !is.null(graph_parts(graph)$edge_attrs[["weight"]])

#' @rdname vcount
#' @export
is_bipartite <- function(graph) !is.null(graph_parts(graph)$vertex_attrs[["type"]])

#' @rdname vcount
#' @export
is_igraph <- function(graph) inherits(graph, c("edgewise_graph", "igraph"))

#' @rdname vcount
#' @export
graph_id <- function(x, ...) {
  check_dots_empty(...)
  if (is_sequence(x)) sequence_graph_id(x) else graph_parts(x)$id
}

#' @rdname vcount
#' @export
upgrade_graph <- function(graph) as_graph(graph_parts(graph))

#' @rdname vcount
#' @export
invalidate_cache <- function(graph) {
  g <- graph_parts(graph)
  g$cache <- NULL
  as_graph(g, graph)
}

#' Whether two graphs are the same
#'
#' Two graphs are identical if they have the same vertices, and the same edges in the same
#' order. This is stricter than isomorphism, and unlike [identical()] it ignores their ids.
#'
#' @param g1,g2 Graphs.
#' @param attrs Whether the attributes must be identical too.
#' @return `TRUE` or `FALSE`.
#' @section Cost:
#' Linear in the size of the graphs.
#' @examples
#' identical_graphs(make_ring(3), make_ring(3))
#' identical_graphs(make_ring(3), make_graph(c(1, 2, 2, 3, 3, 1), directed = FALSE), attrs = FALSE)
#' @export
identical_graphs <- function(g1, g2, attrs = TRUE) {
  fields <- c("n", "directed", "from", "to")
  if (check_flag(attrs)) fields <- c(fields, "graph_attrs", "vertex_attrs", "edge_attrs")
  identical(graph_parts(g1)[fields], graph_parts(g2)[fields])
}
