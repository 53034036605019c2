#' Running mean and convex hull
#'
#' `running_mean()` smooths a series, and `convex_hull()` finds the points that enclose all others.
#'
#' @param v A numeric vector.
#' @param binwidth How many values each mean is over.
#' @param data A matrix of points in the plane, one to a row.
#' @return `running_mean()` returns `length(v) - binwidth + 1` means. `convex_hull()` returns a
#'   list of `resverts`, the rows on the hull, clockwise from the lowest, and their `rescoords`.
#' @section Cost:
#' Nearly linear in the size of the input.
#' @examples
#' running_mean(1:6, 3)
#' convex_hull(cbind(c(0, 1, 1, 0, 0.5), c(0, 0, 1, 1, 0.5)))
#' @export
running_mean <- function(v, binwidth) {
  v <- check_numbers(v, length(v), "value")
  rs_window_sums(v, check_count(binwidth, 1, length(v))) / binwidth
}

#' @rdname running_mean
#' @export
convex_hull <- function(data) {
  data <- unname(as.matrix(check_matrix(data)))
  if (ncol(data) != 2L || !all(is.finite(data))) {
    stop_argument("`data` must have two columns of finite numbers.")
  }
  hull <- if (nrow(data) > 0L) grDevices::chull(data) else integer()
  lowest <- order(data[hull, 2L], data[hull, 1L])[1L]
  hull <- hull[order(seq_along(hull) < lowest)]
  list(resverts = as.double(hull), rescoords = data[hull, , drop = FALSE])
}
