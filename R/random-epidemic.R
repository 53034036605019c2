#' Simulate epidemics
#'
#' In the SIR model a vertex is susceptible, infected or recovered for good. Each simulation starts
#' from one random vertex and runs in continuous time until nobody is infected. Directions and
#' weights are ignored; parallel edges each carry the infection.
#'
#' `median()` and `quantile()` pool the events of all simulations in the bins of `time_bins()`,
#' whose width follows Freedman and Diaconis's rule.
#'
#' @param graph A graph.
#' @param beta The rate of infection along one edge.
#' @param gamma The rate of recovery.
#' @param no.sim The number of simulations.
#' @param x The result of `sir()`.
#' @param middle Whether to give the middles of the bins, or their limits.
#' @param na.rm Has no effect, as nothing is missing.
#' @param comp The count to use: infected, susceptible or recovered.
#' @param prob,quantiles The quantiles to work out, or to draw.
#' @param median Whether to draw the median.
#' @param color,median_color,quantile_color,lwd.median,lwd.quantile,lty.quantile How the
#'   simulations, the median and the quantiles look.
#' @param xlim,ylim,xlab,ylab,... Settings of the chart.
#' @return A list with, for each simulation, the `times` of its events and the counts `NS`, `NI` and
#'   `NR` after them. `median()` gives those three by bin, and `quantile()` one of them, in a list
#'   if there are several quantiles.
#' @section Cost:
#' Each simulation takes a logarithmic step for each edge of an infected vertex.
#' @references Bailey, N. T. J. (1975) *The Mathematical Theory of Infectious Diseases and its
#'   Applications*, 2nd edition. Griffin.
#' @examples
#' runs <- sir(sample_gnm(200, 600), beta = 1, gamma = 1, no.sim = 30)
#' runs
#' plot(runs)
#' @export
sir <- function(graph, beta, gamma, no.sim = 100) {
  g <- graph_parts(graph)
  if (g$n == 0L) stop_argument("An epidemic needs a graph with a vertex.")
  if (g$directed) warn_user("The directions of edges are ignored.")
  runs <- rs_outbreaks(
    g, check_finite(beta, 0), check_positive(gamma), check_runs(no.sim), random_seed()
  )
  structure(runs, class = c("edgewise_sir", "sir"))
}

concatenate_field <- function(x, field) unlist(lapply(x, `[[`, field))

#' @rdname sir
#' @export
time_bins <- function(x, middle = TRUE) {
  if (!inherits(x, c("edgewise_sir", "sir"))) {
    stop_argument("`x` must be the result of `sir()`, not %s.", describe(x))
  }
  times <- concatenate_field(x, "times")
  width <- 2 * stats::IQR(times) / stats::median(lengths(lapply(x, `[[`, "times")))^(1 / 3)
  limits <- seq(0, max(times), length.out = clamped(ceiling(max(times) / width), 2, 1e5))
  if (check_flag(middle)) (limits[-1L] + limits[-length(limits)]) / 2 else limits
}

#' @rdname sir
#' @importFrom stats median
#' @export
median.edgewise_sir <- function(x, na.rm = FALSE, ...) {
  lapply(c(NS = "NS", NI = "NI", NR = "NR"), quantile.edgewise_sir, x = x, prob = 0.5)
}

#' @rdname sir
#' @importFrom stats quantile
#' @export
quantile.edgewise_sir <- function(x, comp = c("NI", "NS", "NR"), prob, ...) {
  bins <- cut(concatenate_field(x, "times"), time_bins(x, middle = FALSE), include.lowest = TRUE)
  counts <- split(concatenate_field(x, match_choice(comp)), bins)
  found <- lapply(check_probabilities(prob, length(prob), "quantile", "prob"), function(fraction) {
    vapply(counts, stats::quantile, 0, fraction, names = FALSE)
  })
  if (length(found) == 1L) found[[1L]] else found
}

#' @export
print.edgewise_sir <- function(x, ...) {
  reached <- vapply(x, function(run) max(run$NR), 0)
  writeLines(c(
    sprintf("EDGEWISE SIR, %d simulations on %d vertices", length(x), x[[1L]]$NS[[1L]] + 1L),
    sprintf(
      "+ ever infected: from %.0f to %.0f, median %s", min(reached), max(reached),
      as_label(stats::median(reached))
    )
  ))
  invisible(x)
}

#' @rdname sir
#' @export
plot.edgewise_sir <- function(x, comp = c("NI", "NS", "NR"), median = TRUE,
                              quantiles = c(0.1, 0.9), color = NULL, median_color = NULL,
                              quantile_color = NULL, lwd.median = 2, lwd.quantile = 2,
                              lty.quantile = 3, xlim = NULL, ylim = NULL, xlab = "Time",
                              ylab = NULL, ...) {
  comp <- match_choice(comp)
  ylab <- ylab %||% c(NI = "Infected", NS = "Susceptible", NR = "Recovered")[[comp]]
  frame <- list(xlim = xlim, ylim = ylim, xlab = xlab, ylab = ylab)
  open_chart(concatenate_field(x, "times"), c(0, concatenate_field(x, comp)), frame, list(...))
  color <- color %||% faded(dot_color, clamped(2 / sqrt(length(x)), 0.03, 0.8))
  for (run in x) graphics::lines(run$times, run[[comp]], type = "s", col = color)
  draw <- function(fraction, ...) {
    graphics::lines(time_bins(x), quantile.edgewise_sir(x, comp, fraction), ...)
  }
  colors <- rep_len(quantile_color %||% "grey15", length(quantiles))
  for (i in seq_along(quantiles)) {
    draw(quantiles[[i]], col = colors[[i]], lwd = lwd.quantile, lty = lty.quantile)
  }
  if (check_flag(median)) draw(0.5, col = median_color %||% "grey15", lwd = lwd.median)
  invisible(x)
}
