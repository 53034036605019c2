#' Betweenness centrality
#'
#' The fraction of the shortest paths between two other vertices that pass through a vertex or an
#' edge, summed over all pairs. Parallel edges make distinct paths, and lengths that differ only by
#' rounding count as equal, but never if they differ by half the shortest edge.
#'
#' @inheritParams distances
#' @param v,e The vertices or edges to report.
#' @param directed Whether paths follow the direction of edges.
#' @param weights The length of each edge, above zero. `NULL` uses the `weight` attribute if
#'   there is one, `NA` gives every edge length 1, and a string names another attribute.
#' @param normalized Whether to divide by the number of pairs of other vertices.
#' @param samples `NULL` for the exact answer, or the number of random vertices to search from.
#'   The estimate is unbiased, and carries its standard errors in the attribute `std_error`. Those
#'   are estimated too, and run low for scores to which few sources contribute. Trust them only for
#'   the highest scores, from 200 samples or more: in simulations, 95% intervals made from them then
#'   covered 90 to 92% of the ten highest scores, but only 65 to 87% of all.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return A number for each of `v` or `e`.
#' @section Cost:
#' One search from every vertex, however few are reported, so the vertices times the edges. On a
#' graph too large for that, use `samples` or [with_cluster()].
#' @references Brandes, U. (2001) A faster algorithm for betweenness centrality. *Journal of
#'   Mathematical Sociology* 25, 163-177.
#'
#'   Freeman, L. C. (1977) A set of measures of centrality based on betweenness. *Sociometry* 40,
#'   35-41.
#' @family centrality measures
#' @examples
#' betweenness(make_graph("Krackhardt kite"))
#' betweenness(make_lattice(c(30, 30)), v = 435, samples = 100)
#' @export
betweenness <- function(graph, v = V(graph), directed = TRUE, weights = NULL, normalized = FALSE,
                        cutoff = -1, samples = NULL, ...) {
  if (is_for_masked("betweenness", graph)) {
    return(call_masked("betweenness", substitute(graph), graph))
  }
  check_dots_empty(...)
  g <- graph_parts(graph)
  metric <- path_metric(g, direction_mode(directed), weights, cutoff)
  pairs <- (g$n - 1) * (g$n - 2) / if (is_one_way(g, metric$mode)) 1 else 2
  ids <- if (!missing(v)) chosen_ids(g, "vertex", v)
  betweenness_scores(g, "vertex", ids, metric, samples, if (check_flag(normalized)) pairs else 1)
}

#' @rdname betweenness
#' @export
edge_betweenness <- function(graph, e = E(graph), directed = TRUE, weights = NULL, cutoff = -1,
                             samples = NULL) {
  g <- graph_parts(graph)
  metric <- path_metric(g, direction_mode(directed), weights, cutoff)
  ids <- if (!missing(e)) chosen_ids(g, "edge", e)
  betweenness_scores(g, "edge", ids, metric, samples, 1)
}

betweenness_scores <- function(g, kind, ids, metric, samples, divisor) {
  named <- function(scores) if (kind == "vertex") name_by_vertex(scores, g, ids) else scores
  if (is.null(samples)) {
    return(named(take(betweenness_sums(g, NULL, kind, metric, FALSE), ids) / divisor))
  }
  sources <- sample_vertices(g, samples)
  totals <- matrix(betweenness_sums(g, sources, kind, metric, TRUE), ncol = 2L)
  sums <- take(totals[, 1L], ids)
  error <- total_error(sums, take(totals[, 2L], ids), length(sources), g$n)
  with_std_error(named(sums * g$n / length(sources) / divisor), error / divisor)
}

# The sum of the dependencies of `sources`, followed by the sum of their `squares` if wanted.
betweenness_sums <- function(g, sources, kind, metric, squares) {
  map_reduce_sources(
    "betweenness", betweenness_from, list(g = g, kind = kind, metric = metric, squares = squares),
    sources, rs_betweenness_schedule(g, sources, metric), "sum"
  )
}

betweenness_from <- function(data, sources) {
  rs_betweenness(data$g, sources, data$kind, data$metric, data$squares)
}
