#' Closeness and harmonic centrality
#'
#' Closeness is one over the summed distance from a vertex to all those that it can reach, and `NaN`
#' if it reaches none. Harmonic centrality is the sum of the inverse distances, which suits
#' disconnected graphs better.
#'
#' @inheritParams distances
#' @param vids The vertices to report.
#' @param normalized Whether to use the mean instead of the sum: over the vertices in reach for
#'   closeness, and over all others for harmonic centrality.
#' @param samples `NULL` for the exact answer, or the number of random vertices to measure the
#'   distances to. That estimates each summed distance without bias; its inverse is then off by a
#'   fraction near the square of the relative standard error. The standard errors are in the
#'   attribute `std_error`.
#' @param ... Only for another package's function of the same name; see [other-packages].
#' @return A number for each of `vids`.
#' @section Cost:
#' One search for each vertex reported. On a graph too large for that, use `samples` or
#' [with_cluster()].
#' @references Freeman, L. C. (1979) Centrality in social networks: conceptual clarification.
#'   *Social Networks* 1, 215-239.
#'
#'   Marchiori, M. and Latora, V. (2000) Harmony in the small-world. *Physica A* 285, 539-546.
#' @family centrality measures
#' @examples
#' g <- make_star(5, mode = "undirected")
#' closeness(g, normalized = TRUE)
#' harmonic_centrality(g)
#' @export
closeness <- function(graph, vids = V(graph), mode = c("out", "in", "all", "total"), weights = NULL,
                      normalized = FALSE, cutoff = -1, samples = NULL, ...) {
  if (is_for_masked("closeness", graph)) return(call_masked("closeness", substitute(graph), graph))
  check_dots_empty(...)
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  metric <- path_metric(g, match_choice(mode), weights, cutoff)
  if (!is.null(samples)) {
    return(sampled_closeness(g, ids, metric, check_flag(normalized), sample_vertices(g, samples)))
  }
  found <- distance_profiles(g, ids, metric)
  numerators <- if (check_flag(normalized)) found$reached else sign(found$reached)
  name_by_vertex(numerators / found$sum, g, ids)
}

#' @rdname closeness
#' @export
harmonic_centrality <- function(graph, vids = V(graph), mode = c("out", "in", "all", "total"),
                                weights = NULL, normalized = FALSE, cutoff = -1) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  metric <- path_metric(g, match_choice(mode), weights, cutoff)
  sums <- distance_profiles(g, ids, metric)$inverse_sum
  name_by_vertex(if (check_flag(normalized)) sums / max(g$n - 1, 1) else sums, g, ids)
}

sampled_closeness <- function(g, ids, metric, normalized, targets) {
  edge_strengths(g, metric$weights %||% NA)
  reached <- sums <- squares <- 0
  # The distances are taken a few columns at a time, to bound the memory.
  width <- max(2e7 %/% max(chosen_count(g, ids), 1), 16)
  advance <- local_progress(ceiling(length(targets) / width))
  for (columns in split(targets, (seq_along(targets) - 1L) %/% width)) {
    advance()
    d <- rs_distances(g, ids, columns, metric)
    is_reached <- is.finite(d)
    d[!is_reached] <- 0
    reached <- reached + rowSums(is_reached) - (ids %||% seq_len(g$n)) %in% columns
    sums <- sums + rowSums(d)
    squares <- squares + rowSums(d * d)
  }
  size <- length(targets)
  total <- sums * g$n / size
  # By the delta method, an inverse has the relative error of what it inverts.
  if (normalized) {
    scores <- reached / sums
    error <- total_error(0 * sums, squares - sums^2 / reached, size, g$n)
  } else {
    scores <- sign(reached) / total
    error <- total_error(sums, squares, size, g$n)
  }
  with_std_error(
    name_by_vertex(scores[seq_len(chosen_count(g, ids))], g, ids), scores * error / total
  )
}
