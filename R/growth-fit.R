#' Estimate preferential attachment and fitness
#'
#' Measures how a vertex's probability of a new edge depends on its degree `k`. In the model, each
#' new edge picks an existing vertex with a probability in proportion to `A(k) * fitness`, and
#' `alpha` is the exponent of `A(k) = k^alpha`: zero for no preference, one for the Barabási--Albert
#' model.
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
#' For those two, `alpha` is the slope of a line through the estimates on log scales, each
#' weighed by its precision. Newman's interval comes from the scatter about that line. Jeong's slope
#' is biased, because degrees grow while the edges are counted. Its standard error and interval are
#' those of the `corrected` exponent, from a quasi-likelihood fit of a pure birth process to the
#' same counts, so in a large graph the interval need not hold the slope.
#'
#' `"mle"` also finds the power law that itself makes the events likeliest, and tests it against a
#' free `A(k)` in 50 bins by their likelihood ratio. Unless it is rejected at p = 0.001, `alpha` is
#' its exponent, and does not depend on `bins`. If it is rejected, as when edges come in clumps, no
#' exponent describes the graph: `alpha` is then the slope, and the print says so and gives both.
#'
#' @section Fitness:
#' With `fitness = TRUE`, the attachment function and each vertex's fitness are estimated together
#' (Pham and others 2016), so that vertices that are simply attractive are not taken for evidence
#' of a preference for degree. Fitness has a gamma prior with mean one, and a vertex's estimate is
#' its posterior mean, which is near one if little is known of it. The prior's `shape` is the one
#' with the greatest marginal likelihood (Therneau and others 2003). The interval of `alpha` comes
#' from the profile of that likelihood, so it allows for the doubt about the shape. With `shape` or
#' `holdout` given, it takes the shape as known, and is too narrow unless that shape is right.
#'
#' @section Why PAFit's exponent differs:
#' On an undirected graph, PAFit 1.2.10 miscounts the degree of a new vertex that comes with several
#' edges. On its co-authorship data that is most of the gap between its 1.05 and our 0.93: with
#' those degrees corrected it gives 0.959, as we do with `bins = Inf`. The rest comes from the bins.
#' Its lines for Newman's and Jeong's methods also differ, as they do not weigh the points.
#'
#' @section Coverage:
#' The percentage of 95% intervals that held the true exponent, in 400 graphs for each row from
#' `sample_growth(n, 3, alpha)`. The graphs for the column "Fitness" had a gamma fitness of shape 3,
#' and were fitted with `bins` of 10, 50 or `Inf` at random. Each figure has a standard error of 1.
#'
#' | `alpha` | `n` | 10 bins | 50 bins | `Inf` | Fitness | Jeong | Newman |
#' | --- | --- | --- | --- | --- | --- | --- | --- |
#' | 0.3 | 1000 | 94.0 | 94.0 | 94.0 | 94.8 | 93.5 | 93.5 |
#' | 0.75 | 1000 | 93.8 | 93.8 | 93.5 | 95.0 | 93.0 | 95.0 |
#' | 1.05 | 1000 | 96.2 | 96.2 | 96.2 | 94.0 | 96.0 | 96.0 |
#' | 0.3 | 4000 | 96.8 | 96.8 | 96.8 | 96.2 | 96.2 | 96.5 |
#' | 0.75 | 4000 | 96.2 | 96.2 | 96.2 | 94.8 | 93.2 | 96.0 |
#' | 1.05 | 4000 | 95.0 | 95.0 | 95.0 | 94.0 | 94.5 | 96.2 |
#'
#' @param graph A [temporal graph][temporal-networks], or a `PAFit_net`.
#' @param method The estimator.
#' @param fitness Whether to estimate fitness too. Only `"mle"` can.
#' @param ... For `plot()`, graphical parameters. Otherwise it must be empty.
#' @param bins The most bins, of equal width on a log scale, into which degrees above zero are put.
#'   `Inf` gives each degree its own.
#' @param level The confidence level of the intervals.
#' @param shape The shape of the prior on fitness, whose variance is `1 / shape`. `NULL` estimates
#'   it, between 1/8 and 1024.
#' @param holdout The fraction of events that count as later, for `"jeong"`. If it is given with
#'   `fitness = TRUE`, `shape` is the power of two with which the earlier events best predict those.
#' @param x,object A fit.
#' @return A list of class `edgewise_attachment`:
#' * `alpha`, with its `std_error` and its confidence `interval`;
#' * `corrected`, for `"jeong"`: the exponent at the center of the interval;
#' * `power_law`, for `"mle"`: the `alpha`, `std_error`, `log_likelihood` and `p_value` of the
#'   likeliest power law;
#' * `attachment`, a data frame with a row for each bin: its degrees `k_min` to `k_max`, their
#'   typical value `k`, the estimate `A`, its `lower` and `upper` limit from the count of `events`
#'   alone, and that count. `A` is scaled so that the fitted power law is `k^alpha`;
#' * `fitness`, a number for each vertex, and `shape`, or `NULL`;
#' * `method`, `level`, the numbers of `events` and `steps`, and the `graph` with only its times.
#'
#' [coef()], [confint()] and [vcov()] are about `alpha`, and [logLik()] about the likeliest power
#' law. [as.data.frame()] gives `attachment`, and [simulate()] a list of graphs that replay the
#' data: vertices arrive and edges come as they did, but every event picks its vertex anew, by the
#' fitted `A(k)` and fitness. If the data do not look like those graphs, the model does not fit.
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
#'
#'   Therneau, T. M., Grambsch, P. M. and Pankratz, V. S. (2003) Penalized survival models and
#'   frailty. *Journal of Computational and Graphical Statistics* 12, 156-175.
#' @examples
#' g <- sample_growth(3000, 3, alpha = 0.5, fitness = function(n) rgamma(n, 3, 3))
#' fit_attachment(g)
#' joint <- fit_attachment(g, fitness = TRUE)
#' summary(joint)
#' plot(joint)
#' @export
fit_attachment <- function(graph, method = c("mle", "jeong", "newman"), fitness = FALSE, ...,
                           bins = 50, level = 0.95, shape = NULL, holdout = 0.25) {
  g <- graph_parts(if (is_pafit_list(graph)) as_edgewise(graph) else graph, "graph")
  check_dots_empty(...)
  method <- match_choice(method)
  if (check_flag(fitness) && method != "mle") {
    stop_argument("Only `method = \"mle\"` can estimate fitness.")
  }
  if (!is.null(shape) && !fitness) stop_argument("`shape` applies only with `fitness = TRUE`.")
  level <- check_fraction(level)
  line <- timeline(g)
  if (looks_like_panel(line)) {
    inform_user(
      "The times look like the waves of a panel. Each repeated edge is taken for a new one.",
      hint = "Keep the first of each: `simplify(g, edge.attr.comb = list(time = \"min\"))`."
    )
  }
  history <- growth_history(line)
  bins <- check_count(bins, 2, Inf)
  profile <- NULL
  if (!is.null(shape)) {
    shape <- check_positive(shape)
  } else if (fitness && missing(holdout)) {
    profile <- shape_profile(function(shapes) {
      rs_power_laws_by_shape(history$g, history$times, history$arrivals, shapes)
    })
    shape <- exp(profile$log_shape[[which.max(profile$log_likelihood)]])
  }
  found <- fit_curve(history, method, bins, check_fraction(holdout), if (fitness) shape %||% 0)
  power_law <- if (method == "mle") {
    test <- found
    if (bins != test_bins) test <- fit_curve(history, method, test_bins, holdout, found$shape)
    freedom <- max(sum(test$curve$k > 0) - 2, 1)
    list(
      alpha = found$exponent, std_error = found$std_error,
      p_value = stats::pchisq(test$deviance, freedom, lower.tail = FALSE),
      log_likelihood = found$log_likelihood, profile = profile
    )
  }
  cohort <- if (method == "jeong") fit_curve(history, method, Inf, holdout, NULL)$curve
  fit <- new_attachment_fit(g, found, power_law, cohort, method, level)
  arrivals <- g$vertex_attrs[intersect(c("name", "time"), names(g$vertex_attrs))]
  times <- list(time = as_times(line$clock, history$times))
  fit$graph <- new_graph(history$g, NULL, arrivals, times)
  fit
}

