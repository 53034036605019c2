#' Communities by Infomap
#'
#' Finds the partition that allows the shortest two-level description of a random walk (Rosvall and
#' Bergstrom 2008). The walk follows directions, and at 15% of its steps it jumps to a random
#' vertex. As in igraph 2, the jumps are part of the description, in undirected graphs too, and
#' loops are ignored.
#'
#' @inheritParams modularity
#' @param e.weights Strengths of edges, as `weights` is for [modularity()].
#' @param v.weights For each vertex, how likely a jump is to land there. `NULL` uses the vertex
#'   attribute `weight` if there is one, and `NA` makes all alike.
#' @param nb.trials The number of searches, of which the best is kept.
#' @param modularity Whether to work out the modularity of the result.
#' @return [Communities][communities], with their [code_len()].
#' @section Cost:
#' Each trial costs several times what [cluster_louvain()] does.
#' @references Rosvall, M. and Bergstrom, C. T. (2008) Maps of random walks on complex networks
#'   reveal community structure. *PNAS* 105, 1118-1123.
#' @examples
#' found <- cluster_infomap(make_graph("Zachary"))
#' code_len(found)
#' @export
cluster_infomap <- function(graph, e.weights = NULL, v.weights = NULL, nb.trials = 10,
                            modularity = TRUE) {
  g <- graph_parts(graph)
  weights <- finite_strengths(g, e.weights)
  landing <- vertex_masses(g, v.weights %||% g$vertex_attrs[["weight"]], "v.weights")
  if (length(landing) > 0L && all(landing == 0)) stop_argument("`v.weights` must not all be zero.")
  is_scored <- check_flag(modularity)
  found <- rs_infomap(g, weights, landing, check_runs(nb.trials), random_seed())
  labels <- as.integer(found$membership)
  if (is_scored) found$modularity <- rs_modularity(g, labels, weights, 1, TRUE)
  new_communities(g, "infomap", found)
}
