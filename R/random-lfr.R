#' A benchmark with planted communities
#'
#' The graph of Lancichinetti, Fortunato and Radicchi (2008), in which both degrees and community
#' sizes follow power laws. The least degree is whatever gives the mean. Edges that cannot be placed
#' in a simple graph are left out, which are few unless communities are barely larger than degrees.
#'
#' @inheritParams sample_gnp
#' @param mu The fraction of each vertex's edges that leave its community. Communities are hard to
#'   find from about 0.6.
#' @param mean.degree,max.degree The expected degree, and the highest.
#' @param degree.exponent,size.exponent The exponents of the two power laws, as positive numbers.
#' @param min.size,max.size The limits on the size of a community.
#' @return An undirected, simple graph, with the vertex attribute `community`.
#' @section Cost:
#' Nearly linear in the number of edges.
#' @references Lancichinetti, A., Fortunato, S. and Radicchi, F. (2008) Benchmark graphs for testing
#'   community detection algorithms. *Physical Review E* 78, 046110.
#' @examples
#' g <- sample_lfr(1000, mu = 0.3)
#' compare(cluster_infomap(g, nb.trials = 1), V(g)$community, "nmi")
#' @export
sample_lfr <- function(n, mu = 0.1, mean.degree = min(20, n / 10),
                       max.degree = round(2.5 * mean.degree), ..., degree.exponent = 2,
                       size.exponent = 1, min.size = ceiling(mean.degree),
                       max.size = 2 * max.degree) {
  check_dots_empty(...)
  request <- list(
    n = check_size(n, 2), mu = check_number(mu, 0, 1),
    mean.degree = check_number(mean.degree, 1, n - 1),
    max.degree = check_count(max.degree, mean.degree, n - 1),
    degree.exponent = check_number(degree.exponent, 0, 20),
    size.exponent = check_number(size.exponent, 0, 20), min.size = check_count(min.size, 1, n),
    max.size = min(check_count(max.size, min.size), n)
  )
  found <- rs_sample_lfr(request, random_seed())
  about <- do.call(params, c(name = "LFR benchmark graph", request[-1L]))
  new_graph(found$topology, about, list(community = found$membership))
}