# The test of the power law has these bins whatever the curve has. With many more, each bin of high
# degree holds one vertex, and the likelihood ratio no longer follows its chi-squared law.
test_bins <- 50

growth_history <- function(line) {
  arrivals <- vertex_bound(line$vertices, line$g$n, "time")
  arrivals[arrivals == -Inf] <- Inf
  list(g = spell_graph(line), times = line$edges$time, arrivals = arrivals)
}

# `shape` is NULL for equal fitness, and zero to have it chosen on the `holdout`.
fit_curve <- function(history, method, bins, holdout, shape) {
  found <- rs_fit_attachment(
    history$g, history$times, history$arrivals, method, bins, holdout, shape
  )
  bounds <- found$bounds
  curve <- c(list(k_min = utils::head(bounds, -1L), k_max = bounds[-1L] - 1), found$curve)
  curve$weight <- found$information %||% curve$events
  found$curve <- take_rows(curve, which(!is.na(curve$A)))
  found
}

new_attachment_fit <- function(g, found, power_law, cohort, method, level) {
  curve <- found$curve
  points <- take_rows(curve, which(curve$k > 0 & curve$events > 0 & curve$weight > 0))
  # The maximum likelihood exponent needs no bins, only some events.
  is_mle <- follows_power_law(power_law) && length(points$k) >= 2L && sum(points$events) >= 10
  slope <- if (is_mle) c(power_law, freedom = Inf) else slope_of(points)
  scale <- exp(stats::weighted.mean(log(points$A / points$k^slope$alpha), points$weight))
  fit <- structure(class = "edgewise_attachment", list(
    alpha = slope$alpha, std_error = slope$std_error, interval = NULL, power_law = power_law,
    attachment = attachment_table(curve, scale, level),
    fitness = if (!is.null(found$shape)) name_by_vertex(found$fitness, g), shape = found$shape,
    method = method, level = level, events = sum(curve$events), steps = found$steps,
    freedom = slope$freedom
  ))
  if (!is.null(cohort)) {
    fit[c("corrected", "std_error", "freedom")] <- birth_process_exponent(cohort, slope$alpha)
  }
  fit$interval <- alpha_interval(fit, level)
  if (is_mle && !is.null(power_law$profile)) {
    fit$std_error <- unname(diff(alpha_interval(fit, 0.95))) / 2 / stats::qnorm(0.975)
  }
  fit
}

# Whether `alpha` is the maximum likelihood exponent, and not a slope through the bins.
alpha_is_mle <- function(fit) identical(fit$alpha, fit$power_law$alpha)

alpha_interval <- function(fit, level) {
  if (alpha_is_mle(fit) && !is.null(fit$power_law$profile)) {
    return(profile_interval(fit$power_law$profile, level))
  }
  # A fit that version 0.1 saved has no degrees of freedom.
  freedom <- fit[["freedom"]] %||% Inf
  center <- fit[["corrected"]] %||% fit$alpha
  center + c(lower = -1, upper = 1) * stats::qt((1 + level) / 2, freedom) * fit$std_error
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
