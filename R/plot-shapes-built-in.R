# The shapes that come with the package, and the list that add_shape() extends.

# A setting of the vertices `v`, whatever its length.
param_of <- function(params, name, v, default = NULL) {
  value <- params("vertex", name) %||% default
  value[(v - 1L) %% length(value) + 1L]
}

param_halves <- function(params, v, height) {
  cbind(param_of(params, "size", v), param_of(params, height, v)) / 200
}

# `border` takes the way to the other end and the half sides, and gives the way to the border.
# `draw` takes a backend, so that the shape can go to a file as well as to a device.
built_in_shape <- function(border, draw, height = "size") {
  clip <- function(coords, el, params, end = c("both", "from", "to")) {
    ends <- list(from = coords[, 1:2, drop = FALSE], to = coords[, 3:4, drop = FALSE])
    clipped <- lapply(switch(match_choice(end), both = 1:2, from = 1L, to = 2L), function(own) {
      ends[[own]] + border(ends[[3L - own]] - ends[[own]], param_halves(params, el[, own], height))
    })
    do.call(cbind, clipped)
  }
  draw_with <- function(backend, centers, v, params) {
    draw(backend, centers, param_halves(params, v, height), v, params)
  }
  plot <- function(coords, v = NULL, params) {
    canvas <- current_canvas()
    draw_with(device_backend(canvas), to_page(coords, canvas), v %||% seq_len(nrow(coords)), params)
  }
  list(clip = clip, plot = plot, draw = draw_with)
}

round_border <- function(ways, halves) unit_rows(ways) * halves[, 1L]

box_border <- function(ways, halves) {
  fractions <- halves / pmax(abs(ways), 1e-300)
  ways * pmin(fractions[, 1L], fractions[, 2L])
}

side_border <- function(ways, halves) {
  is_sideways <- abs(ways[, 1L]) * halves[, 2L] > abs(ways[, 2L]) * halves[, 1L]
  sign(ways) * halves * c(is_sideways, !is_sideways)
}

level_border <- function(ways, halves) cbind(0, ifelse(ways[, 2L] < 0, -1, 1) * halves[, 2L])

frame_of <- function(params, v) {
  width <- param_of(params, "frame.width", v, 1)
  list(color = replace(param_of(params, "frame.color", v), width <= 0, NA), width = pmax(width, 0))
}

draw_circles <- function(backend, centers, halves, v, params) {
  frame <- frame_of(params, v)
  backend$circles(centers, halves[, 1L], param_of(params, "color", v), frame$color, frame$width)
}

draw_boxes <- function(backend, centers, halves, v, params) {
  frame <- frame_of(params, v)
  backend$polygons(
    box_outlines(centers, halves), param_of(params, "color", v), frame$color, frame$width
  )
}

# Ever smaller and lighter discs, towards a highlight at the upper left.
draw_spheres <- function(backend, centers, halves, v, params) {
  depth <- seq(0, 0.92, length.out = 20L)
  base <- blend_colors(param_of(params, "color", v), "black", 0.3)
  shade <- function(depth) {
    lit <- blend_colors(param_of(params, "color", v), "white", max(1.9 * depth - 0.9, 0))
    if (depth == 0) base else blend_colors(lit, "black", max(0.3 - 0.65 * depth, 0))
  }
  owner <- rep(seq_along(v), each = length(depth))
  radii <- halves[owner, 1L]
  colors <- do.call(rbind, lapply(depth, shade))
  backend$circles(
    rows(centers, owner) + outer(radii * depth, c(-0.35, 0.35)), radii * (1 - depth), c(colors)
  )
}

# For each slice: the position in `v` of its `owner`, its `fraction` and `end`, and how it looks.
pie_slices <- function(params, v) {
  per_vertex_list <- function(name, default) {
    value <- params("vertex", name) %||% default
    value <- if (is.list(value)) value else list(value)
    value[(v - 1L) %% length(value) + 1L]
  }
  fractions <- lapply(per_vertex_list("pie", 1), function(sizes) {
    sizes <- as_sizes(replace(sizes, is.na(sizes), 0), "vertex.pie")
    sizes / max(sum(sizes), 1e-300)
  })
  each <- function(name, default) {
    unlist(Map(rep_len, per_vertex_list(name, default), lengths(fractions)))
  }
  palette <- as_colors(params("plot", "palette") %||% categorical_pal(8), "palette")
  colors <- function(name, default) {
    replace(
      as_colors(each(name, default) %||% NA, paste0("vertex.", name), palette),
      unlist(fractions) == 0,
      NA
    )
  }
  list(
    owner = rep(seq_along(v), lengths(fractions)), fraction = unlist(fractions),
    end = unlist(lapply(fractions, cumsum)), fill = colors("pie.color", seq_along(palette)),
    border = colors("pie.border", as.list(frame_of(params, v)$color)), type = each("pie.lty", 1),
    hatching = list(density = each("pie.density", -1), angle = each("pie.angle", 45))
  )
}

draw_pies <- function(backend, centers, halves, v, params) {
  slices <- pie_slices(params, v)
  owner <- slices$owner
  turns <- outer(seq(-1, 0, length.out = 48L), slices$fraction) + rep(slices$end, each = 48L)
  angles <- 2 * pi * turns
  # A whole pie has no cut to its centre.
  rim <- function(wave, axis) {
    points <- rbind(wave(angles[1L, ]) * (slices$fraction == 1), wave(angles))
    points * rep(halves[owner, 1L], each = 49L) + rep(centers[owner, axis], each = 49L)
  }
  backend$polygons(
    list(x = rim(cos, 1L), y = rim(sin, 2L)), slices$fill, slices$border,
    frame_of(params, v)$width[owner], as_line_types(slices$type, "vertex.pie.lty"), slices$hatching
  )
}

draw_rasters <- function(backend, centers, halves, v, params) {
  images <- params("vertex", "raster")
  if (is.null(images)) {
    return(draw_boxes(backend, centers, halves, v, params))
  }
  if (!is.list(images)) images <- list(images)
  low <- to_user(centers - halves, backend$canvas)
  high <- to_user(centers + halves, backend$canvas)
  backend$base(function() {
    for (i in seq_along(v)) {
      image <- images[[(v[[i]] - 1L) %% length(images) + 1L]]
      graphics::rasterImage(image, low[i, 1L], low[i, 2L], high[i, 1L], high[i, 2L])
    }
  })
}

shape_registry <- list2env(parent = emptyenv(), list(parameters = list(), shapes = list(
  circle = built_in_shape(round_border, draw_circles),
  sphere = built_in_shape(round_border, draw_spheres),
  pie = built_in_shape(round_border, draw_pies),
  none = built_in_shape(round_border, function(...) NULL),
  square = built_in_shape(box_border, draw_boxes),
  csquare = built_in_shape(side_border, draw_boxes),
  rectangle = built_in_shape(box_border, draw_boxes, "size2"),
  crectangle = built_in_shape(side_border, draw_boxes, "size2"),
  vrectangle = built_in_shape(level_border, draw_boxes, "size2"),
  raster = built_in_shape(box_border, draw_rasters, "size2")
)))
