#' The mean and the distribution of distances
#'
#' The mean is over all ordered pairs of different vertices.
#'
#' @inheritParams diameter
#' @param unconnected Whether pairs with no path are left out. If not, they make the mean infinite.
#' @param details Whether to count the pairs with no path as well.
#' @param samples `NULL` for the exact answer, or the number of vertices to search from. The
#'   estimate carries its standard error in the attribute `std_error`. It is unbiased if every
#'   vertex reaches equally many others, as in a connected graph, and otherwise it is the ratio
#'   of two unbiased estimates.
#' @return `mean_distance()` returns a number, or with `details` a list of that as `res` and of
#'   `unconnected`, the number of ordered pairs with no path. `distance_table()` ignores weights,
#'   and returns a list of `res`, the numbers of pairs at distance 1, 2 and so on, and
#'   `unconnected`; it counts ordered pairs only where direction matters.
#' @section Cost:
#' Both take a search from every vertex, 256 at a time if there are no weights. On a graph too large
#' for that, `samples` searches from only so many random vertices.
#' @references Watts, D. J. and Strogatz, S. H. (1998) Collective dynamics of 'small-world'
#'   networks. *Nature* 393, 440-442.
#'
#'   Then, M., Kaufmann, M., Chirigati, F., Hoang-Vu, T.-A., Pham, K., Kemper, A., Neumann, T. and
#'   Vo, H. T. (2014) The more the merrier: efficient multi-source graph traversal. *Proceedings of
#'   the VLDB Endowment* 8, 449-460.
#' @family path functions
#' @examples
#' g <- make_lattice(c(30, 30))
#' mean_distance(g)
#' mean_distance(g, samples = 50)
#' distance_table(make_ring(6))
#' @export
mean_distance <- function(graph, weights = NULL, directed = TRUE, unconnected = TRUE,
                          details = FALSE, samples = NULL) {
  g <- graph_parts(graph)
  metric <- path_metric(g, direction_mode(directed), weights)
  sources <- if (!is.null(samples)) sample_vertices(g, samples)
  found <- distance_profiles(g, sources, metric)
  size <- length(found$sum)
  reached <- sum(found$reached) * if (size < g$n) g$n / size else 1
  missing_pairs <- g$n * (g$n - 1) - reached
  is_infinite <- is_infinite_diameter(g, metric, unconnected)
  mean <- if (is_infinite) Inf else sum(found$sum) / sum(found$reached)
  if (!is.null(samples)) {
    residuals <- found$sum - mean * found$reached
    error <- if (is_infinite) 0 else total_error(0, sum(residuals^2), size, g$n) / reached
    mean <- with_std_error(mean, error)
  }
  if (check_flag(details)) list(res = mean, unconnected = missing_pairs) else mean
}

#' @rdname mean_distance
#' @export
distance_table <- function(graph, directed = TRUE) {
  g <- graph_parts(graph)
  mode <- direction_mode(directed)
  counts <- rs_distance_histogram(g, mode)
  times_counted <- if (is_one_way(g, mode)) 1 else 2
  list(res = counts / times_counted, unconnected = (g$n * (g$n - 1) - sum(counts)) / times_counted)
}
