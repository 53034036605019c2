#' Communities by the Louvain and Leiden methods
#'
#' Both move vertices to the neighbouring community that gains most, merge groups into single
#' vertices, and repeat. Louvain (Blondel and others 2008) merges whole communities. Leiden (Traag,
#' Waltman and van Eck 2019) merges well-connected parts of them, which finds better partitions
#' and keeps every community connected. Both end by moving single vertices once more, as in Rotta
#' and Noack's (2011) refinement. They run in parallel, and one seed gives one partition at any
#' number of threads.
#'
#' The constant Potts model, `"CPM"`, keeps vertices together where their density is above
#' `resolution`. No group in a simple, unweighted graph has a density above the default of one, so
#' every vertex stays alone: ask for `"modularity"`, or lower the resolution. Directed graphs are
#' scored by directed [modularity()], or by their density among ordered pairs.
#'
#' Above about half a million edges, a phase of moves ends once a pass gains less than 0.0005,
#' unless `n_iterations` is negative.
#'
#' Other methods are [cluster_label_prop()], [cluster_infomap()], [cluster_fast_greedy()],
#' [cluster_leading_eigen()], [cluster_spinglass()], [cluster_optimal()] and
#' [cluster_clique_percolation()].
#'
#' @inheritParams modularity
#' @param weights Strengths: a vector, an attribute's name, `NULL` for the `weight` attribute, or
#'   `NA` for none. Only the Potts model takes negative ones.
#' @param resolution Higher values give smaller communities.
#' @param runs The number of independent runs, of which the best is kept.
#' @param objective_function The quality function that Leiden maximises.
#' @param resolution_parameter An older name of `resolution`.
#' @param beta The randomness of the refinement step, in units of weight. Near zero, it always takes
#'   the best merge.
#' @param initial_membership Communities or labels to improve on.
#' @param n_iterations How often Leiden starts again from its own result. If negative, it goes on
#'   while that helps.
#' @param vertex_weights What each vertex counts for: by default one for the Potts model, and its
#'   strength for modularity.
#' @return [Communities][communities]. Louvain's `memberships` has a row for each level, finest
#'   first, and `modularity` a value for each. Leiden's `quality` is the value of its objective. A
#'   method that maximises modularity reports it at its own `resolution`.
#' @section Cost:
#' Some tens of passes over the edges for each run.
#' @references Blondel, V. D., Guillaume, J.-L., Lambiotte, R. and Lefebvre, E. (2008) Fast
#'   unfolding of communities in large networks. *Journal of Statistical Mechanics*, P10008.
#'
#'   Traag, V. A., Waltman, L. and van Eck, N. J. (2019) From Louvain to Leiden: guaranteeing
#'   well-connected communities. *Scientific Reports* 9, 5233.
#'
#'   Rotta, R. and Noack, A. (2011) Multilevel local search algorithms for modularity clustering.
#'   *ACM Journal of Experimental Algorithmics* 16, 2.3.
#' @examples
#' g <- make_graph("Zachary")
#' cluster_louvain(g)
#' modularity(cluster_leiden(g, "modularity", runs = 5))
#' @export
cluster_louvain <- function(graph, weights = NULL, resolution = 1, ..., runs = 1) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  found <- rs_multilevel(
    g, finite_strengths(g, weights), check_finite(resolution, 0), NULL, check_runs(runs),
    random_seed()
  )
  new_communities(g, "multi level", list(
    membership = found$partitions[[length(found$partitions)]],
    memberships = do.call(rbind, found$partitions), modularity = found$qualities
  ))
}

#' @rdname cluster_louvain
#' @export
cluster_leiden <- function(graph, objective_function = c("CPM", "modularity"), ..., weights = NULL,
                           resolution = 1, resolution_parameter = NULL, beta = 0.01,
                           initial_membership = NULL, n_iterations = 2, vertex_weights = NULL,
                           runs = 1) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  is_modularity <- match_choice(objective_function) == "modularity"
  weights <- finite_weights((if (is_modularity) edge_strengths else edge_weights)(g, weights))
  resolution <- check_finite(resolution_parameter %||% resolution, 0, "resolution")
  request <- list(
    is_modularity = is_modularity, beta = check_finite(beta, 0),
    iterations = if (check_count(n_iterations, -2^53) >= 0) n_iterations,
    start = if (!is.null(initial_membership)) {
      compact_labels(in_vertex_order(g, initial_membership), g$n, "initial_membership")
    },
    masses = vertex_masses(g, vertex_weights, "vertex_weights")
  )
  found <- rs_multilevel(g, weights, resolution, request, check_runs(runs), random_seed())
  labels <- found$partitions[[1L]]
  if (!is_modularity && !anyDuplicated(labels) && any(g$from != g$to)) {
    inform_user(
      "Every vertex is alone, as no group is denser than the resolution of %s.",
      as_label(resolution),
      hint = "Set `objective_function = \"modularity\"`, or lower `resolution`."
    )
  }
  score <- if (is_modularity && is.null(request$masses)) {
    found$qualities
  } else if (!any(weights < 0)) {
    rs_modularity(g, as.integer(labels), weights, if (is_modularity) resolution else 1, TRUE)
  }
  new_communities(g, "leiden", list(
    membership = labels, nb_clusters = max(labels, 0), quality = found$qualities, modularity = score
  ))
}

check_runs <- function(runs, name = deparse(substitute(runs))) {
  check_count(runs, 1, .Machine$integer.max, name)
}

# NULL and NA are none.
vertex_masses <- function(g, x, name) {
  if (!is.null(x) && !identical(x, NA)) {
    finite_weights(check_sampling_weights(in_vertex_order(g, x), g$n, "vertex", name))
  }
}
