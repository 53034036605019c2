# igraph's older names for the core functions.

#' @include attr-graph.R attr-items.R convert-data-frame.R convert-lists.R convert-matrix.R
#' @include graph-properties.R make-bipartite.R make-catalogue.R make-complete.R make-graph.R
#' @include make-literal.R make-regular.R make-specs.R options.R query-edges.R query-neighbors.R
#' @include transform-derived.R transform-directions.R transform-relabel.R transform-sets.R
#' @include transform-subgraph.R
NULL

#' Older names: making and changing graphs
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-core.R")
#' @name old-names-core
#' @keywords internal
#' @examples
#' get.edgelist(graph.ring(4))
NULL

are.connected <- are_adjacent
as.directed <- as_directed
as.undirected <- as_undirected
as_adj <- as_adjacency_matrix
contract.vertices <- contract
count.multiple <- count_multiple
get.adjacency <- as_adjacency_matrix
get.adjedgelist <- as_adj_edge_list
get.adjlist <- as_adj_list
get.data.frame <- as_data_frame
get.edgelist <- as_edgelist
get.graph.attribute <- graph_attr
get.incidence <- as_biadjacency_matrix
getIgraphOpt <- igraph_opt
graph <- make_graph
graph.adjacency <- graph_from_adjacency_matrix
graph.adjlist <- graph_from_adj_list
graph.atlas <- graph_from_atlas
graph.bipartite <- make_bipartite_graph
graph.complementer <- complementer
graph.compose <- compose
graph.data.frame <- graph_from_data_frame
graph.de.bruijn <- make_de_bruijn_graph
graph.disjoint.union <- disjoint_union
graph.edgelist <- graph_from_edgelist
graph.empty <- make_empty_graph
graph.extended.chordal.ring <- make_chordal_ring
graph.famous <- make_graph
graph.formula <- graph_from_literal
graph.full <- make_full_graph
graph.full.bipartite <- make_full_bipartite_graph
graph.full.citation <- make_full_citation_graph
graph.incidence <- graph_from_biadjacency_matrix
graph.kautz <- make_kautz_graph
graph.lattice <- make_lattice
graph.ring <- make_ring
graph.star <- make_star
graph.tree <- make_tree
graph_ <- make_
has.multiple <- any_multiple
igraph.options <- igraph_options
induced.subgraph <- induced_subgraph
is.igraph <- is_igraph
is.loop <- which_loop
is.multiple <- which_multiple
is.mutual <- which_mutual
is.named <- is_named
is.simple <- is_simple
is.weighted <- is_weighted
line.graph <- make_line_graph
list.graph.attributes <- graph_attr_names
permute.vertices <- permute
remove.edge.attribute <- delete_edge_attr
remove.graph.attribute <- delete_graph_attr
remove.vertex.attribute <- delete_vertex_attr
set.graph.attribute <- set_graph_attr
subgraph.edges <- subgraph_from_edges

as_incidence_matrix <- function(...) as_biadjacency_matrix(...)
from_incidence_matrix <- function(...) new_spec(graph_from_biadjacency_matrix, list(...))
get.edge <- function(graph, id) ends(graph, check_count(id, 1), names = FALSE)[1L, ]
graph.difference <- function(...) difference(...)
graph.intersection <- function(...) intersection(...)
graph.lcf <- function(n, shifts, repeats = 1) graph_from_lcf(shifts, n = n, repeats = repeats)
graph.union <- function(..., byname = "auto") union(..., byname = byname)
graph_from_incidence_matrix <- function(...) graph_from_biadjacency_matrix(...)

# sna or network has these names too.

add.edges <- function(graph, edges, ..., attr = list()) {
  if (is_for_masked("add.edges", graph)) return(call_masked("add.edges", substitute(graph), graph))
  add_edges(graph, edges, ..., attr = attr)
}

add.vertices <- function(graph, nv, ..., attr = list()) {
  if (is_for_masked("add.vertices", graph)) {
    return(call_masked("add.vertices", substitute(graph), graph))
  }
  add_vertices(graph, nv, ..., attr = attr)
}

delete.edges <- function(graph, edges, ...) {
  if (is_for_masked("delete.edges", graph)) {
    return(call_masked("delete.edges", substitute(graph), graph))
  }
  check_dots_empty(...)
  delete_edges(graph, edges)
}

delete.vertices <- function(graph, v, ...) {
  if (is_for_masked("delete.vertices", graph)) {
    return(call_masked("delete.vertices", substitute(graph), graph))
  }
  check_dots_empty(...)
  delete_vertices(graph, v)
}

get.edge.attribute <- function(graph, name, index = E(graph), ...) {
  if (is_for_masked("get.edge.attribute", graph)) {
    return(call_masked("get.edge.attribute", substitute(graph), graph))
  }
  check_dots_empty(...)
  do.call(edge_attr, supplied(graph, name, index), quote = TRUE)
}

get.vertex.attribute <- function(graph, name, index = V(graph), ...) {
  if (is_for_masked("get.vertex.attribute", graph)) {
    return(call_masked("get.vertex.attribute", substitute(graph), graph))
  }
  check_dots_empty(...)
  do.call(vertex_attr, supplied(graph, name, index), quote = TRUE)
}

is.bipartite <- function(graph, ...) {
  if (is_for_masked("is.bipartite", graph)) {
    return(call_masked("is.bipartite", substitute(graph), graph))
  }
  check_dots_empty(...)
  is_bipartite(graph)
}

is.directed <- function(graph, ...) {
  if (is_for_masked("is.directed", graph)) {
    return(call_masked("is.directed", substitute(graph), graph))
  }
  check_dots_empty(...)
  is_directed(graph)
}

list.edge.attributes <- function(graph, ...) {
  if (is_for_masked("list.edge.attributes", graph)) {
    return(call_masked("list.edge.attributes", substitute(graph), graph))
  }
  check_dots_empty(...)
  edge_attr_names(graph)
}

list.vertex.attributes <- function(graph, ...) {
  if (is_for_masked("list.vertex.attributes", graph)) {
    return(call_masked("list.vertex.attributes", substitute(graph), graph))
  }
  check_dots_empty(...)
  vertex_attr_names(graph)
}

set.edge.attribute <- function(graph, name, index = E(graph), value, ...) {
  if (is_for_masked("set.edge.attribute", graph)) {
    return(call_masked("set.edge.attribute", substitute(graph), graph))
  }
  check_dots_empty(...)
  do.call(set_edge_attr, supplied(graph, name, index, value), quote = TRUE)
}

set.vertex.attribute <- function(graph, name, index = V(graph), value, ...) {
  if (is_for_masked("set.vertex.attribute", graph)) {
    return(call_masked("set.vertex.attribute", substitute(graph), graph))
  }
  check_dots_empty(...)
  do.call(set_vertex_attr, supplied(graph, name, index, value), quote = TRUE)
}
