# The shape of the prior on fitness, by maximum marginal likelihood, and what its uncertainty adds
# to that of the exponent.

log_shape_range <- c(-3, 10) * log(2)

# `fit_at(shapes)` gives the `exponent`, `std_error` and `log_likelihood` at each. They are smooth
# in the log of the shape, so a few fits are interpolated to a data frame of many shapes.
shape_profile <- function(fit_at) {
  fitted <- function(log_shapes) data.frame(log_shape = log_shapes, fit_at(exp(log_shapes)))
  interpolated <- function(fits, log_shapes) {
    columns <- lapply(fits[-1L], \(y) stats::splinefun(fits$log_shape, y, "natural")(log_shapes))
    data.frame(log_shape = log_shapes, columns)
  }
  peak <- function(profile) profile$log_shape[[which.max(profile$log_likelihood)]]
  around <- function(center, offsets) {
    unique(clamped(center + offsets, log_shape_range[[1L]], log_shape_range[[2L]]))
  }
  whole <- seq(log_shape_range[[1L]], log_shape_range[[2L]], by = 0.01)
  fits <- fitted(seq(log_shape_range[[1L]], log_shape_range[[2L]], length.out = 10L))
  # In a large graph the peak is narrower than those steps.
  closer <- around(peak(interpolated(fits, whole)), c(-0.3, -0.1, 0.1, 0.3))
  closer <- Filter(function(x) min(abs(x - fits$log_shape)) > 0.02, closer)
  if (length(closer)) fits <- rbind(fits, fitted(closer))
  profile <- interpolated(fits, c(whole, around(peak(interpolated(fits, whole)), -50:50 / 1000)))
  profile[profile$log_likelihood > max(profile$log_likelihood) - 25, ]
}

# The profile likelihood interval of the exponent: all values that some shape makes likely enough.
profile_interval <- function(profile, level) {
  slack <- stats::qchisq(level, 1) - 2 * (max(profile$log_likelihood) - profile$log_likelihood)
  likely <- profile[slack >= 0, ]
  margins <- likely$std_error * sqrt(slack[slack >= 0])
  c(lower = min(likely$exponent - margins), upper = max(likely$exponent + margins))
}
