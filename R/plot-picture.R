# A picture is all that is known before anything is drawn: the styles, and the places on the page.

# Starts a plot on the current device, unless it is to `add` to one, and hands `use` the picture.
with_picture <- function(graph, given, measure, use, add = FALSE) {
  source <- new_style_source(graph, given)
  result <- picture_from(source, measure, use, add)
  warn_of_unknown_settings(source)
  result
}

picture_from <- function(source, measure, use, add = FALSE) {
  titles <- picture_titles(source)
  legend_width <- legend_inches(shown_legends(source), measure)
  before <- graphics::par(c("xpd", "mar"))
  on.exit(restore_frame(before))
  if (!add) {
    margins <- picture_margins(source, titles, legend_width)
    # Setting margins at all would undo a `plt` or `pin` of the user's.
    if (!identical(margins, before$mar)) graphics::par(mar = margins)
    graphics::plot.new()
  }
  graphics::par(xpd = TRUE)
  picture <- compose_picture(source, add)
  picture$titles <- titles
  picture$legend_inches <- min(legend_width, 0.4 * graphics::par("fin")[[1L]])
  picture$label_room <- picture$canvas$figure
  if (legend_width > 0) picture$label_room[2L, 1L] <- picture$canvas$region[2L, 1L]
  if (!is.null(titles$main)) picture$label_room[2L, 2L] <- picture$canvas$region[2L, 2L]
  use(picture)
}

# What is added later, such as a legend(), is clipped to our region and not to the old margins.
restore_frame <- function(before) {
  graphics::par(xpd = before$xpd)
  if (!identical(graphics::par("mar"), before$mar)) {
    limits <- graphics::par("usr")
    graphics::par(mar = before$mar)
    if (isFALSE(before$xpd)) {
      try(graphics::clip(limits[[1L]], limits[[2L]], limits[[3L]], limits[[4L]]), silent = TRUE)
    }
  }
}

compose_picture <- function(source, add) {
  # The panels of plot_slices() are placed and framed as their `whole` graph is.
  whole <- source$whole %||% source
  placed <- whole$placed <- whole$placed %||% picture_layout(whole)
  limits <- if (add) matrix(graphics::par("usr"), 2L) else picture_limits(source, placed$limits)
  sides <- abs(c(diff(limits)))
  extent <- list(half = max(sides) / 2, inch = 1.15 * max(sides / graphics::par("pin")))
  vertices <- vertex_style(source, placed$layout, extent)
  marks <- mark_style(source, vertices)
  if (!add) {
    loops <- loop_plan(whole, placed$layout, vertices, extent$half)
    label_height <- 0.18 * extent$inch * any(has_text(vertices$label))
    around <- max(0.7 * loops$reach, marks$expand, label_height)
    padding <- max(vertices$size, vertices$size2 * (vertices$shape != "circle"), 0) / 200 + around
    open_window(source, limits, min(padding + 0.02 * extent$half, extent$half))
  }
  canvas <- current_canvas()
  centers <- to_page(placed$layout, canvas)
  edges <- edge_style(source, centers, vertices, canvas)
  is_faded <- is.null(setting(source, "edge", "color")) || is_mapped(source, "edge.color")
  list(
    source = source, g = source$g, canvas = canvas, centers = centers, vertices = vertices,
    edges = edges, marks = marks, loops = loop_plan(source, centers, vertices, extent$half),
    params = shape_params(source, list(vertex = vertices, edge = edges)),
    # Small vertices would be lost under large ones.
    vertex_order = order(-vertices$size * is_mapped(source, "vertex.size")),
    head_colors = if (is_faded) faded(edges$color, 1.35) else edges$color
  )
}

draw_picture <- function(picture, backend) {
  routes <- route_edges(picture)
  draw_marks(picture, backend)
  draw_edges(picture, routes, backend)
  draw_vertices(picture, backend)
  draw_edge_labels(picture, routes, backend)
  draw_vertex_labels(picture, routes, backend)
  draw_legends(picture, backend)
  has_axes <- plot_flag(picture$source, "axes", FALSE)
  has_frame <- plot_flag(picture$source, "frame.plot", plot_flag(picture$source, "frame", FALSE))
  if (has_axes) backend$base(function() lapply(1:2, graphics::axis))
  if (has_frame) backend$base(graphics::box)
}
