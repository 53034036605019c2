# The legends of formulas, in a column to the right of the picture.
#
# A legend has a `title` and the `setting` that it explains; `keys` with their `labels`; and for a
# gradient, a `ramp` of colours with `ticks` from 0 to 1 and their `tick_labels`.

legend_cex <- 0.8

plain_labels <- function(text, cex, color = ink_color, font = 1, angle = 0) {
  lapply(
    list(text = text, cex = cex, font = font, family = "", color = color, angle = angle), rep_len,
    length(text)
  )
}

shortened <- function(text, most = 24L) {
  text <- gsub("\\s+", " ", text)
  ifelse(nchar(text) > most, paste0(substr(text, 1L, most - 3L), "..."), text)
}

shown_legends <- function(source) {
  for (key in c("vertex.color", "vertex.size", "edge.color", "edge.width")) {
    setting(source, sub("[.].*", "", key), sub(".*[.]", "", key))
  }
  if (check_flag(source$given[["legend"]] %||% settings[["plot.legend"]] %||% TRUE, "legend")) {
    source$legends
  }
}

legend_inches <- function(legends, measure) {
  width <- function(text, font) {
    max(measure(plain_labels(shortened(text), legend_cex, font = font))[, 1L], 0)
  }
  widths <- vapply(legends, function(legend) {
    keys <- if (legend$setting == "vertex.size") 0.75 else 0.35
    max(width(legend$title, 2), keys + width(c(legend$labels, legend$tick_labels), 1))
  }, 0)
  max(widths + 0.25, 0)
}

# Returns the top left and the bottom right corner of what it drew.
draw_legends <- function(picture, backend) {
  canvas <- picture$canvas
  legends <- shown_legends(picture$source)
  if (length(legends) == 0L) {
    return()
  }
  heights <- function(line) lapply(legends, legend_rows, line)
  needed <- function(line) sum(unlist(heights(line))) + line * (length(legends) - 1)
  line <- 1.45 * legend_cex * canvas$em
  shrink <- clamped(diff(canvas$figure[, 2L]) / needed(line) * 0.95, 0.5, 1)
  line <- line * shrink
  left <- canvas$figure[2L, 1L] - (picture$legend_inches - 0.12) * canvas$inch
  top <- min(mean(canvas$region[, 2L]) + needed(line) / 2, canvas$figure[2L, 2L])
  extent <- cbind(c(left, canvas$figure[2L, 1L]), c(top, top - needed(line)))
  for (i in seq_along(legends)) {
    own <- heights(line)[[i]]
    draw_legend(legends[[i]], backend, left, top - cumsum(own) + own / 2, line, legend_cex * shrink)
    top <- top - sum(own) - line
  }
  extent
}

# The heights of the title, the gradient and each key.
legend_rows <- function(legend, line) {
  keys <- if (legend$setting == "vertex.size") legend$keys / 100 + line / 4 else 0
  c(
    1.15 * line, if (is.null(legend$ramp)) 0 else 6 * line,
    rep_len(pmax(keys, line), length(legend$keys))
  )
}

draw_legend <- function(legend, backend, left, middles, line, cex) {
  ink <- contrasting(NA, backend$canvas$paper)
  write <- function(x, y, text, font = 1) {
    backend$text(
      cbind(rep(x, length(y)), y), plain_labels(shortened(text), cex, ink, font), adj = c(0, 0.5)
    )
  }
  write(left, middles[[1L]], legend$title, 2)
  width <- max(0.9 * line, if (legend$setting == "vertex.size") legend$keys / 100)
  if (!is.null(legend$ramp)) {
    height <- function(fraction) middles[[2L]] + 5.2 * line * (fraction - 0.5)
    # Each step reaches to the top, under the later ones, so that no seams show.
    low <- height((seq_along(legend$ramp) - 1) / length(legend$ramp))
    steps <- box_outlines(
      cbind(left + width / 2, (low + height(1)) / 2), cbind(0.4 * width, (height(1) - low) / 2)
    )
    backend$polygons(steps, legend$ramp)
    write(left + width + line / 3, height(legend$ticks), legend$tick_labels)
  }
  y <- middles[-(1:2)]
  if (length(y)) {
    draw_keys(legend, backend, cbind(left + width / 2, y), width)
    write(left + width + line / 3, y, legend$labels)
  }
}

draw_keys <- function(legend, backend, centers, width) {
  is_color <- is.character(legend$keys)
  colors <- if (is_color) as_colors(legend$keys, "palette") else rep("#A9B1BBFF", nrow(centers))
  if (startsWith(legend$setting, "vertex")) {
    radii <- if (is_color) rep(0.36 * width, nrow(centers)) else legend$keys / 200
    return(backend$circles(centers, radii, colors, blend_colors(colors, "black", 0.4)))
  }
  curves <- lapply(c(-3, -1, 1, 3) * width / 6, function(x) translate_layout(centers, c(x, 0)))
  count <- nrow(centers)
  backend$curves(
    curves, rep(TRUE, count), colors, if (is_color) rep(3, count) else legend$keys,
    rep("solid", count)
  )
}
