#' Plot a network's slices side by side
#'
#' Draws a panel for each of the [slices][graph_slices] of a temporal graph. All share one layout
#' and one scale of colours and sizes, which are those of the whole graph. Vertices are pale in a
#' slice in which they have no edge, and left out of one in which they are not there.
#'
#' @section Colours and sizes for each panel:
#' `vertex.color` and `vertex.size` take a matrix with a row for each vertex and a column for each
#' panel, a list with a vector for each, or a function of a slice. Those give the colours and the
#' sizes themselves. To put values on one scale for all panels, with a legend, use a formula: one
#' that names such a matrix or list, or one in which `.` is the slice, as in `~degree(.)`.
#' `vertex.color` also takes the result of [cluster_multislice()].
#'
#' @inheritParams graph_at
#' @param width,step The length of each window, and the distance between their starts. By default
#'   they are a panel's waves, or else a handful with round bounds. More than 100 are refused.
#' @param ... Settings as for [plot.edgewise_graph()]. Values for vertices and edges are for those
#'   of the whole graph. `main` goes above all the panels. `vertex.color` and `vertex.size` may
#'   also differ from panel to panel; see below.
#' @param merge Whether the parallel edges of a panel are drawn as one, which is wider the more
#'   there are. Only edges that look alike are merged, and none with labels.
#' @param ncol The number of columns. By default, that which makes the panels largest.
#' @return The layout, invisibly.
#' @section Cost:
#' One layout, and a picture for each slice.
#' @examples
#' g <- sample_growth(60, 1, directed = FALSE)
#' plot_slices(g, 10, cumulative = TRUE, vertex.color = ~time, vertex.label = NA)
#' plot_slices(g, 20, cumulative = TRUE, vertex.size = ~degree(.), vertex.label = NA)
#' @export
plot_slices <- function(graph, width = NULL, step = width, cumulative = FALSE, ..., start = NULL,
                        end = NULL, ncol = NULL, merge = TRUE) {
  line <- timeline(graph_parts(graph))
  windows <- as_slicing(line, panel_windows(line, width, step, start, end), cumulative)
  slices <- map_slices(line, windows, "all", function(slice, edges, ...) list(slice, edges))
  whole <- new_style_source(graph, list(...))
  by_panel <- panel_settings(whole, lapply(slices, `[[`, 1L))
  present <- window_members(line$vertices, windows$selected_from, windows$ends)
  check_flag(merge)
  bundles <- lapply(slices, function(slice) edge_bundle_sizes(whole, slice[[2L]], merge))
  whole$most_edges <- max(lengths(lapply(bundles, `[[`, "edges")))
  widths <- bundle_widths(whole, bundles)
  titles <- picture_titles(whole)
  legend_width <- legend_inches(shown_legends(whole), measure_on_device)
  legend_width <- min(legend_width, 0.3 * graphics::par("din")[[1L]])

  before <- graphics::par(c("mfrow", "mar", "omi", "cex", "xpd"))
  on.exit(graphics::par(before))
  open_panels(length(slices), ncol, c(
    0.4 * !is.null(titles$sub %||% titles$xlab), 0.4 * !is.null(titles$ylab),
    0.4 * !is.null(titles$main), legend_width
  ))
  labels <- window_labels(line, windows, cumulative)
  for (i in seq_along(slices)) {
    own <- c(lapply(by_panel, `[[`, i), edge.width = widths[i])
    source <- panel_source(whole, slices[[i]][[1L]], slices[[i]][[2L]], bundles[[i]]$edges, own)
    picture <- picture_from(source, measure_on_device, function(picture) {
      draw_picture(with_inactive_faded(picture, present[[i]]), device_backend(picture$canvas))
      draw_panel_title(picture, labels, i)
      picture
    })
  }
  draw_shared_legends(picture, whole, legend_width)
  looks <- whole$given[intersect(names(whole$given), title_arguments)]
  if (length(titles)) {
    do.call(graphics::title, c(titles, looks, outer = TRUE, line = 0.6), quote = TRUE)
  }
  warn_of_unknown_settings(source)
  invisible(whole$placed$layout)
}

