#' Communities by spreading labels or fluids
#'
#' In `cluster_label_prop()`, each vertex in turn takes the label that weighs most among its
#' neighbours, until all have such a label (Raghavan, Albert and Kumara 2007). It is very fast, but
#' where communities are weak one label takes over. Ties are drawn at random, and after 100 rounds
#' a tied vertex keeps its label. Without `initial`, a label's separate pieces are told apart.
#'
#' In `cluster_fluid_communities()`, a given number of fluids spread from random vertices, and each
#' vertex goes to the one that is densest around it (Pares and others 2017). It needs a connected
#' graph, and ignores weights, directions and parallel edges. If borders keep moving, it stops 100
#' rounds after all vertices are reached.
#'
#' @inheritParams modularity
#' @param mode Whether labels travel along edges, against them, or both ways.
#' @param initial A first label for each vertex; a negative number or `NA` is none. Vertices that no
#'   label reaches form a community for each connected piece of them.
#' @param fixed For each vertex, whether it keeps its first label.
#' @param no.of.communities The number of fluids.
#' @return [Communities][communities]. Labels are numbered anew, in the order of the vertices.
#' @section Cost:
#' A pass over the edges for each round.
#' @references Raghavan, U. N., Albert, R. and Kumara, S. (2007) Near linear time algorithm to
#'   detect community structures in large-scale networks. *Physical Review E* 76, 036106.
#'
#'   Parés, F., Garcia-Gasulla, D., Vilalta, A., Moreno, J., Ayguadé, E., Labarta, J., Cortés, U.
#'   and Suzumura, T. (2017) Fluid communities: a competitive, scalable and diverse community
#'   detection algorithm. *Complex Networks and Their Applications VI*, 229-240.
#' @examples
#' g <- make_graph("Zachary")
#' leaders <- V(g) %in% c(1, 34)
#' cluster_label_prop(g, initial = ifelse(leaders, V(g), NA), fixed = leaders)
#' cluster_fluid_communities(g, 2)
#' @export
cluster_label_prop <- function(graph, weights = NULL, ..., mode = c("out", "in", "all"),
                               initial = NULL, fixed = NULL) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  weights <- finite_strengths(g, weights)
  mode <- match_choice(mode)
  is_fixed <- per_vertex(g, fixed %||% FALSE, "fixed") != 0
  if (!is.null(initial)) {
    initial <- first_labels(initial, g$n)
  }
  if (any(is_fixed & is.na(initial %||% NA))) {
    warn_user("Vertices without an `initial` label cannot be `fixed`, and are left free.")
  }
  labels <- rs_propagate_labels(g, weights, mode, initial, is_fixed, random_seed())
  scored_communities(g, "label propagation", labels, weights, directed = mode != "all")
}

first_labels <- function(initial, count) {
  if (is_communities(initial)) initial <- plain_membership(initial)
  if (!is.atomic(initial) || length(initial) != count) {
    stop_argument("`initial` must have %d labels, not %s.", count, describe(initial))
  }
  if (is.numeric(initial)) initial[which(initial < 0)] <- NA
  categories(initial)$codes
}

#' @rdname cluster_label_prop
#' @export
cluster_fluid_communities <- function(graph, no.of.communities) {
  g <- graph_parts(graph)
  labels <- rs_fluid_communities(g, check_count(no.of.communities, 1, g$n), random_seed())
  scored_communities(g, "fluid communities", labels, NULL, directed = FALSE)
}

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
