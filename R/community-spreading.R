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
#' A pass over the edges for each round. Rounds are few on most networks, but on a long chain they
#' can be as many as its vertices.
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
    initial <- first_labels(in_vertex_order(g, initial), g$n)
  }
  if (any(is_fixed & is.na(initial %||% NA))) {
    warn_user("Vertices without an `initial` label cannot be `fixed`, and are left free.")
  }
  labels <- rs_propagate_labels(g, weights, mode, initial, is_fixed, random_seed())
  scored_communities(g, "label propagation", labels, weights, directed = mode != "all")
}

first_labels <- function(initial, count) {
  if (is_communities(initial)) initial <- plain_membership(initial)
  if (!is_atomic_or_null(initial) || length(initial) != count) {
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
