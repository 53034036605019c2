# Charts of simulated outbreaks.

#' @rdname summary.edgewise_epidemic
#' @export
plot.edgewise_epidemic <- function(x, type = c("curve", "size", "risk"),
                                   state = c("infectious", "infected", "susceptible", "exposed",
                                             "recovered"),
                                   level = 0.9, ...) {
  found <- summary(x, level)
  strategies <- names(x$cases)
  defaults <- list(col = if (length(strategies) > 1L) group_colors else dot_color)
  parts <- function(table) split(table, table[["strategy"]] %||% 1L)
  colors <- switch(match_choice(type),
    curve = {
      state <- match_choice(state)
      curves <- found$curves[found$curves$state == state, ]
      if (nrow(curves) == 0L) stop_argument("Nobody is %s in the model %s.", state, x$model)
      draw_bands(parts(curves), c(defaults, xlab = "time", ylab = state), list(...))
    },
    size = draw_final_sizes(parts(found$runs), defaults, list(...)),
    risk = draw_risks(parts(found$risk), defaults, list(...))
  )
  if (length(strategies) > 1L) {
    graphics::legend(
      "bottom", shortened(strategies), col = colors, lwd = 3, bty = "n", cex = legend_cex,
      horiz = TRUE, inset = 1, xpd = TRUE
    )
  }
  invisible(x)
}

# Each of these draws a table for each strategy, and returns their colours.

draw_bands <- function(curves, defaults, given) {
  times <- curves[[1L]]$time
  if (is.character(times)) times <- seq_along(times)
  highest <- unlist(lapply(curves, `[`, c("mean", "upper")))
  looks <- open_chart(times, c(0, highest), defaults, given)
  colors <- rep_len(looks$col, length(curves))
  for (i in seq_along(curves)) {
    outline <- c(curves[[i]]$lower, rev(curves[[i]]$upper))
    graphics::polygon(c(times, rev(times)), outline, col = faded(colors[[i]], 0.2), border = NA)
  }
  for (i in seq_along(curves)) {
    do.call(graphics::lines, c(list(times, curves[[i]]$mean), replace(looks, "col", colors[[i]])))
  }
  colors
}

draw_final_sizes <- function(runs, defaults, given) {
  largest <- max(vapply(runs, function(own) max(own$size), 0))
  width <- ceiling(largest / 40)
  breaks <- seq(0.5, largest + width, width)
  fractions <- lapply(runs, function(own) {
    tabulate(findInterval(own$size, breaks), length(breaks) - 1L) / nrow(own)
  })
  defaults <- c(defaults, xlab = "final size", ylab = "fraction of runs")
  looks <- open_chart(breaks, c(0, unlist(fractions)), defaults, given)
  colors <- rep_len(looks$col, length(runs))
  for (i in seq_along(runs)) {
    graphics::polygon(
      rep(breaks, each = 2L), c(0, rep(fractions[[i]], each = 2L), 0), lwd = looks$lwd,
      col = faded(colors[[i]], 0.2), border = colors[[i]]
    )
  }
  colors
}

# The vertices go by their risk under the first strategy, and have their names if those fit.
draw_risks <- function(risks, defaults, given) {
  ranked <- order(-risks[[1L]]$risk)
  places <- seq_along(ranked)
  has_labels <- length(ranked) <= 40L
  defaults <- c(defaults, ylab = "risk of infection", pch = 16, if (has_labels) {
    list(xlab = "", xaxt = "n")
  } else {
    list(xlab = "vertices, by risk")
  })
  looks <- open_chart(places, c(0, unlist(lapply(risks, `[[`, "upper"))), defaults, given)
  if (has_labels) {
    labels <- shortened(as_label(risks[[1L]]$vertex[ranked]))
    graphics::axis(1L, places, labels, las = 2L, cex.axis = 0.7, gap.axis = 0)
  }
  colors <- rep_len(looks$col, length(risks))
  for (i in seq_along(risks)) {
    own <- risks[[i]][ranked, ]
    graphics::segments(places, own$lower, places, own$upper, col = colors[[i]])
    graphics::points(places, own$risk, pch = looks$pch, col = colors[[i]], cex = 0.7)
  }
  colors
}
