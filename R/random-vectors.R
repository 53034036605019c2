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
  rs_sample_dirichlet(alpha, check_size(n), random_seed())
}

#' @rdname sample_dirichlet
#' @export
sample_sphere_surface <- function(dim, n = 1, radius = 1, positive = TRUE) {
  sample_sphere(dim, n, radius, positive, is_solid = FALSE)
}

#' @rdname sample_dirichlet
#' @export
sample_sphere_volume <- function(dim, n = 1, radius = 1, positive = TRUE) {
  sample_sphere(dim, n, radius, positive, is_solid = TRUE)
}

sample_sphere <- function(dim, n, radius, positive, is_solid) {
  sphere <- list(
    dimension = check_size(dim, 1), radius = as.double(check_positive(radius)),
    is_solid = is_solid, is_positive = check_flag(positive)
  )
  rs_sample_sphere(sphere, check_size(n), random_seed())
}

#' @rdname sample_dirichlet
#' @export
sample_seq <- function(low, high, length) {
  count <- 1 - check_count(low, -2^53) + check_count(high, low, min(low + 2^53 - 1, 2^53))
  low + rs_sample_numbers(count, check_count(length, 0, count), random_seed())
}
