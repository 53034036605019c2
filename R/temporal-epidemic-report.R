#' The cases, summary, plot and trees of simulated outbreaks
#'
#' What can be read from the result of [temporal_epidemic()].
#'
#' @param x,object The outbreaks.
#' @param level The fraction of runs that a band holds, and the confidence level of each risk.
#' @param type What to draw: the mean number in a `state` over time, with its band; the distribution
#'   of the final sizes; or the vertices at most risk.
#' @param state The state whose curve is drawn. `"infected"` counts all who have been so far.
#' @param run The number of a run.
#' @param strategy The name or the number of a strategy of vaccination.
#' @param ... For `plot()`, graphical parameters. Otherwise it must be empty.
#' @return `as.data.frame()` has a row for each case, index cases included: its `run`, `vertex`,
#'   `time` of infection and `infector`, the `edge` between them, and the `onset` and the `recovery`
#'   that bound its infectious period. A time that never comes is `NA`.
#'
#' `summary()` gives a list of data frames:
#' * `runs`: the `size` of each outbreak, which is the number of vertices ever infected.
#' * `sizes`: their `mean` with its `std_error`, `median`, and `lower` and `upper` quantile. With
#'   strategies, also the mean `change` from the first, run by run, and its `change_error`.
#' * `curves`: for 101 times and each `state`, the `mean`, `median`, `lower` and `upper` count.
#' * `risk`: the fraction of runs in which each vertex is infected, with Wilson's interval.
#'
#' With strategies, all these tables begin with the column `strategy`.
#'
#' `transmission_tree()` gives a directed graph of one run's cases, with an edge from each infector.
#' Vertices keep their attributes, and get the `time` of their infection. In an SIS epidemic a
#' vertex is there once for each infection, and its id in the contact graph is `vertex`.
#' @section Cost:
#' Linear in the number of cases, and of runs.
#' @examples
#' g <- sample_gnm(30, 200, directed = FALSE)
#' E(g)$time <- runif(200, 0, 30)
#' outbreaks <- temporal_epidemic(g, 0.5, index = 1, runs = 200, infectious = 10)
#' head(as.data.frame(outbreaks))
#' head(summary(outbreaks)$risk)
#' plot(outbreaks, "size")
#' plot(transmission_tree(outbreaks, 1), layout = layout_as_tree)
#' @export
summary.edgewise_epidemic <- function(object, level = 0.9, ...) {
  check_dots_empty(...)
  level <- check_fraction(level)
  firsts <- lapply(object$cases, first_infections, object)
  sizes <- lapply(firsts, function(cases) tabulate(cases$run, object$runs))
  curves <- Map(epidemic_curves, object$cases, firsts, object$immune, list(object), level)
  table_of <- function(items, columns) by_strategy(lapply(items, columns))
  structure(class = "edgewise_epidemic_summary", list(
    runs = table_of(sizes, function(size) list(run = seq_along(size), size = size)),
    sizes = table_of(sizes, function(size) size_summary(size, sizes, level)),
    curves = by_strategy(curves),
    risk = table_of(firsts, function(cases) infection_risk(object, cases, level)),
    heading = epidemic_heading(object), level = level
  ))
}

# One data frame of the columns for each strategy.
by_strategy <- function(tables) {
  counts <- vapply(tables, function(columns) length(columns[[1L]]), 0)
  columns <- if (length(tables) == 1L) tables[[1L]] else stack_rows(unname(tables), counts)
  if (!is.null(names(tables))) {
    columns <- c(list(strategy = factor(rep(names(tables), counts), names(tables))), columns)
  }
  new_data_frame(columns, sum(counts))
}

first_infections <- function(cases, x) {
  if (x$model != "SIS") {
    return(cases)
  }
  take_rows(cases, which(!duplicated(cases$run * as.double(x$n) + cases$vertex)))
}

band_of <- function(counts, level) {
  stats::quantile(counts, c(0.5, (1 - level) / 2, (1 + level) / 2), names = FALSE, type = 1L)
}

size_summary <- function(size, all, level) {
  std_error <- function(x) stats::sd(x) / sqrt(length(x))
  band <- as.list(stats::setNames(band_of(size, level), c("median", "lower", "upper")))
  change <- size - all[[1L]]
  c(
    list(mean = mean(size), std_error = std_error(size)), band,
    if (length(all) > 1L) list(change = mean(change), change_error = std_error(change))
  )
}

