#' Random graphs from positions
#'
#' * `sample_grg()` drops points on the unit square, and joins those that are close.
#' * `sample_smallworld()` moves some ends of a periodic lattice's edges to random vertices (Watts
#'   and Strogatz 1998). As in igraph, both ends of an edge may move.
#' * `sample_dot_product()` joins two vertices with a probability that is the dot product of their
#'   vectors. It warns if it meets a product outside the unit interval.
#'
#' @inheritParams sample_chung_lu
#' @inheritParams sample_gnp
#' @param nodes The number of vertices.
#' @param radius The distance below which two points are joined.
#' @param torus Whether opposite sides of the square meet.
#' @param coords Whether the points become the vertex attributes `x` and `y`.
#' @param dim,size,nei The lattice's number of dimensions, its length in each, and the distance up
#'   to which its vertices are joined.
#' @param p The probability that an end moves.
#' @param vecs A matrix with a column for each vertex, as [sample_dirichlet()] makes it.
#' @return A graph.
#' @section Cost:
#' Linear in the size of the result. `sample_dot_product()` may look at every pair of vertices.
#' @references Gilbert, E. N. (1961) Random plane networks. *Journal of the Society for Industrial
#'   and Applied Mathematics* 9, 533-543.
#'
#'   Watts, D. J. and Strogatz, S. H. (1998) Collective dynamics of 'small-world' networks. *Nature*
#'   393, 440-442.
#'
#'   Young, S. J. and Scheinerman, E. R. (2007) Random dot product graph models for social networks.
#'   *Algorithms and Models for the Web-Graph*, 138-149.
#' @examples
#' plot(sample_grg(100, 0.15, coords = TRUE))
#' mean_distance(sample_smallworld(1, 1000, 5, 0.01))
#' @export
sample_grg <- function(nodes, radius, torus = FALSE, coords = FALSE) {
  nodes <- check_rounded_count(nodes, max = .Machine$integer.max - 1)
  rs_check_memory(50 * nodes)
  points <- list(x = sort(stats::runif(nodes)), y = stats::runif(nodes))
  topology <- rs_within_radius(points$x, points$y, check_number(radius, 0), check_flag(torus))
  about <- params(name = "Geometric random graph", radius = radius, torus = torus)
  new_graph(topology, about, if (check_flag(coords)) points)
}

#' @rdname sample_grg
#' @export
sample_smallworld <- function(dim, size, nei, p, loops = FALSE, multiple = FALSE) {
  lattice <- make_lattice(
    length = check_size(size, 1), dim = check_count(dim, 1), nei = nei, periodic = TRUE
  )
  moved <- rewire(lattice, each_edge(check_number(p, 0, 1), loops, multiple))
  new_graph(graph_parts(moved), params(
    name = "Watts-Strogatz random graph", dim = dim, size = size, nei = nei, p = p, loops = loops,
    multiple = multiple
  ))
}

#' @rdname sample_grg
#' @export
sample_dot_product <- function(vecs, directed = FALSE) {
  vecs <- as.matrix(check_matrix(vecs))
  if (!all(is.finite(vecs))) stop_argument("`vecs` must hold only finite numbers.")
  found <- rs_sample_dot_product(as.double(vecs), ncol(vecs), check_flag(directed), random_seed())
  if (found$is_outside) {
    warn_user("Some dot products are below zero or above one, and count as zero or as one.")
  }
  new_graph(found$topology)
}
