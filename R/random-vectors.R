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
  alpha <- check_sampling_weights(alpha, dim, "coordinate", "alpha")
  if (dim < 2L || any(alpha == 0)) {
    stop_argument("`alpha` must hold at least two numbers, all above zero.")
  }
  rs_check_memory(32 * dim * check_size(n))
  # In logarithms, because a gamma variable of small shape is often rounded to zero.
  logs <- matrix(log(stats::rgamma(n * dim, alpha + 1)) - stats::rexp(n * dim) / alpha, dim)
  fractions <- exp(logs - rep(logs[cbind(max.col(t(logs), "first"), seq_len(n))], each = dim))
  fractions / rep(colSums(fractions), each = dim)
}

#' @rdname sample_dirichlet
#' @export
sample_sphere_surface <- function(dim, n = 1, radius = 1, positive = TRUE) {
  rs_check_memory(32 * check_size(dim, 1) * check_size(n))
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
