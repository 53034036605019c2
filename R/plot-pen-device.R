# A pen is a list of functions that draw many things of one kind, given on the page. This one draws
# on the current device, with a single call for all that share a style.

# From so many edges on, a device with pixels gets them as one image.
least_painted <- 4000

pixel_devices <- "^(png|jpeg|bmp|tiff|agg_.*|X11cairo|RStudioGD|quartz.*|windows|CairoPNG)(:.*)?$"

# The positions of the items that agree in all of these vectors.
alike <- function(...) {
  codes <- lapply(list(...), function(values) match(values, values))
  unname(split(seq_along(codes[[1L]]), Reduce(function(a, b) match(a, a) * (length(a) + 1) + b, codes)))
}

device_pen <- function(canvas) {
  abilities <- grDevices::dev.capabilities()
  shown <- if (isFALSE(abilities$semiTransparency)) function(x) opaque(x, canvas$paper) else identity
  has_pixels <- grepl(pixel_devices, names(grDevices::dev.cur()))
  # Columns become paths, which NA parts.
  paths <- function(outlines, ids) {
    parted <- function(axis) c(rbind(outlines[[axis]][, ids, drop = FALSE], NA)) / canvas$scale[[axis]]
    list(x = parted(1L), y = parted(2L))
  }
  list(
    canvas = canvas,
    base = function(draw) draw(),
    measure = measure_on_device,
    paints = function(count) has_pixels && count >= least_painted,
    paint = function(curves, colors, widths) paint_on_device(canvas, curves, colors, widths),
    curves = function(curves, is_straight, colors, widths, types) {
      colors <- shown(colors)
      ends <- lapply(curves[c(1L, 4L)], function(points) to_user(rows(points, is_straight), canvas))
      if (any(is_straight)) {
        graphics::segments(
          ends[[1L]][, 1L], ends[[1L]][, 2L], ends[[2L]][, 1L], ends[[2L]][, 2L],
          colors[is_straight], types[is_straight], widths[is_straight], lend = "butt"
        )
      }
      bent <- which(!is_straight)
      points <- curve_points(lapply(curves, rows, bent), seq(0, 1, length.out = if (length(bent) > 2000) 10L else 32L))
      for (ids in alike(colors[bent], widths[bent], types[bent])) {
        first <- bent[[ids[[1L]]]]
        graphics::lines(paths(points, ids), col = colors[[first]], lwd = widths[[first]], lty = types[[first]], lend = "butt")
      }
    },
    polygons = function(outlines, fills, borders = NA, widths = 1, types = "solid", hatching = NULL) {
      each <- function(values) rep_len(values, ncol(outlines$x))
      for (ids in alike(each(widths))) {
        density <- if (any(hatching$density > 0)) ifelse(hatching$density > 0, hatching$density, NA)[ids]
        graphics::polygon(
          paths(outlines, ids), density = density, angle = hatching$angle[ids] %||% 45,
          col = shown(each(fills)[ids]), border = shown(each(borders)[ids]), lty = each(types)[ids],
          lwd = each(widths)[[ids[[1L]]]]
        )
      }
    },
    circles = function(centers, radii, fills, borders = NA, widths = 1) {
      each <- function(values) rep_len(values, length(radii))
      centers <- to_user(centers, canvas)
      # symbols() takes a radius of zero for the smallest that the device can draw.
      for (ids in lapply(alike(each(widths)), function(ids) ids[radii[ids] > 0])) {
        if (length(ids) == 0L) next
        graphics::symbols(
          centers[ids, 1L], centers[ids, 2L], circles = radii[ids], inches = FALSE, add = TRUE,
          bg = shown(each(fills)[ids]), fg = shown(each(borders)[ids]), lwd = each(widths)[[ids[[1L]]]]
        )
      }
    },
    text = function(centers, labels, adj = NULL, halo = FALSE) {
      labels$color <- shown(labels$color)
      if (halo) draw_halos(canvas, centers, labels, has_pixels, shown)
      text_on_device(to_user(centers, canvas), labels, adj)
    }
  )
}

text_on_device <- function(centers, labels, adj = NULL) {
  for (ids in alike(labels$family, labels$angle)) {
    own <- some_labels(labels, ids)
    graphics::text(
      centers[ids, 1L], centers[ids, 2L], own$text, adj = adj, cex = own$cex, col = own$color,
      font = own$font, family = font_family(own$family[[1L]]), srt = own$angle[[1L]]
    )
  }
}

font_family <- function(family) if (is.na(family) || family == "") graphics::par("family") else family

# A rim in the colour of the paper keeps text readable over lines. Where text stays text, copies
# of it would turn up in searches, so it gets a box.
draw_halos <- function(canvas, centers, labels, has_pixels, shown) {
  if (has_pixels) {
    labels$color[] <- faded(canvas$paper, 0.7)
    for (angle in 2 * pi * 1:8 / 8) {
      shift <- outer(0.12 * canvas$em * labels$cex, c(heading(angle)))
      text_on_device(to_user(centers + shift, canvas), labels)
    }
  } else if (nrow(centers) > 0L) {
    halves <- measure_on_device(labels) * canvas$inch / 2 + 0.12 * canvas$em * labels$cex
    low <- to_user(centers - halves, canvas)
    high <- to_user(centers + halves, canvas)
    graphics::rect(low[, 1L], low[, 2L], high[, 1L], high[, 2L], col = shown(faded(canvas$paper, 0.7)), border = NA)
  }
}

# The width and the height of each label, in inches.
measure_on_device <- function(labels) {
  sizes <- matrix(0, length(labels$text), 2L)
  for (ids in alike(labels$family, labels$font, labels$cex)) {
    first <- ids[[1L]]
    measure <- function(extent) {
      extent(labels$text[ids], "inches", labels$cex[[first]], labels$font[[first]], family = font_family(labels$family[[first]]))
    }
    # Whatever the device has to say of a font or a letter, it says again when it draws.
    sizes[ids, ] <- suppressWarnings(c(measure(graphics::strwidth), measure(graphics::strheight)))
  }
  sizes
}

paint_on_device <- function(canvas, curves, colors, widths) {
  size <- round(grDevices::dev.size("px"))
  per_inch <- size[[1L]] / grDevices::dev.size("in")[[1L]]
  pixels <- rs_paint_curves(lapply(curves, to_pixels, canvas, size), widths * per_inch / 96, color_parts(colors), size)
  image <- structure(pixels, dim = rev(size), class = "nativeRaster", channels = 4L)
  corners <- to_user(canvas$device, canvas)
  graphics::rasterImage(image, corners[1L, 1L], corners[1L, 2L], corners[2L, 1L], corners[2L, 2L], interpolate = FALSE)
}
