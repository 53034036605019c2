# The place of a picture on the current device.
#
# Geometry is worked out on the "page": user coordinates times `canvas$scale`, so that x runs right,
# y runs up, and both have the same unit. `canvas$inch` is an inch in that unit.

default_margins <- c(5.1, 4.1, 4.1, 2.1)

# How far a layout of our own choice is stretched to fill the page.
max_stretch <- 1.2

# One whose sides are nearer in length than this, as a ring's or a hexagon's are, would look dented.
min_stretched_aspect <- 1.17

picture_titles <- function(source) {
  titles <- lapply(
    c(main = "main", sub = "sub", xlab = "xlab", ylab = "ylab"), setting, source = source,
    kind = "plot"
  )
  if (isTRUE(settings$annotate.plot)) {
    titles$main <- titles$main %||% source$g$graph_attrs[["name"]]
    titles$xlab <- titles$xlab %||%
      sprintf("%d vertices, %d edges", source$g$n, length(source$g$from))
  }
  for (name in names(titles)[vapply(titles, is.list, NA)]) {
    # A list holds the text, and then settings such as `col`.
    text <- unlist(titles[[name]][rlang::names2(titles[[name]]) == ""])
    if (is.null(text) && length(titles[[name]])) stop_argument("`%s` has no text.", name)
  }
  Filter(function(title) length(title) > 0L && !identical(title, ""), titles)
}

plot_flag <- function(source, name, default) {
  check_flag(setting(source, "plot", name) %||% default, name)
}

# R's default margins are meant for axes; any others are the user's choice. There is always room
# on top for a later call of title().
picture_margins <- function(source, titles, legend_inches) {
  margins <- graphics::par("mar")
  if (isTRUE(all.equal(margins, default_margins)) && !plot_flag(source, "axes", FALSE)) {
    below <- if (!is.null(titles$sub) || !is.null(titles$xlab)) 5.1 else 0.6
    margins <- c(
      below, if (is.null(titles$ylab)) 0.6 else 4.1, if (is.null(titles$main)) 2.1 else 3.1, 0.6
    )
  }
  line <- graphics::par("csi") * graphics::par("mex")
  margins[[4L]] <- max(margins[[4L]], min(legend_inches, 0.4 * graphics::par("fin")[[1L]]) / line)
  margins
}

# The layout in user coordinates, and the `limits` that it is meant to fill, as two rows.
picture_layout <- function(source) {
  layout <- source$given[["layout"]] %||%
    if (is.null(source$g$graph_attrs[["layout"]])) settings[["plot.layout"]]
  is_ours <- FALSE
  if (is.null(layout) || identical(layout, layout_nicely)) {
    if (is.function(source$g$graph_attrs[["layout"]])) {
      layout <- layout_nicely
    } else {
      layout <- stored_layout(source$g)
      is_ours <- is.null(layout)
      layout <- layout %||% chosen_layout(source$g, 2)
    }
  }
  if (is.function(layout)) layout <- layout(source$graph)
  if (is.list(layout) && !is.object(layout)) layout <- layout[["layout"]] %||% layout
  layout <- check_layout(in_vertex_order(source$g, layout), source$g$n, name = "layout")
  if (ncol(layout) < 2L) stop_argument("`layout` must have two columns, not %d.", ncol(layout))
  layout <- unname(layout[, 1:2, drop = FALSE])
  if (!plot_flag(source, "rescale", TRUE)) {
    return(list(layout = layout, limits = extent_of(layout)))
  }
  sides <- c(diff(extent_of(layout)))
  half <- if (is_ours) stretched_sides(sides) else as.double(sides > 1e-8 * max(sides))
  layout <- norm_coords(layout, -half[[1L]], half[[1L]], -half[[2L]], half[[2L]])
  list(layout = layout, limits = outer(c(-1, 1), if (is_ours) pmax(half, 0.3) else c(1, 1)))
}

stretched_sides <- function(sides) {
  available <- graphics::par("pin")
  if (max(sides) == 0) {
    return(c(1, 1))
  }
  if (max(sides) > min_stretched_aspect * min(sides)) {
    sides <- pmin(sides * max_stretch * min(available / sides), available)
  }
  sides / max(sides)
}

# The user's limits where they gave any, and never an empty range.
picture_limits <- function(source, limits) {
  for (axis in 1:2) {
    name <- c("xlim", "ylim")[[axis]]
    given <- setting(source, "plot", name)
    if (!is.null(given)) limits[, axis] <- as_numbers(check_numbers(given, 2L, "end", name), name)
  }
  is_empty <- limits[1L, ] == limits[2L, ]
  limits[, is_empty] <- limits[, is_empty] + c(-1, 1) * max(abs(diff(limits)) / 2, all(is_empty))
  limits
}

open_window <- function(source, limits, padding) {
  margin <- rep_len(frame_numbers(source, "plot", "margin", 0), 4L)
  limits <- limits + (matrix(margin[c(2L, 4L, 1L, 3L)], 2L) + padding) * outer(
    c(-1, 1), sign(c(diff(limits)))
  )
  asp <- frame_numbers(source, "plot", "asp", 1)[[1L]]
  graphics::plot.window(limits[, 1L], limits[, 2L], asp = round(asp, 6), xaxs = "i", yaxs = "i")
}

# The corners of a region of the current device, as rows, in user coordinates.
user_corners <- function(region, at = 0:1) {
  cbind(graphics::grconvertX(at, region), graphics::grconvertY(at, region))
}

current_canvas <- function() {
  inch <- c(diff(user_corners("inches")))
  scale <- abs(inch[[1L]]) / inch
  paper <- as_colors(graphics::par("bg"), "bg")
  on_page <- function(region) user_corners(region) * rep(scale, each = 2L)
  list(
    scale = scale, inch = abs(inch[[1L]]), region = on_page("npc"), figure = on_page("nfc"),
    device = on_page("ndc"), paper = if (is.na(paper)) "#FFFFFFFF" else paper,
    em = abs(inch[[1L]]) * graphics::par("ps") * graphics::par("cex") / 72
  )
}

to_page <- function(points, canvas) points * rep(canvas$scale, each = nrow(points))

to_user <- function(points, canvas) points / rep(canvas$scale, each = nrow(points))

# Pixels from the top left corner of a device that is `size` pixels large.
to_pixels <- function(points, canvas, size) {
  cbind(
    rescaled(points[, 1L], c(0, size[[1L]]), canvas$device[, 1L]),
    rescaled(points[, 2L], c(size[[2L]], 0), canvas$device[, 2L])
  )
}

# Runs `code` on a device that shows nothing, to measure a picture of so many points.
with_offscreen_device <- function(size, code, open = function(...) grDevices::pdf(NULL, ...)) {
  previous <- grDevices::dev.cur()
  open(width = size[[1L]] / 72, height = size[[2L]] / 72)
  opened <- grDevices::dev.cur()
  on.exit({
    grDevices::dev.off(opened)
    if (previous > 1L) grDevices::dev.set(previous)
  })
  code
}

row_lengths <- function(ways) sqrt(ways[, 1L]^2 + ways[, 2L]^2)

unit_rows <- function(ways) ways / pmax(row_lengths(ways), 1e-300)

left_normals <- function(ways) cbind(-ways[, 2L], ways[, 1L])
