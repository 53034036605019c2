#' Fit a power law
#'
#' Fits `P(x) ~ x^-alpha` to the values from `xmin` upwards, by maximum likelihood. With fewer than
#' 50 values, `alpha` is corrected for its bias.
#'
#' @param x The sample, such as the degrees of a graph.
#' @param xmin Where the tail starts. `NULL` takes the value that gives the smallest
#'   Kolmogorov-Smirnov distance, or for `"R.mle"` the smallest value.
#' @param start For `"R.mle"`, the first guess at `alpha`.
#' @param force.continuous Whether to fit a continuous law even to whole numbers.
#' @param implementation `"plfit"` is the method of Clauset et al. `"R.mle"` fits a discrete law
#'   with [stats4::mle()].
#' @param p.value Whether to test the fit by simulation. A small `KS.p` rejects the power law.
#' @param p.precision The standard error wanted of `KS.p`. The default, 0.01, takes 2,500 fits.
#' @param ... Passed on to [stats4::mle()].
#' @return A list of `continuous`, `alpha`, `xmin`, `logLik`, `KS.stat` and, if asked for, `KS.p`;
#'   or for `"R.mle"` an `mle` object.
#' @section Cost:
#' A pass over the tail for each distinct value that may be `xmin`. The p-value takes thousands of
#' such fits.
#' @references Clauset, A., Shalizi, C. R. and Newman, M. E. J. (2009) Power-law distributions in
#'   empirical data. *SIAM Review* 51, 661-703.
#' @examples
#' fit_power_law(runif(1000)^(-1 / 1.5), xmin = 1)$alpha
#' @export
fit_power_law <- function(x, xmin = NULL, start = 2, force.continuous = FALSE,
                          implementation = c("plfit", "R.mle"), p.value = FALSE,
                          p.precision = NULL, ...) {
  x <- check_numbers(x, length(x), "value")
  if (!all(is.finite(x))) stop_argument("`x` must be finite.")
  if (!is.null(xmin) && check_number(xmin) <= 0) xmin <- NULL
  if (match_choice(implementation) == "R.mle") {
    return(fit_by_mle(x, xmin %||% min(x[x > 0]), check_number(start, 1), ...))
  }
  check_dots_empty(...)
  discrete <- !check_flag(force.continuous) && all(x == trunc(x))
  if (discrete && !is.null(xmin)) xmin <- ceiling(xmin)
  fit <- rs_fit_power_law(x, xmin, discrete)
  if (check_flag(p.value)) {
    trials <- ceiling(0.25 / check_number(p.precision %||% 0.01, 1e-4, 1, "p.precision")^2)
    simulated <- lapply_with_progress(seq_len(trials), \(i) simulated_distance(x, fit, xmin))
    fit$KS.p <- mean(unlist(simulated) >= fit$KS.stat, na.rm = TRUE)
  }
  fit
}

fit_by_mle <- function(x, xmin, start, ...) {
  tail <- x[x >= xmin]
  # The sum over the whole tail: a thousand terms, and an integral for the rest.
  mass <- function(alpha) sum((xmin + 0:999)^-alpha) + (xmin + 999.5)^(1 - alpha) / (alpha - 1)
  cost <- function(alpha) {
    if (alpha > 1) alpha * sum(log(tail)) + length(tail) * log(mass(alpha)) else Inf
  }
  stats4::mle(cost, start = list(alpha = start), ...)
}

# The distance of a fit to a sample that has the data's body, and a tail drawn from the law.
simulated_distance <- function(x, fit, xmin) {
  body <- x[x < fit$xmin]
  in_tail <- stats::rbinom(1L, length(x), 1 - length(body) / length(x))
  resampled <- body[sample.int(length(body), length(x) - in_tail, TRUE)]
  sample <- c(resampled, draw_power_law(in_tail, fit))
  tryCatch(
    rs_fit_power_law(sample, xmin, !fit$continuous)$KS.stat,
    edgewise_error_argument = function(error) NA
  )
}

draw_power_law <- function(count, fit) {
  continuous <- function(count) pmin(fit$xmin * stats::runif(count)^(1 / (1 - fit$alpha)), 1e300)
  if (fit$continuous) {
    return(continuous(count))
  }
  # Rounding down favours large values a little, which rejection undoes.
  excess <- function(k) -k * expm1((1 - fit$alpha) * log1p(1 / k))
  drawn <- numeric()
  while (length(drawn) < count) {
    k <- floor(continuous(count))
    drawn <- c(drawn, k[stats::runif(count) * excess(k) <= excess(fit$xmin)])
  }
  drawn[seq_len(count)]
}
