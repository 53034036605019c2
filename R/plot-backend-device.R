# A backend is a list of functions that draw many things of one kind, given on the page. This one
# draws on the current device, with a single call for all that share a style.

# From so many edges or vertices on, a device with pixels gets them as one image.
min_rasterized <- 4000

pixel_devices <- "^(png|jpeg|bmp|tiff|agg_.*|X11cairo|RStudioGD|quartz.*|windows|CairoPNG)(:.*)?$"

# The positions of the items that agree in all of these vectors.
groups_of_equals <- function(...) {
  codes <- lapply(list(...), function(values) match(values, values))
  unname(
    split(seq_along(codes[[1L]]), Reduce(function(a, b) match(a, a) * (length(a) + 1) + b, codes))
  )
}

device_backend <- function(canvas) {
  is_opaque <- isFALSE(grDevices::dev.capabilities()$semiTransparency)
  device <- list(
    canvas = canvas,
    has_pixels = grepl(pixel_devices, names(grDevices::dev.cur())),
    shown = function(colors) if (is_opaque) opaque(colors, canvas$paper) else colors
  )
  list(
    canvas = canvas,
    base = function(draw) draw(),
    measure = measure_on_device,
    paints = function(count) device$has_pixels && count >= min_rasterized,
    paint = function(curves, colors, widths) {
      paint_on_device(canvas, function(size, per_width) {
        curves <- lapply(curves, to_pixels, canvas, size)
        rs_paint_curves(curves, widths * per_width, color_parts(colors), size)
      })
    },
    curves = function(...) curves_on_device(device, ...),
    polygons = function(...) polygons_on_device(device, ...),
    circles = function(...) circles_on_device(device, ...),
    text = function(centers, labels, adj = NULL, halo = FALSE) {
      labels$color <- device$shown(labels$color)
      if (halo) draw_halos(device, centers, labels)
      text_on_device(to_user(centers, canvas), labels, adj)
    }
  )
}

# These columns of `outlines` as one path, parted by NA.
na_separated_path <- function(outlines, ids, canvas) {
  parted <- function(axis) c(rbind(outlines[[axis]][, ids, drop = FALSE], NA))
  list(x = parted(1L) / canvas$scale[[1L]], y = parted(2L) / canvas$scale[[2L]])
}

curves_on_device <- function(device, curves, is_straight, colors, widths, types) {
  colors <- device$shown(colors)
  if (any(is_straight)) {
    starts <- to_user(rows(curves[[1L]], is_straight), device$canvas)
    ends <- to_user(rows(curves[[4L]], is_straight), device$canvas)
    graphics::segments(
      starts[, 1L], starts[, 2L], ends[, 1L], ends[, 2L], colors[is_straight], types[is_straight],
      widths[is_straight], lend = "butt"
    )
  }
  bent <- which(!is_straight)
  steps <- seq(0, 1, length.out = if (length(bent) > 2000) 10L else 32L)
  points <- curve_points(lapply(curves, rows, bent), steps)
  for (ids in groups_of_equals(colors[bent], widths[bent], types[bent])) {
    first <- bent[[ids[[1L]]]]
    graphics::lines(
      na_separated_path(points, ids, device$canvas), col = colors[[first]], lwd = widths[[first]],
      lty = types[[first]], lend = "butt"
    )
  }
}

# R smooths lines but not fills, so a shape without a border gets a thin one of its own colour.
fill_styles <- function(device, count, fills, borders, widths) {
  looks <- lapply(list(fill = fills, border = borders, width = widths), rep_len, count)
  is_bare <- is.na(looks$border)
  if (device$has_pixels) looks$border[is_bare] <- looks$fill[is_bare]
  looks$width[is_bare] <- 0.3
  list(fill = device$shown(looks$fill), border = device$shown(looks$border), width = looks$width)
}

polygons_on_device <- function(device, outlines, fills, borders = NA, widths = 1, types = "solid",
                               hatching = NULL) {
  looks <- fill_styles(device, ncol(outlines$x), fills, borders, widths)
  densities <- if (any(hatching$density > 0)) replace(hatching$density, hatching$density <= 0, NA)
  for (ids in groups_of_equals(looks$width)) {
    graphics::polygon(
      na_separated_path(outlines, ids, device$canvas), density = densities[ids],
      angle = hatching$angle[ids] %||% 45, col = looks$fill[ids], border = looks$border[ids],
      lty = recycled(types, ncol(outlines$x))[ids], lwd = looks$width[[ids[[1L]]]]
    )
  }
}

