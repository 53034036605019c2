#' Vertex shapes
#'
#' A shape is two functions: one finds where edges meet its border, and one draws it. These are
#' built in:
#'
#' | Shape | Notes |
#' | --- | --- |
#' | `circle`, `sphere`, `square` | `vertex.size` across |
#' | `rectangle` | `vertex.size` wide and `vertex.size2` high |
#' | `csquare`, `crectangle` | Edges end at the middle of a side |
#' | `vrectangle` | Edges end at the middle of the top or the bottom |
#' | `pie` | `vertex.pie` is a list with the slices of each vertex, and `vertex.pie.color` a list of their colours. `vertex.pie.border`, `.lty`, `.density` and `.angle` are as in [polygon()]. |
#' | `raster` | `vertex.raster` is an image, or a list of them |
#' | `none` | The label alone |
#'
#' @param shape The name of a shape.
#' @param clip A function like `shape_noclip()`.
#' @param plot A function like `shape_noplot()`, which draws with base graphics.
#' @param parameters A named list of the shape's own settings with their defaults, such as
#'   `list(vertex.rays = 5)`.
#' @param coords A matrix. For clipping, the start and the end of each edge, in four columns. For
#'   drawing, the centres of the vertices.
#' @param el The ids of those starts and ends, in two columns.
#' @param params A function that gives a setting, as in `params("vertex", "size")`.
#' @param end Which ends to clip, and return the columns of.
#' @param v The ids of the vertices to draw.
#' @return `shapes()` returns the names of all shapes or, given one, a list of its `clip` and `plot`
#'   functions. `add_shape()` returns `TRUE`, invisibly.
#' @examples
#' triangle <- function(coords, v = NULL, params) {
#'   size <- params("vertex", "size")[v] / 150
#'   symbols(coords, stars = cbind(size, size, size), bg = params("vertex", "color")[v],
#'           add = TRUE, inches = FALSE)
#' }
#' add_shape("triangle", clip = shapes("circle")$clip, plot = triangle)
#' plot(make_ring(4), vertex.shape = c("triangle", "square", "pie", "sphere"),
#'      vertex.pie = list(1:3), vertex.size = 30)
#' @export
shapes <- function(shape = NULL) {
  if (is.null(shape)) {
    return(sort(names(shape_registry$shapes)))
  }
  shape_registry$shapes[[as_shapes(check_string(shape), "shape")]][c("clip", "plot")]
}

#' @rdname shapes
#' @export
add_shape <- function(shape, clip = shape_noclip, plot = shape_noplot, parameters = list()) {
  shape <- check_string(shape)
  if (!is.function(clip) || !is.function(plot)) stop_argument("`clip` and `plot` must be functions.")
  shape_registry$parameters[names(check_all_named(parameters, "`parameters`"))] <- parameters
  shape_registry$shapes[[shape]] <- list(clip = clip, plot = plot)
  invisible(TRUE)
}

#' @rdname shapes
#' @export
shape_noclip <- function(coords, el, params, end = c("both", "from", "to")) {
  coords[, switch(match_choice(end), both = 1:4, from = 1:2, to = 3:4), drop = FALSE]
}

#' @rdname shapes
#' @export
shape_noplot <- function(coords, v = NULL, params) invisible(NULL)

# Names that Pajek, Graphviz and yEd files have for our shapes.
shape_synonyms <- c(ellipse = "circle", oval = "circle", box = "square", roundrectangle = "rectangle")

as_shapes <- function(value, name) {
  value <- as_texts(value, name)
  value[is.na(value)] <- "circle"
  unknown <- which(!value %in% shapes())
  wrong <- setdiff(value[unknown], names(shape_synonyms))
  if (length(wrong)) {
    stop_argument(
      "`%s` has no shape %s.", name, show_values(wrong),
      hint = sprintf("The shapes are %s.", show_values(shapes(), Inf))
    )
  }
  replace(value, unknown, shape_synonyms[value[unknown]])
}

# A setting of the vertices `v`, whatever its length.
param_of <- function(params, name, v, default = NULL) {
  value <- params("vertex", name) %||% default
  value[(v - 1L) %% length(value) + 1L]
}

param_halves <- function(params, v, height) {
  cbind(param_of(params, "size", v), param_of(params, height, v)) / 200
}

