#' Estimate preferential attachment and fitness
#'
#' Measures how a vertex's chance of a new edge depends on its degree `k`. In the model, each new
#' edge picks an existing vertex with a chance in proportion to `A(k) * fitness`, and `alpha` is
#' the exponent of `A(k) = k^alpha`: zero for no preference, one for the Barabási--Albert model.
#'
#' Edges with the same time form one step. An *event* is a pick of a vertex that was there before
#' the step: the head of a directed edge, whose in-degree counts, or either end of an undirected
#' one. A vertex arrives at its `time`, or with its first edge if that is sooner or it has none.
#' Weights and ends play no part.
#'
#' @section Methods:
#' * `"mle"` finds the `A(k)` under which all the events are likeliest (Pham and others 2015).
#' * `"jeong"` takes the degrees at one moment, and averages the edges gained afterward (Jeong and
#'   others 2003).
#' * `"newman"` weighs each event by how rare its degree was (Newman 2001, as corrected by Pham and
#'   others 2015). It is biased low when `alpha` is above one.
#'
#' As in those papers, `alpha` is the slope of a line through the estimates on log scales, each
#' weighed by its precision, and its interval comes from the scatter about that line.
#'
#' `"mle"` also finds the power law that itself makes the events likeliest, and tests it against
#' the free `A(k)` by their likelihood ratio. Unless it is rejected at p = 0.001, its exponent and
#' interval are given as those of `alpha`, being the more precise. If it is rejected, as when edges
#' come in clumps, the two exponents can differ much: `summary()` shows both.
#'
#' @section Fitness:
#' With `fitness = TRUE`, the attachment function and each vertex's fitness are estimated together
#' (Pham and others 2016), so that vertices that are simply attractive are not taken for evidence
#' of a preference for degree. Fitness has a gamma prior with mean one, whose `shape` is chosen as
#' in that paper: the one with which the earlier events best predict the later. Only vertices with
#' an earlier event are judged, or those that have left for good would pass for unfit. A vertex's
#' estimate is its posterior mean, and so is near one if little is known of it. The interval of
#' `alpha` takes the shape as known; with few events `alpha` depends much on it, so try others.
#'
#' @param graph A [temporal graph][temporal-networks], or a `PAFit_net`.
#' @param method The estimator.
#' @param fitness Whether to estimate fitness too. Only `"mle"` can.
#' @param ... For `plot()`, graphical parameters. Otherwise it must be empty.
#' @param bins The most bins, of equal width on a log scale, into which degrees above zero are put.
#'   `Inf` gives each degree its own.
#' @param level The confidence level of the intervals.
#' @param shape The shape of the prior on fitness, whose variance is `1 / shape`. `NULL` chooses
#'   among the powers of two from 1/4 to 1024.
#' @param holdout The share of events that count as later, for `"jeong"` and for choosing `shape`.
#' @param x,object A fit.
#' @return A list of class `edgewise_attachment`:
#' * `alpha`, with its `std_error` and its confidence `interval`;
#' * `power_law`, for `"mle"`: the `alpha`, `std_error` and `p_value` of the likeliest power law;
#' * `attachment`, a data frame with a row for each bin: its degrees `k_min` to `k_max`, their
#'   typical value `k`, the estimate `A`, its `lower` and `upper` limit from the count of `events`
#'   alone, and that count. `A` is scaled so that the fitted power law is `k^alpha`;
#' * `fitness`, a number for each vertex, and `shape`, or `NULL`;
#' * `method`, `level`, and the numbers of `events` and `steps`.
#' @section Cost:
#' Time and memory grow with the number of edges, not of steps.
#' @references Pham, T., Sheridan, P. and Shimodaira, H. (2015) PAFit: a statistical method for
#'   measuring preferential attachment in temporal complex networks. *PLoS ONE* 10, e0137796.
#'
#'   Pham, T., Sheridan, P. and Shimodaira, H. (2016) Joint estimation of preferential attachment
#'   and node fitness in growing complex networks. *Scientific Reports* 6, 32558.
#'
#'   Jeong, H., Néda, Z. and Barabási, A.-L. (2003) Measuring preferential attachment in evolving
#'   networks. *Europhysics Letters* 61, 567-572.
#'
#'   Newman, M. E. J. (2001) Clustering and preferential attachment in growing networks. *Physical
#'   Review E* 64, 025102.
#' @examples
#' g <- sample_growth(3000, 3, alpha = 0.5, fitness = function(n) rgamma(n, 3, 3))
#' fit_attachment(g)
#' joint <- fit_attachment(g, fitness = TRUE)
#' summary(joint)
#' plot(joint)
#' @export
fit_attachment <- function(graph, method = c("mle", "jeong", "newman"), fitness = FALSE, ...,
                           bins = 50, level = 0.95, shape = NULL, holdout = 0.25) {
  g <- graph_parts(if (inherits(graph, "PAFit_net")) as_edgewise(graph) else graph, "graph")
  check_dots_empty(...)
  method <- match_choice(method)
  if (check_flag(fitness) && method != "mle") {
    stop_argument("Only `method = \"mle\"` can estimate fitness.")
  }
  if (!is.null(shape) && !fitness) stop_argument("`shape` applies only with `fitness = TRUE`.")
  level <- check_share(level)
  line <- timeline(g)
  arrivals <- vertex_bound(line$vertices, g$n, "time")
  arrivals[arrivals == -Inf] <- Inf
  found <- rs_fit_attachment(
    spell_graph(line), line$edges$time, arrivals, method, check_count(bins, 2, Inf),
    check_share(holdout), if (fitness) if (is.null(shape)) 0 else check_positive(shape)
  )
  bounds <- found$bounds
  curve <- c(list(k_min = utils::head(bounds, -1L), k_max = bounds[-1L] - 1), found$curve)
  curve$weight <- found$information %||% curve$events
  curve <- take_rows(curve, which(!is.na(curve$A)))
  points <- take_rows(curve, which(curve$k > 0 & curve$events > 0 & curve$weight > 0))
  power_law <- if (method == "mle") {
    p_value <- stats::pchisq(found$deviance, max(sum(curve$k > 0) - 2, 1), lower.tail = FALSE)
    list(alpha = found$exponent, std_error = found$std_error, p_value = p_value)
  }
  slope <- slope_of(points)
  if (follows_power_law(power_law)) slope <- c(power_law, freedom = Inf)
  margin <- stats::qt((1 + level) / 2, slope$freedom) * slope$std_error
  scale <- exp(stats::weighted.mean(log(points$A / points$k^slope$alpha), points$weight))
  structure(class = "edgewise_attachment", list(
    alpha = slope$alpha, std_error = slope$std_error,
    interval = slope$alpha + c(lower = -1, upper = 1) * margin, power_law = power_law,
    attachment = attachment_table(curve, scale, level),
    fitness = if (fitness) name_by_vertex(found$fitness, g), shape = found$shape,
    method = method, level = level, events = sum(curve$events), steps = found$steps
  ))
}

