# The exponent that Jeong's counts imply, once it is allowed that degrees grow while they are made.

# Fits a pure birth process with rates `scale * k^alpha` by quasi-likelihood, with Fisher scoring.
# `cohort` has a row for each degree `k`: its vertices (`exposure`) and the edges that they gained
# (`events`). Returns the exponent, its standard error and the degrees of freedom.
birth_process_exponent <- function(cohort, start) {
  cohort <- take_rows(cohort, which(cohort$k > 0))
  freedom <- length(cohort$k) - 2
  estimate <- c(log(sum(cohort$events) / sum(cohort$exposure * cohort$k^start) / 2), start)
  log_gain <- function(parameters) birth_process_gain(cohort$k, parameters)$log_mean
  for (iteration in 1:200) {
    gain <- birth_process_gain(cohort$k, estimate)
    expected <- cohort$exposure * exp(gain$log_mean)
    weights <- expected / gain$variance_ratio
    residuals <- cohort$events / expected - 1
    gradient <- apply(diag(1e-5, 2L), 2L, function(shift) {
      (log_gain(estimate + shift) - log_gain(estimate - shift)) / 2e-5
    })
    if (!all(is.finite(c(gradient, weights, residuals)))) break
    scoring <- stats::lm.wfit(gradient, residuals, weights)
    if (scoring$rank < 2L) break
    change <- max(abs(gradient %*% scoring$coefficients))
    if (change < 1e-6) {
      dispersion <- sum(weights * residuals^2) / freedom
      variance <- dispersion * chol2inv(qr.R(scoring$qr))[2L, 2L]
      return(list(corrected = estimate[[2L]], std_error = sqrt(variance), freedom = freedom))
    }
    # Whole steps can overshoot, as the gain of a hub is exponential in the parameters.
    estimate <- estimate + scoring$coefficients / max(2 * change, if (iteration > 30L) 3 else 1)
  }
  warn_user(
    "Jeong's slope has no interval, as no power law could be fitted to the edges gained.",
    hint = "Use a smaller `holdout`, or `method = \"mle\"`."
  )
  list(corrected = NA_real_, std_error = NA_real_, freedom = freedom)
}

# The births in one unit of time from degree `k`: the log of their mean, and their variance over
# their mean. Both are exact where the rate is linear in the degree, as in a Yule process. The mean
# also has the leading term of the rate's curvature.
birth_process_gain <- function(k, parameters) {
  rate <- exp(parameters[[1L]]) * k^parameters[[2L]]
  increase <- function(births) rate * expm1(parameters[[2L]] * log1p(births / k))
  slope <- increase(1)
  curvature <- increase(2) - 2 * slope
  compounding <- ifelse(slope == 0, 1, expm1(slope) / slope)
  list(
    log_mean = log(rate * compounding) + (rate + slope) * curvature / 6,
    variance_ratio = exp(slope)
  )
}
