#' Move, turn and scale a layout
#'
#' * `norm_coords()` stretches each axis to its limits.
#' * `layout_fit()` scales a layout into a box, by default without distorting it.
#' * `layout_center()` moves the mean of the points.
#' * `layout_rotate()` turns anticlockwise, and `layout_mirror()` negates coordinates.
#' * `align_layout()` centres a layout and turns it so that its edges run along the axes as far as
#'   they can, with its longest side on the first.
#'
#' @inheritParams layout_in_circle
#' @param layout A matrix with a row for each vertex.
#' @param xmin,xmax,ymin,ymax,zmin,zmax The limits. An axis with a `NULL` limit is left as it is.
#' @return A matrix of the same size.
#' @section Cost:
#' Linear in the size of the layout.
#' @family layouts
#' @examples
#' xy <- layout_on_grid(make_ring(6))
#' norm_coords(xy, 0, 1, 0, 1)
#' xy |> layout_rotate(90) |> layout_mirror("x") |> layout_fit(c(800, 600))
#' @export
norm_coords <- function(layout, xmin = -1, xmax = 1, ymin = -1, ymax = 1, zmin = -1, zmax = 1) {
  layout <- as.matrix(check_matrix(layout))
  # As in igraph, an axis that is NaN throughout is taken as one with no extent.
  if (anyNA(layout)) layout[, colSums(!is.nan(layout)) == 0] <- 0
  layout <- check_layout(layout, columns = 2:3)
  limits <- list(xmin = xmin, xmax = xmax, ymin = ymin, ymax = ymax, zmin = zmin, zmax = zmax)
  for (axis in seq_len(ncol(layout))) {
    own <- limits[2L * axis - 1:0]
    if (all(lengths(own) > 0L)) {
      layout[, axis] <- rescaled(layout[, axis], c(
        check_finite(own[[1L]], name = names(own)[[1L]]),
        check_finite(own[[2L]], name = names(own)[[2L]])
      ))
    }
  }
  layout
}

translate_layout <- function(layout, by) layout + rep.int(by, rep(nrow(layout), length(by)))

# The least and the greatest value of each column, as rows.
extent_of <- function(layout) {
  if (nrow(layout) == 0L) {
    return(matrix(0, 2L, ncol(layout)))
  }
  vapply(seq_len(ncol(layout)), function(axis) limits_of(layout[, axis]), numeric(2L))
}

check_point <- function(x, layout, name = deparse(substitute(x))) {
  point <- one_or_each(x, ncol(layout), "axis", name)
  vapply(point, check_finite, 0, name = name)
}

check_axes <- function(axes, layout) {
  if (is.character(axes)) axes <- match(axes, c("x", "y", "z"))
  unique(check_whole_numbers(axes, 1, ncol(layout)))
}

#' @rdname norm_coords
#' @param box The sides of a box that starts at the origin, or its lower and then its upper corner.
#' @param keep_aspect Whether to scale all axes alike, and centre the layout in the box.
#' @export
layout_fit <- function(layout, box = c(1, 1, 1)[seq_len(ncol(layout))], keep_aspect = TRUE) {
  layout <- check_layout(layout)
  axes <- seq_len(ncol(layout))
  if (!is.numeric(box) || length(box) != 2L * length(axes)) {
    box <- c(0 * axes, check_point(box, layout))
  }
  low <- check_point(box[axes], layout, "box")
  high <- check_point(box[-axes], layout, "box")
  if (any(high < low)) stop_argument("`box` must not end before it starts.")
  extent <- extent_of(layout)
  scale <- (high - low) / (extent[2L, ] - extent[1L, ])
  if (check_flag(keep_aspect)) scale[] <- min(scale, Inf, na.rm = TRUE)
  scale[!is.finite(scale)] <- 0
  centered <- translate_layout(layout, -colMeans(extent))
  translate_layout(centered * rep(scale, each = nrow(layout)), (low + high) / 2)
}

#' @rdname norm_coords
#' @param center The point to move the mean to, or to turn around.
#' @export
layout_center <- function(layout, center = 0) {
  layout <- check_layout(layout)
  translate_layout(layout, check_point(center, layout) - colMeans(layout))
}

#' @rdname norm_coords
#' @param angle In degrees.
#' @param axes Axes, by number or as `"x"`, `"y"` and `"z"`: the two of the plane to turn in, or
#'   those to negate.
#' @export
layout_rotate <- function(layout, angle, center = 0, axes = c(1, 2)) {
  layout <- check_layout(layout)
  axes <- check_axes(axes, layout)
  if (length(axes) != 2L) stop_argument("`axes` must be two different axes.")
  center <- check_point(center, layout)
  turn <- check_finite(angle) / 180
  layout <- translate_layout(layout, -center)
  layout[, axes] <- layout[, axes] %*% matrix(
    c(cospi(turn), -sinpi(turn), sinpi(turn), cospi(turn)), 2L
  )
  translate_layout(layout, center)
}

#' @rdname norm_coords
#' @export
layout_mirror <- function(layout, axes = 1) {
  layout <- check_layout(layout)
  axes <- check_axes(axes, layout)
  layout[, axes] <- -layout[, axes]
  layout
}

#' @rdname norm_coords
#' @export
align_layout <- function(graph, layout) {
  g <- graph_parts(graph)
  layout <- unname(layout_center(check_layout(in_vertex_order(g, layout), g$n, name = "layout")))
  if (g$n == 0L || ncol(layout) < 2L) {
    return(layout)
  }
  scatter <- matrix(rs_edge_scatter(g, layout), ncol(layout))
  has_length <- any(scatter != 0)
  spread <- eigen(if (has_length) scatter else crossprod(layout), symmetric = TRUE)
  if (any(-diff(spread$values) < 1e-3 * spread$values[[1L]])) {
    # No direction stands out, as in a square lattice; without one edge, that edge's does.
    ways <- layout
    if (has_length) ways <- ways[head_ids(g), , drop = FALSE] - ways[tail_ids(g), , drop = FALSE]
    spread <- eigen(crossprod(ways[-which.max(rowSums(ways^2)), , drop = FALSE]), symmetric = TRUE)
  }
  layout <- layout %*% spread$vectors
  layout[, order(diff(extent_of(layout)), decreasing = TRUE), drop = FALSE]
}
