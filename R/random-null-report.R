# A test against random graphs, as a table and as a picture.

#' @export
as.data.frame.edgewise_null_test <- function(x, ...) {
  count <- length(x$observed)
  usual <- if (count == 1L) x$statistic else paste(x$statistic, seq_len(count))
  fields <- c("observed", "mean", "sd", "z", "p.value", if (count > 1L) "p.adjusted")
  columns <- lapply(unclass(x)[intersect(fields, names(x))], unname)
  new_data_frame(c(list(statistic = names(x$observed) %||% usual), columns), count)
}

#' @export
print.edgewise_null_test <- function(x, ...) {
  writeLines(sprintf(
    "EDGEWISE null model test, model: %s, random graphs: %.0f, alternative: %s",
    x$model, x$n, x$alternative
  ))
  rows <- as.data.frame(x)
  hidden <- nrow(rows) - 10L
  if (hidden > 0L) rows <- rows[utils::head(order(rows$p.value, -abs(rows$z)), 10L), ]
  print(rows, digits = 3, row.names = FALSE)
  if (hidden > 0L) writeLines(sprintf("... and %d more with p-values no smaller", hidden))
  invisible(x)
}

#' @rdname null_model_test
#' @export
plot.edgewise_null_test <- function(x, ...) {
  rows <- utils::head(as.data.frame(x), 16L)
  if (nrow(rows) > 1L) {
    before <- graphics::par(c("mfrow", "mar", "cex"))
    on.exit(graphics::par(before))
    graphics::par(mfrow = grDevices::n2mfrow(nrow(rows)), mar = c(4, 4, 2, 1))
  }
  for (i in seq_len(nrow(rows))) draw_null(as.matrix(x$null)[, i], rows[i, ], list(...))
  invisible(x)
}

draw_null <- function(values, row, given) {
  values <- values[is.finite(values)]
  if (length(values) == 0L) stop_argument("No random graph has a finite value to plot.")
  bars <- graphics::hist(values, histogram_breaks(values), plot = FALSE)
  title <- sprintf("z = %s, p = %s", format(row$z, digits = 3), format(row$p.value, digits = 2))
  defaults <- list(xlab = row$statistic, ylab = "Random graphs", main = title, font.main = 1)
  span <- finite_range(c(bars$breaks, row$observed))
  looks <- open_chart(span, c(0, 1.08 * bars$counts), defaults, given)
  last <- length(bars$breaks)
  graphics::rect(
    bars$breaks[-last], 0, bars$breaks[-1L], bars$counts, col = faded(looks$col, 0.7),
    border = "white"
  )
  graphics::abline(v = row$observed, col = observed_color, lwd = looks$lwd)
  graphics::text(
    row$observed, 1.06 * max(bars$counts), "observed", col = observed_color, cex = legend_cex,
    pos = if (row$observed > mean(span)) 2L else 4L
  )
}

observed_color <- "#D55E00"

# Many statistics take only values on a grid, and bars that straddle it unevenly would look jagged.
histogram_breaks <- function(values) {
  distinct <- sort(unique(signif(values, 10L)))
  step <- if (length(distinct) > 1L) min(diff(distinct)) else max(abs(distinct) / 50, 0.02)
  width <- step * ceiling((diff(range(values)) + step) / step / 25)
  min(values) - step / 2 + width * seq(0, ceiling((diff(range(values)) + 0.75 * step) / width))
}