follows_power_law <- function(test) isTRUE(test$p_value >= 0.001)

# `points` are the bins that can go on log scales.
slope_of <- function(points) {
  if (length(points$k) < 3L) {
    stop_argument(
      "Too few events to estimate attachment: vertices of only %d different degrees gained edges.",
      length(points$k), hint = "Only edges to vertices that had edges at an earlier time count."
    )
  }
  x <- log(points$k)
  fit <- stats::lm.wfit(cbind(1, x), log(points$A), points$weight)
  freedom <- length(x) - 2
  spread <- sum(points$weight * (x - stats::weighted.mean(x, points$weight))^2)
  list(
    alpha = fit$coefficients[[2L]], freedom = freedom,
    std_error = sqrt(sum(points$weight * fit$residuals^2) / freedom / spread)
  )
}

attachment_table <- function(curve, scale, level) {
  values <- curve$A / scale
  # The exact interval of a Poisson count, as a factor on the estimate.
  limit <- function(tail, extra) {
    ifelse(curve$events > 0, values * stats::qgamma(tail, curve$events + extra) / curve$events, NA)
  }
  new_data_frame(c(curve[c("k_min", "k_max", "k")], list(
    A = values, lower = limit((1 - level) / 2, 0), upper = limit((1 + level) / 2, 1),
    events = curve$events
  )), length(values))
}
