# igraph's older names for the core functions. This file is read after those that define them.

#' Older names: making and changing graphs
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("zz-old-names-core.R")
#' @name old-names-core
#' @keywords internal
#' @examples
#' get.edgelist(graph.ring(4))
NULL

add.edges <- add_edges
add.vertices <- add_vertices
are.connected <- are_adjacent
as.directed <- as_directed
as.undirected <- as_undirected
as_adj <- as_adjacency_matrix
contract.vertices <- contract
count.multiple <- count_multiple
delete.edges <- delete_edges
delete.vertices <- delete_vertices
get.adjacency <- as_adjacency_matrix
get.adjedgelist <- as_adj_edge_list
get.adjlist <- as_adj_list
get.data.frame <- as_data_frame
get.edge.attribute <- edge_attr
get.edgelist <- as_edgelist
get.graph.attribute <- graph_attr
get.incidence <- as_biadjacency_matrix
get.vertex.attribute <- vertex_attr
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
is.bipartite <- is_bipartite
is.directed <- is_directed
is.igraph <- is_igraph
is.loop <- which_loop
is.multiple <- which_multiple
is.mutual <- which_mutual
is.named <- is_named
is.simple <- is_simple
is.weighted <- is_weighted
line.graph <- make_line_graph
list.edge.attributes <- edge_attr_names
list.graph.attributes <- graph_attr_names
list.vertex.attributes <- vertex_attr_names
permute.vertices <- permute
remove.edge.attribute <- delete_edge_attr
remove.graph.attribute <- delete_graph_attr
remove.vertex.attribute <- delete_vertex_attr
set.edge.attribute <- set_edge_attr
set.graph.attribute <- set_graph_attr
set.vertex.attribute <- set_vertex_attr
subgraph.edges <- subgraph_from_edges

as_incidence_matrix <- function(...) as_biadjacency_matrix(...)
from_incidence_matrix <- function(...) new_spec(graph_from_biadjacency_matrix, list(...))
get.edge <- function(graph, id) ends(graph, check_count(id, 1), names = FALSE)[1L, ]
graph.difference <- function(...) difference(...)
graph.intersection <- function(...) intersection(...)
graph.lcf <- function(n, shifts, repeats = 1) graph_from_lcf(shifts, n = n, repeats = repeats)
graph.union <- function(..., byname = "auto") union(..., byname = byname)
graph_from_incidence_matrix <- function(...) graph_from_biadjacency_matrix(...)
