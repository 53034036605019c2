#' Add or delete vertices and edges
#'
#' New vertices and edges come after the old ones. After a deletion the rest keep their order
#' and are numbered from 1 again; deleting a vertex deletes its edges.
#'
#' @param graph A graph.
#' @param edges For `add_edges()`, vertices listed in pairs. For `delete_edges()`, edges.
#' @param nv The number of vertices to add.
#' @param v Vertices.
#' @param ...,attr Attributes of what is added, as named arguments or as a list. Other
#'   attributes are `NA` there.
#' @return The changed graph.
#' @section Cost:
#' Each call copies the graph, so add or delete many in one.
#' @seealso [graph-arithmetic] for `+` and `-`.
#' @examples
#' make_empty_graph(directed = FALSE) |>
#'   add_vertices(3, name = c("a", "b", "c")) |>
#'   add_edges(c("a", "b", "b", "c"), weight = c(2, 5)) |>
#'   delete_edges("a|b")
#' @export
add_edges <- function(graph, edges, ..., attr = list()) {
  g <- graph_parts(graph)
  topology <- c(g[c("n", "directed")], rs_append_edges(g, vertex_pairs(g, edges)))
  attrs <- append_rows(g, "edge", length(topology$from), c(list(...), attr))
  with_topology(g, topology, edge_attrs = attrs)
}

#' @rdname add_edges
#' @export
add_vertices <- function(graph, nv, ..., attr = list()) {
  g <- graph_parts(graph)
  topology <- g
  topology$n <- g$n + as.integer(check_count(nv, max = .Machine$integer.max - 1 - g$n))
  attrs <- append_rows(g, "vertex", topology$n, c(list(...), attr))
  with_topology(g, topology, vertex_attrs = attrs)
}

append_rows <- function(g, kind, new_count, values) {
  count <- count_of(g, kind)
  attrs <- pad_rows(attrs_of(g, kind), count, new_count - count)
  if (length(values) == 0L) {
    return(attrs)
  }
  set_columns(attrs, values, count + seq_len(new_count - count), new_count, kind)
}

#' @rdname add_edges
#' @export
delete_edges <- function(graph, edges) {
  g <- graph_parts(graph)
  keep_edges(g, all_but(edge_ids(g, edges), length(g$from)))
}

#' @rdname add_edges
#' @export
delete_vertices <- function(graph, v) {
  g <- graph_parts(graph)
  keep_vertices(g, all_but(vertex_ids(g, v), g$n))
}

all_but <- function(ids, count) if (length(ids)) seq_len(count)[-ids] else seq_len(count)
