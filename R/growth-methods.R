# R's generics for fitted models, for a fit of the attachment function.

#' @importFrom stats coef confint logLik nobs simulate vcov
#' @export
coef.edgewise_attachment <- function(object, ...) c(alpha = object$alpha)

#' @export
vcov.edgewise_attachment <- function(object, ...) {
  matrix(object$std_error^2, dimnames = list("alpha", "alpha"))
}

#' @export
confint.edgewise_attachment <- function(object, parm = "alpha", level = object$level, ...) {
  check_dots_empty(...)
  if (!isTRUE(parm %in% c("alpha", 1))) stop_argument("`parm` can only be \"alpha\".")
  limits <- object$interval
  if (check_fraction(level) != object$level) limits <- alpha_interval(object, level)
  percents <- format(50 * (1 + c(-level, level)), trim = TRUE, digits = 3)
  matrix(limits, 1L, dimnames = list("alpha", paste(percents, "%")))
}

#' @export
nobs.edgewise_attachment <- function(object, ...) object$events

#' @export
logLik.edgewise_attachment <- function(object, ...) {
  value <- object$power_law$log_likelihood
  if (is.null(value)) {
    stop_argument("This fit has no likelihood.", hint = "Fit again, with `method = \"mle\"`.")
  }
  # The exponent; A(0), if a vertex could be picked at degree zero; and an estimated shape.
  count <- 1 + any(object$attachment$k == 0) + !is.null(object$power_law$profile)
  structure(value, df = count, nobs = object$events, class = "logLik")
}

#' @export
as.data.frame.edgewise_attachment <- function(x, ...) as.data.frame(x$attachment, ...)

#' @export
simulate.edgewise_attachment <- function(object, nsim = 1, seed = NULL, ...) {
  check_dots_empty(...)
  graph <- object[["graph"]] %||% stop_argument("This fit is too old to simulate from. Fit again.")
  if (!is.null(seed)) {
    local_random_state()
    set.seed(check_count(seed, -.Machine$integer.max, .Machine$integer.max))
  }
  g <- graph_parts(graph)
  history <- growth_history(timeline(g))
  kernel <- fitted_kernel(object, seq(0, 2 * length(g$from)))
  fitness <- unname(object[["fitness"]]) %||% rep(1, g$n)
  lapply(seq_len(check_size(nsim)), function(i) {
    with_topology(
      g, rs_replay_growth(g, history$times, history$arrivals, kernel, fitness, random_seed())
    )
  })
}

# The fit's A for each of the degrees `k`. Beyond the last bin it follows the exponent.
fitted_kernel <- function(fit, k) {
  curve <- fit$attachment
  beyond <- pmax(k / max(curve$k_max), 1)^fit$alpha
  binned <- curve$A[pmax(findInterval(k, curve$k_min), 1L)] * beyond
  values <- if (alpha_is_mle(fit)) k^fit$alpha else binned
  replace(values, k == 0, if (curve$k[[1L]] == 0) curve$A[[1L]] else 1)
}
