#' Random graphs from positions
#'
#' * `sample_grg()` drops points on the unit square, and joins those that are close.
#' * `sample_smallworld()` moves some ends of a periodic lattice's edges to random vertices (Watts
#'   and Strogatz 1998). As in igraph, both ends of an edge may move.
#' * `sample_dot_product()` joins two vertices with a chance that is the dot product of their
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
#' @param p The chance that an end moves.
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
  rs_check_room(50 * check_size(nodes))
  points <- list(x = sort(stats::runif(nodes)), y = stats::runif(nodes))
  shape <- rs_within_radius(points$x, points$y, check_number(radius, 0), check_flag(torus))
  about <- params(name = "Geometric random graph", radius = radius, torus = torus)
  new_graph(shape, about, if (check_flag(coords)) points)
}

#' @rdname sample_grg
#' @export
sample_smallworld <- function(dim, size, nei, p, loops = FALSE, multiple = FALSE) {
  lattice <- make_lattice(
    length = check_size(size, 1), dim = check_count(dim, 1), nei = nei, periodic = TRUE
  )
  moved <- rewire(lattice, each_edge(check_number(p, 0, 1), loops, multiple))
  new_graph(unclass(moved), params(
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
  new_graph(found$shape)
}

#' Random vectors and numbers
#'
#' The vectors serve as positions for [sample_dot_product()]. They are drawn from Dirichlet's
#' distribution, or uniformly from the surface or the inside of a sphere. `sample_seq()` draws
#' distinct whole numbers, in a time that does not depend on their range.
#'
#' @param n The number of vectors.
#' @param alpha The concentration of each coordinate, above zero.
#' @param dim The number of coordinates.
#' @param radius The radius of the sphere.
#' @param positive Whether all coordinates are positive.
#' @param low,high The least and the greatest number that may be drawn.
#' @param length How many are drawn.
#' @return A matrix with a column for each vector, or the numbers in increasing order.
#' @section Cost:
#' Linear in the size of the result.
#' @examples
#' sample_dirichlet(3, c(1, 1, 10))
#' sample_seq(1, 1e12, 4)
#' @export
sample_dirichlet <- function(n, alpha) {
  dim <- length(alpha)
  alpha <- check_chances(alpha, dim, "coordinate", "alpha")
  if (dim < 2L || any(alpha == 0)) {
    stop_argument("`alpha` must hold at least two numbers, all above zero.")
  }
  rs_check_room(32 * dim * check_size(n))
  # In logarithms, because a gamma variable of small shape is often rounded to zero.
  logs <- matrix(log(stats::rgamma(n * dim, alpha + 1)) - stats::rexp(n * dim) / alpha, dim)
  shares <- exp(logs - rep(logs[cbind(max.col(t(logs), "first"), seq_len(n))], each = dim))
  shares / rep(colSums(shares), each = dim)
}

#' @rdname sample_dirichlet
#' @export
sample_sphere_surface <- function(dim, n = 1, radius = 1, positive = TRUE) {
  rs_check_room(32 * check_size(dim, 1) * check_size(n))
  points <- matrix(stats::rnorm(dim * n), dim)
  if (check_flag(positive)) points <- abs(points)
  points * rep(check_positive(radius) / sqrt(colSums(points^2)), each = dim)
}

#' @rdname sample_dirichlet
#' @export
sample_sphere_volume <- function(dim, n = 1, radius = 1, positive = TRUE) {
  sample_sphere_surface(dim, n, radius, positive) * rep(stats::runif(n)^(1 / dim), each = dim)
}

#' @rdname sample_dirichlet
#' @export
sample_seq <- function(low, high, length) {
  count <- 1 - check_count(low, -2^53) + check_count(high, low, min(low + 2^53 - 1, 2^53))
  low + rs_sample_numbers(count, check_count(length, 0, count), random_seed())
}