panel_windows <- function(line, width, step, start, end) {
  if (is.null(width) && !is.null(step)) stop_argument("`step` needs a `width`.")
  windows <- if (is.null(width %||% line$clock$waves)) {
    round_windows(line, 5, start, end)
  } else {
    time_windows(line, width, step, start, end)
  }
  count <- length(windows$starts)
  if (count == 0L || count > 100L) {
    stop_argument(
      "This makes %d slices, and from 1 to 100 can be shown.", count,
      hint = "Change `width`, `start` or `end`."
    )
  }
  windows
}

open_panels <- function(count, ncol, margins) {
  available <- graphics::par("din") - c(sum(margins[c(2L, 4L)]), sum(margins[c(1L, 3L)]))
  options <- if (is.null(ncol)) seq_len(count) else check_count(ncol, 1, 100)
  sides <- pmin(available[[1L]] / options, available[[2L]] / ceiling(count / options))
  ncol <- options[[which.max(sides)]]
  if (max(sides) < 0.35) stop_argument("The device is too small for %d slices.", count)
  graphics::par(mfrow = c(ceiling(count / ncol), ncol), omi = margins)
  graphics::par(cex = clamped(max(sides) / 3, 0.5, 0.85), mar = c(0.3, 0.3, 1.6, 0.3))
}

# Close above the graph, even in a tall panel, and at a size at which the longest of all fits.
draw_panel_title <- function(picture, labels, i) {
  fit <- min(1, 0.95 * graphics::par("fin")[[1L]] / max(graphics::strwidth(labels, "inches")))
  canvas <- picture$canvas
  spare <- (canvas$region[2L, 2L] - max(picture$centers[, 2L], -Inf)) / canvas$inch
  drop <- clamped((spare - 0.6) / graphics::par("csi"), 0, 100)
  graphics::mtext(labels[[i]], line = 0.2 - drop, cex = fit * graphics::par("cex"))
}

# Settings of the edges are worked out on the whole graph, so that the panels can be compared. Of
# the slice's edges, which have the ids `all`, those with the ids `edges` are drawn.
panel_source <- function(whole, slice, all, edges, own_settings) {
  given <- whole$given
  given$legend <- FALSE
  given[names(own_settings)] <- own_settings
  source <- new_style_source(keep_edges(graph_parts(slice), match(edges, all)), given)
  source$whole <- whole
  source$found[c("main", "sub", "xlab", "ylab")] <- ""
  for (key in grep("^edge[.]", known_arguments, value = TRUE)) {
    value <- setting(whole, "edge", substring(key, 6L))
    if (length(value) > 1L) value <- take(recycled(value, length(whole$g$from)), edges)
    source$found[key] <- list(if (length(value) > 0L) value)
  }
  source$found[names(own_settings)] <- own_settings
  source$legends <- whole$legends
  source
}

# Pales the vertices that have no edge, and hides those that are not `present` (NULL: all are).
with_inactive_faded <- function(picture, present) {
  vertices <- picture$vertices
  is_idle <- degree(as_graph(picture$g)) == 0
  for (name in c("color", "frame.color")) {
    vertices[[name]][is_idle] <- faded(vertices[[name]][is_idle], 0.25)
  }
  absent <- if (!is.null(present)) setdiff(seq_len(picture$g$n), present)
  vertices$shape[absent] <- "none"
  vertices$label[absent] <- NA
  picture$vertices <- vertices
  picture$params <- shape_params(picture$source, list(vertex = vertices, edge = picture$edges))
  picture
}

# In the margin beside all the panels, with the keys at the size that they have in the last.
draw_shared_legends <- function(picture, whole, inches) {
  picture$source$given$legend <- whole$given[["legend"]]
  picture$canvas$figure <- picture$canvas$region <- picture$canvas$device
  picture$legend_inches <- inches
  graphics::par(xpd = NA, cex = 1)
  picture$canvas$em <- current_canvas()$em
  draw_legends(picture, device_backend(picture$canvas))
}
