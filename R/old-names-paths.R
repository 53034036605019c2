# igraph's older names.

#' @include chordal.R connectivity-blocks.R connectivity-components.R connectivity-dominators.R
#' @include cycles-acyclic.R paths-averages.R paths-distances.R paths-extremes.R
#' @include paths-neighborhoods.R paths-shortest.R trees-spanning.R trees.R
NULL

#' Older names: paths and connectivity
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-paths.R")
#' @name old-names-paths
#' @keywords internal
#' @examples
#' average.path.length(make_ring(6))
NULL

articulation.points <- articulation_points
average.path.length <- mean_distance
biconnected.components <- biconnected_components
cluster.distribution <- component_distribution
clusters <- components
connect.neighborhood <- connect
decompose.graph <- decompose
dominator.tree <- dominator_tree
farthest.nodes <- farthest_vertices
get.all.shortest.paths <- all_shortest_paths
get.diameter <- get_diameter
get.shortest.paths <- shortest_paths
graph.neighborhood <- make_ego_graph
is.chordal <- is_chordal
is.dag <- is_dag
maximum.cardinality.search <- max_cardinality
minimum.spanning.tree <- mst
neighborhood.size <- ego_size
no.clusters <- count_components
path.length.hist <- distance_table
shortest.paths <- distances
topological.sort <- topo_sort
unfold.tree <- unfold_tree

graph.bfs <- function(graph, root, mode = c("out", "in", "all", "total"), unreachable = TRUE,
                      restricted = NULL, order = TRUE, rank = FALSE, father = FALSE, pred = FALSE,
                      succ = FALSE, dist = FALSE, callback = NULL, extra = NULL,
                      rho = parent.frame(), neimode = mode) {
  bfs(
    graph, root, neimode,
    unreachable = unreachable, restricted = restricted, order = order, rank = rank,
    parent = father, pred = pred, succ = succ, dist = dist, callback = callback, extra = extra,
    rho = rho
  )
}

graph.dfs <- function(graph, root, mode = c("out", "in", "all", "total"), unreachable = TRUE,
                      order = TRUE, order.out = FALSE, father = FALSE, dist = FALSE,
                      in.callback = NULL, out.callback = NULL, extra = NULL, rho = parent.frame(),
                      neimode = mode) {
  dfs(
    graph, root, neimode,
    unreachable = unreachable, order = order, order.out = order.out, parent = father, dist = dist,
    in.callback = in.callback, out.callback = out.callback, extra = extra, rho = rho
  )
}

# sna or network has these names too.

is.connected <- function(graph, mode = c("weak", "strong"), ...) {
  if (is_for_masked("is.connected", graph)) {
    return(call_masked("is.connected", substitute(graph), graph))
  }
  check_dots_empty(...)
  is_connected(graph, mode)
}
