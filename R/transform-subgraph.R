#' Subgraphs
#'
#' `induced_subgraph()`, or `subgraph()`, keeps some vertices and all the edges among them.
#' `subgraph_from_edges()` keeps some edges. Vertices keep their order, whatever the order in
#' which they are given.
#'
#' @param graph A graph.
#' @param vids,eids The vertices or edges to keep.
#' @param impl `"copy_and_delete"` passes over all edges and keeps their order.
#'   `"create_from_scratch"` visits only the kept vertices, and sorts the edges by endpoint.
#'   `"auto"` takes the first when more than half of the vertices are kept.
#' @param delete.vertices Whether to drop the vertices that no kept edge touches.
#' @return A graph.
#' @section Cost:
#' Up to a pass over the graph. A few vertices cost only their edges.
#' @examples
#' g <- make_graph("Zachary")
#' induced_subgraph(g, degree(g) > 8)
#' subgraph_from_edges(g, E(g)[.inc(12)])
#' @export
induced_subgraph <- function(graph, vids,
                             impl = c("auto", "copy_and_delete", "create_from_scratch")) {
  g <- graph_parts(graph)
  ids <- vertex_ids(g, vids)
  impl <- if (missing(impl)) "auto" else match_choice(impl)
  # As in igraph, repeats count towards the half.
  if (impl == "auto" && length(ids) > g$n / 2) impl <- "copy_and_delete"
  induced_by(g, if (is.unsorted(ids, strictly = TRUE)) rs_sorted_set(ids) else ids, impl)
}

#' @rdname induced_subgraph
#' @export
subgraph <- function(graph, vids) induced_subgraph(graph, vids)

#' @rdname induced_subgraph
#' @export
subgraph_from_edges <- function(graph, eids, delete.vertices = TRUE) {
  g <- graph_parts(graph)
  result <- keep_edges(g, rs_sorted_set(edge_ids(g, eids)))
  if (!check_flag(delete.vertices)) {
    return(result)
  }
  g <- graph_parts(result)
  keep_vertices(g, which(rs_degree(g, NULL, "all", TRUE) > 0))
}

induced_by <- function(g, ids, impl = "auto") {
  if (impl == "copy_and_delete" || (impl == "auto" && length(ids) > g$n / 2)) {
    return(keep_vertices(g, ids))
  }
  as_subgraph(g, ids, rs_induced(g, ids))
}

# The same for each of many sets of vertices, which need not be sorted.
each_induced_by <- function(g, sets) {
  is_large <- lengths(sets) > g$n / 2
  sets[is_large] <- lapply(sets[is_large], function(ids) keep_vertices(g, rs_sorted_set(ids)))
  if (all(is_large)) {
    return(sets)
  }
  found <- rs_each_induced(g, sets[!is_large])
  sets[!is_large] <- new_graphs(g, list(
    n = as.list(lengths(found$vertices)), from = found$from, to = found$to,
    vertex_attrs = split_rows(g$vertex_attrs, found$vertices),
    edge_attrs = split_rows(g$edge_attrs, found$origins)
  ))
  sets
}

# Vertex `ids[i]` becomes vertex `i`, and the others go.
keep_vertices <- function(g, ids) {
  new_ids <- rep(NA_integer_, g$n)
  new_ids[ids] <- seq_along(ids)
  as_subgraph(g, ids, rs_relabel(g, new_ids, length(ids)))
}

as_subgraph <- function(g, ids, found) {
  edge_attrs <- take_rows(g$edge_attrs, found$origins)
  with_topology(g, found$topology, take_rows(g$vertex_attrs, ids), edge_attrs)
}

keep_edges <- function(g, ids) {
  topology <- list(n = g$n, directed = g$directed, from = g$from[ids], to = g$to[ids])
  with_topology(g, topology, edge_attrs = take_rows(g$edge_attrs, ids))
}
