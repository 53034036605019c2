# Charts of measures, as against pictures of graphs.

# Draws the axes and the grid for these values, and returns the looks of the data.
open_chart <- function(x, y, defaults, given) {
  looks <- list(col = dot_color, lwd = 2, lty = 1, pch = NA, type = "l")
  all <- utils::modifyList(c(looks, las = 1, bty = "l", cex.axis = 0.85), defaults)
  all[names(given)] <- given
  frame <- all[setdiff(names(all), names(looks))]
  limits <- list(range(x), finite_range(y) %||% 0:1)
  do.call(graphics::plot, c(limits, type = "n", frame), quote = TRUE)
  graphics::abline(h = graphics::axTicks(2L), col = "#80808026")
  looks <- all[names(looks)]
  looks$col <- as_colors(looks$col, "col", grDevices::palette())
  looks
}

#' @rdname over_time
#' @export
plot.edgewise_series <- function(x, ...) {
  # Cumulative slices differ only in their ends.
  is_cumulative <- length(unique(x[["start"]])) < length(unique(x[["end"]]))
  times <- (if (is_cumulative) x[["end"]] else x[["start"]]) %||% x[["time"]]
  others <- as.list(x)[setdiff(names(x), c("start", "end", if (is.null(x[["start"]])) "time"))]
  is_key <- names(others) %in% c("vertex", "name") | vapply(others, is_label, NA)
  if (length(times) == 0L || all(is_key)) stop_argument("There are no numbers over time to plot.")
  groups <- if (any(is_key)) do.call(paste, unname(others[is_key]))
  measures <- others[!is_key]
  if (length(measures) > 1L) {
    before <- graphics::par(c("mfrow", "mar", "cex"))
    on.exit(graphics::par(before))
    graphics::par(mfrow = grDevices::n2mfrow(length(measures)))
    graphics::par(mar = c(3, 4.6, 1.8, 1), cex = 0.85)
  }
  for (i in seq_along(measures)) {
    defaults <- list(xlab = if (length(measures) == 1L) "time" else "", ylab = names(measures)[[i]])
    if (is.null(x[["start"]])) defaults$type <- "s"
    draw_series(times, as.double(measures[[i]]), groups, defaults, list(...))
  }
  invisible(x)
}

draw_series <- function(times, values, groups, defaults, given) {
  if (is.character(times)) {
    times <- match(times, unique(times))
    defaults$xlab <- "step"
  }
  # A line does not show a value that has no neighbour.
  if (is.null(defaults$type) && length(values) <= 200L) defaults[c("type", "pch")] <- list("o", 20)
  lines <- split(seq_along(values), factor(groups %||% "", unique(groups %||% "")))
  is_crowded <- length(lines) > length(group_colors)
  if (is_crowded) {
    defaults[c("col", "lwd")] <- list(faded(dot_color, max(2 / sqrt(length(lines)), 0.05)), 1)
  } else if (length(lines) > 1L) {
    defaults$col <- group_colors
  }
  looks <- open_chart(times, values, defaults, given)
  colors <- rep_len(looks$col, length(lines))
  for (i in seq_along(lines)) {
    own <- c(list(times[lines[[i]]], values[lines[[i]]]), replace(looks, "col", colors[[i]]))
    do.call(graphics::lines, own)
  }
  if (length(lines) > 1L && !is_crowded) {
    graphics::legend(
      "topleft", shortened(names(lines)), col = colors, lwd = 2, bty = "n", cex = legend_cex
    )
  }
}