circles_on_device <- function(device, centers, radii, fills, borders = NA, widths = 1) {
  canvas <- device$canvas
  if (device$has_pixels && length(radii) >= min_rasterized) {
    return(paint_on_device(canvas, function(size, per_width) {
      extents <- cbind(96 * radii / canvas$inch, widths) * per_width
      parts <- lapply(list(fills, borders), function(x) color_parts(recycled(x, length(radii))))
      rs_paint_dots(to_pixels(centers, canvas, size), extents, parts[[1L]], parts[[2L]], size)
    }))
  }
  looks <- fill_styles(device, length(radii), fills, borders, widths)
  centers <- to_user(centers, canvas)
  # symbols() takes a radius of zero for the smallest that the device can draw.
  visible <- lapply(groups_of_equals(looks$width), function(ids) ids[radii[ids] > 0])
  for (ids in Filter(length, visible)) {
    graphics::symbols(
      centers[ids, 1L], centers[ids, 2L], circles = radii[ids], inches = FALSE, add = TRUE,
      bg = looks$fill[ids], fg = looks$border[ids], lwd = looks$width[[ids[[1L]]]]
    )
  }
}

text_on_device <- function(centers, labels, adj = NULL) {
  for (ids in groups_of_equals(labels$family, labels$angle)) {
    own <- some_labels(labels, ids)
    graphics::text(
      centers[ids, 1L], centers[ids, 2L], own$text, adj = adj, cex = own$cex, col = own$color,
      font = own$font, family = font_family(own$family[[1L]]), srt = own$angle[[1L]]
    )
  }
}

font_family <- function(family) {
  if (is.na(family) || family == "") graphics::par("family") else family
}

# A rim in the colour of the paper keeps text readable over lines. Where text stays text, copies
# of it would turn up in searches, so it gets a box.
draw_halos <- function(device, centers, labels) {
  canvas <- device$canvas
  if (device$has_pixels) {
    labels$color[] <- faded(canvas$paper, 0.7)
    for (angle in 2 * pi * 1:8 / 8) {
      shift <- outer(0.12 * canvas$em * labels$cex, c(heading(angle)))
      text_on_device(to_user(centers + shift, canvas), labels)
    }
  } else if (nrow(centers) > 0L) {
    halves <- measure_on_device(labels) * canvas$inch / 2 + 0.12 * canvas$em * labels$cex
    low <- to_user(centers - halves, canvas)
    high <- to_user(centers + halves, canvas)
    graphics::rect(
      low[, 1L], low[, 2L], high[, 1L], high[, 2L], col = device$shown(faded(canvas$paper, 0.7)),
      border = NA
    )
  }
}

# The width and the height of each label, in inches.
measure_on_device <- function(labels) {
  sizes <- matrix(0, length(labels$text), 2L)
  for (ids in groups_of_equals(labels$family, labels$font, labels$cex)) {
    first <- ids[[1L]]
    measure <- function(extent) {
      extent(
        labels$text[ids], "inches", labels$cex[[first]], labels$font[[first]],
        family = font_family(labels$family[[first]])
      )
    }
    # Whatever the device has to say of a font or a letter, it says again when it draws.
    sizes[ids, ] <- suppressWarnings(c(measure(graphics::strwidth), measure(graphics::strheight)))
  }
  sizes
}

# `paint` takes the size of the device in pixels, and the pixels in a line width of one.
paint_on_device <- function(canvas, paint) {
  size <- round(grDevices::dev.size("px"))
  pixels <- paint(size, size[[1L]] / grDevices::dev.size("in")[[1L]] / 96)
  image <- structure(pixels, dim = rev(size), class = "nativeRaster", channels = 4L)
  corners <- to_user(canvas$device, canvas)
  graphics::rasterImage(
    image, corners[1L, 1L], corners[1L, 2L], corners[2L, 1L], corners[2L, 2L], interpolate = FALSE
  )
}