epidemic_curves <- function(cases, firsts, immune, x, level) {
  rs_check_memory(4000 * x$runs)
  ticks <- seq(min(x$starts), x$end, length.out = 101L)
  # For each run and each tick, the number of these events by then.
  by_then <- function(times, runs = cases$run) {
    cells <- findInterval(times, ticks, left.open = TRUE) * x$runs + runs
    counts <- matrix(tabulate(cells, x$runs * 101L), x$runs)
    for (column in 2:101) counts[, column] <- counts[, column] + counts[, column - 1L]
    counts
  }
  infections <- by_then(cases$time)
  onsets <- by_then(cases$onset)
  recoveries <- by_then(cases$recovery)
  states <- list(
    susceptible = x$n - length(immune) - infections + (x$model == "SIS") * recoveries,
    exposed = if (x$model == "SEIR") infections - onsets,
    infectious = onsets - recoveries,
    recovered = if (endsWith(x$model, "R")) recoveries,
    infected = by_then(firsts$time, firsts$run)
  )
  states <- Filter(Negate(is.null), states)
  bands <- do.call(cbind, lapply(states, apply, 2L, band_of, level))
  list(
    time = as_times(x$clock, rep(ticks, length(states))),
    state = factor(rep(names(states), each = 101L), names(states)),
    mean = unlist(lapply(states, colMeans), use.names = FALSE),
    median = bands[1L, ], lower = bands[2L, ], upper = bands[3L, ]
  )
}

infection_risk <- function(x, firsts, level) {
  risk <- tabulate(firsts$vertex, x$n) / x$runs
  pull <- stats::qnorm((1 + level) / 2)^2 / x$runs
  center <- (risk + pull / 2) / (1 + pull)
  spread <- sqrt(pull * risk * (1 - risk) + pull^2 / 4) / (1 + pull)
  list(
    vertex = case_labels(x, seq_len(x$n)), risk = risk, lower = clamped(center - spread, 0, risk),
    upper = clamped(center + spread, risk, 1)
  )
}

case_labels <- function(x, ids) {
  names <- x$vertex_attrs[["name"]]
  if (is.null(names)) ids else as_label(names)[ids]
}

case_times <- function(x, ticks) as_times(x$clock, replace(ticks, ticks == Inf, NA))

#' @rdname summary.edgewise_epidemic
#' @export
as.data.frame.edgewise_epidemic <- function(x, ...) {
  by_strategy(lapply(x$cases, function(cases) {
    cases[c("vertex", "infector")] <- lapply(cases[c("vertex", "infector")], case_labels, x = x)
    times <- c("time", "onset", "recovery")
    cases[times] <- lapply(cases[times], case_times, x = x)
    cases
  }))
}

#' @rdname summary.edgewise_epidemic
#' @export
transmission_tree <- function(x, run = 1, strategy = 1) {
  if (!inherits(x, "edgewise_epidemic")) {
    stop_argument("`x` must be the result of `temporal_epidemic()`, not %s.", describe(x))
  }
  strategy <- if (is.character(strategy) && !is.null(names(x$cases))) {
    match_choice(strategy, names(x$cases), "strategy")
  } else {
    check_count(strategy, 1, length(x$cases))
  }
  cases <- x$cases[[strategy]]
  cases <- take_rows(cases, which(cases$run == check_count(run, 1, x$runs)))
  infected <- which(!is.na(cases$infector))
  attrs <- take_rows(x$vertex_attrs[setdiff(names(x$vertex_attrs), "end")], cases$vertex)
  attrs$name <- make.unique(as_label(case_labels(x, cases$vertex)), "_")
  attrs$vertex <- cases$vertex
  times <- c("time", "onset", "recovery")
  attrs[times] <- lapply(cases[times], case_times, x = x)
  topology <- rs_topology(length(cases$run), TRUE, infecting_cases(cases, infected), infected)
  new_graph(topology, NULL, attrs, list(time = attrs$time[infected], edge = cases$edge[infected]))
}

# For these rows of one run's cases, the latest earlier row of their infector.
infecting_cases <- function(cases, rows) {
  count <- length(cases$vertex) + 1
  keys <- cases$vertex * count + seq_along(cases$vertex)
  order(keys)[findInterval(cases$infector[rows] * count + rows, sort(keys))]
}

epidemic_heading <- function(x) {
  span <- time_labels(x$clock, c(min(x$starts), signif(x$end, 15L)))
  c(
    sprintf("EDGEWISE %s epidemic, %.0f runs on %.0f vertices", x$model, x$runs, x$n),
    sprintf("+ transmission: %s", x$transmission),
    sprintf("+ from %s to %s", span[[1L]], span[[2L]])
  )
}

#' @export
print.edgewise_epidemic <- function(x, ...) {
  means <- vapply(x$cases, function(cases) length(first_infections(cases, x)$run) / x$runs, 0)
  means <- trimws(paste(names(means), format(means, digits = 3L, trim = TRUE)))
  writeLines(c(epidemic_heading(x), paste("+ mean final size:", toString(means))))
  invisible(x)
}

#' @export
print.edgewise_epidemic_summary <- function(x, ...) {
  writeLines(c(x$heading, sprintf("Final sizes, and the middle %s%% of them:", 100 * x$level)))
  print(x$sizes, digits = 3L, row.names = FALSE)
  first <- utils::head(x$risk, nrow(x$risk) / nrow(x$sizes))
  writeLines("Most at risk:")
  print(utils::head(first[order(-first$risk), ], 5L), digits = 3L, row.names = FALSE)
  invisible(x)
}