# `border` takes the way to the other end and the half sides, and gives the way to the border.
# `draw` takes a pen, so that the shape can go to a file as well as to a device.
built_in_shape <- function(border, draw, height = "size") {
  clip <- function(coords, el, params, end = c("both", "from", "to")) {
    ends <- list(from = coords[, 1:2, drop = FALSE], to = coords[, 3:4, drop = FALSE])
    clipped <- lapply(switch(match_choice(end), both = 1:2, from = 1L, to = 2L), function(own) {
      ends[[own]] + border(ends[[3L - own]] - ends[[own]], param_halves(params, el[, own], height))
    })
    do.call(cbind, clipped)
  }
  draw_with <- function(pen, centers, v, params) draw(pen, centers, param_halves(params, v, height), v, params)
  plot <- function(coords, v = NULL, params) {
    canvas <- current_canvas()
    draw_with(device_pen(canvas), to_page(coords, canvas), v %||% seq_len(nrow(coords)), params)
  }
  list(clip = clip, plot = plot, draw = draw_with)
}

round_border <- function(ways, halves) unit_rows(ways) * halves[, 1L]

box_border <- function(ways, halves) {
  shares <- halves / pmax(abs(ways), 1e-300)
  ways * pmin(shares[, 1L], shares[, 2L])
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

draw_circles <- function(pen, centers, halves, v, params) {
  frame <- frame_of(params, v)
  pen$circles(centers, halves[, 1L], param_of(params, "color", v), frame$color, frame$width)
}

draw_boxes <- function(pen, centers, halves, v, params) {
  frame <- frame_of(params, v)
  pen$polygons(box_outlines(centers, halves), param_of(params, "color", v), frame$color, frame$width)
}

# Ever smaller and lighter discs, towards a highlight at the upper left.
draw_spheres <- function(pen, centers, halves, v, params) {
  depth <- seq(0, 0.92, length.out = 20L)
  base <- blended(param_of(params, "color", v), "black", 0.3)
  shade <- function(depth) {
    lit <- blended(param_of(params, "color", v), "white", max(1.9 * depth - 0.9, 0))
    if (depth == 0) base else blended(lit, "black", max(0.3 - 0.65 * depth, 0))
  }
  owner <- rep(seq_along(v), each = length(depth))
  radii <- halves[owner, 1L]
  colors <- do.call(rbind, lapply(depth, shade))
  pen$circles(rows(centers, owner) + outer(radii * depth, c(-0.35, 0.35)), radii * (1 - depth), c(colors))
}

draw_pies <- function(pen, centers, halves, v, params) {
  per_vertex_list <- function(name, default) {
    value <- params("vertex", name) %||% default
    value <- if (is.list(value)) value else list(value)
    value[(v - 1L) %% length(value) + 1L]
  }
  slices <- lapply(per_vertex_list("pie", 1), function(x) as_sizes(replace(x, is.na(x), 0), "vertex.pie"))
  counts <- lengths(slices)
  each_slice <- function(name, default) unlist(Map(rep_len, per_vertex_list(name, default), counts))
  palette <- as_colors(params("plot", "palette") %||% categorical_pal(8), "palette")
  fill <- as_colors(each_slice("pie.color", seq_along(palette)), "vertex.pie.color", palette)
  border <- as_colors(each_slice("pie.border", as.list(frame_of(params, v)$color)), "vertex.pie.border", palette)
  shares <- lapply(slices, function(x) x / max(sum(x), 1e-300))
  ends <- unlist(lapply(shares, cumsum))
  shares <- unlist(shares)
  owner <- rep(seq_along(v), counts)
  angles <- 2 * pi * (outer(seq(-1, 0, length.out = 48L), shares) + rep(ends, each = 48L))
  # A whole pie has no cut to its centre.
  rim <- function(wave, axis) {
    points <- rbind(wave(angles[1L, ]) * (shares == 1), wave(angles))
    points * rep(halves[owner, 1L], each = 49L) + rep(centers[owner, axis], each = 49L)
  }
  fill[shares == 0] <- border[shares == 0] <- NA
  pen$polygons(
    list(x = rim(cos, 1L), y = rim(sin, 2L)), fill, border, frame_of(params, v)$width[owner],
    as_line_types(each_slice("pie.lty", 1), "vertex.pie.lty"),
    hatching = list(density = each_slice("pie.density", -1), angle = each_slice("pie.angle", 45))
  )
}

draw_rasters <- function(pen, centers, halves, v, params) {
  images <- params("vertex", "raster")
  if (is.null(images)) {
    return(draw_boxes(pen, centers, halves, v, params))
  }
  if (!is.list(images)) images <- list(images)
  low <- to_user(centers - halves, pen$canvas)
  high <- to_user(centers + halves, pen$canvas)
  pen$base(function() {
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

draw_vertices <- function(picture, pen) {
  ids <- picture$vertex_order
  for (own in split(ids, picture$vertices$shape[ids])) {
    shape <- shape_registry$shapes[[picture$vertices$shape[[own[[1L]]]]]]
    centers <- rows(picture$centers, own)
    if (is.null(shape$draw)) {
      pen$base(function() shape$plot(to_user(centers, picture$canvas), v = own, params = picture$params))
    } else {
      shape$draw(pen, centers, own, picture$params)
    }
  }
}
