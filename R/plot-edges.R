# Drawing the edges: lines, tapered strips and arrowheads.

draw_edges <- function(picture, routes, backend) {
  edges <- picture$edges
  shown <- !routes$is_covered & !is.na(edges$color) & edges$lty != "blank" & edges$width > 0
  curves_of <- function(ids) lapply(routes$curves, rows, ids)
  widths <- cbind(edges$width, edges$width)
  widths[edges$tapered, ] <- outer(edges$width[edges$tapered], c(5, 0.4))
  if (backend$paints(sum(shown)) && all(edges$lty[shown] == "solid")) {
    backend$paint(curves_of(shown), edges$color[shown], rows(widths, shown))
  } else {
    ids <- which(shown & !edges$tapered)
    backend$curves(
      curves_of(ids), routes$is_straight[ids], edges$color[ids], edges$width[ids], edges$lty[ids]
    )
    ids <- which(shown & edges$tapered)
    backend$polygons(
      tapered_outlines(curves_of(ids), rows(widths, ids) * picture$canvas$inch / 96),
      edges$color[ids]
    )
  }
  for (arrows in routes$arrows) {
    ids <- which(shown & arrows$length > 0)
    back <- rows(arrows$way, ids) * arrows$length[ids]
    backend$polygons(
      arrow_outlines(rows(arrows$tip, ids), back, edges$arrow.width[ids]), picture$head_colors[ids]
    )
  }
}

# Outlines are matrices `x` and `y` with a column for each polygon.
outlines_through <- function(...) {
  corners <- list(...)
  along <- function(axis) do.call(rbind, lapply(corners, function(points) points[, axis]))
  list(x = along(1L), y = along(2L))
}

arrow_outlines <- function(tips, back, widths) {
  aside <- left_normals(back) * (0.32 * widths)
  outlines_through(tips, tips + back + aside, tips + back * arrow_notch, tips + back - aside)
}

tapered_outlines <- function(curves, widths) {
  t <- seq(0, 1, length.out = 16L)
  middle <- curve_points(curves, t)
  way <- Map(`-`, curve_points(curves, t + 1e-3), middle)
  scale <- cbind(1 - t, t) %*% t(widths) / 2 / pmax(sqrt(way$x^2 + way$y^2), 1e-300)
  both_sides <- function(middle, aside) {
    rbind(middle + aside, rows(middle - aside, rev(seq_along(t))))
  }
  list(x = both_sides(middle$x, -way$y * scale), y = both_sides(middle$y, way$x * scale))
}

box_outlines <- function(centers, halves) {
  other <- cbind(halves[, 1L], -halves[, 2L])
  outlines_through(centers - halves, centers + other, centers + halves, centers - other)
}
