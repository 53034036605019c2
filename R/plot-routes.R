# The course of each edge: a cubic Bézier curve from border to border, held as four matrices of
# points with a row for each edge.

# The length of an arrowhead of size one, in inches.
arrow_unit <- 0.19

#' Curvatures that part parallel edges
#'
#' Spreads the edges that have the same tail and head evenly from `-start` to `start`, for use as
#' `edge.curved`. [plot()][plot.edgewise_graph] does something like it by default, and separates
#' opposite edges as well.
#'
#' @param graph A graph.
#' @param start The curvature of the outermost edges.
#' @return A number for each edge, zero for those without a parallel.
#' @section Cost:
#' A sort of the edges.
#' @examples
#' curve_multiple(make_graph(c(1, 2, 1, 2, 1, 2, 2, 3)))
#' @export
curve_multiple <- function(graph, start = 0.5) {
  g <- graph_parts(graph)
  curves <- check_finite(start) * spread_evenly(bundle_ranks(g$from, g$to))
  if (length(curves)) curves else logical()
}

spread_evenly <- function(bundles) {
  (2 * bundles$rank - bundles$count + 1) / pmax(bundles$count - 1, 1)
}

# For each pair, how many are equal to it, and its place among them, from zero.
bundle_ranks <- function(first, second, within = seq_along(first)) {
  sorted <- order(first, second, within, method = "radix")
  is_new <- c(TRUE, diff(first[sorted]) != 0L | diff(second[sorted]) != 0L)[seq_along(sorted)]
  counts <- tabulate(cumsum(is_new), sum(is_new))
  back <- order(sorted)
  list(rank = sequence(counts)[back] - 1, count = rep(counts, counts)[back])
}

edge_bundles <- function(g) bundle_ranks(pmin(g$from, g$to), pmax(g$from, g$to), g$from <= g$to)

# Edges between the same two vertices fan out, each direction to its own left.
parallel_edge_curvatures <- function(g, bundles) {
  # Among many edges, wide fans would hide where edges go.
  widest <- 0.8 * min(1, sqrt(200 / length(g$from)))
  outermost <- pmin(0.2 * (bundles$count - 1), widest)
  ifelse(g$from <= g$to, 1, -1) * outermost * spread_evenly(bundles)
}

# The direction and the reach of each loop. Loops take the widest gap between their vertex's edges,
# side by side while there is room, and then one around the other.
loop_plan <- function(source, centers, vertices, half) {
  g <- source$g
  ids <- which(g$from == g$to)
  owners <- tail_ids(g, ids)
  distinct <- unique(owners)
  open <- rows(rs_open_directions(g, centers, distinct), match(owners, distinct))
  angles <- -each_setting(source, "edge", "loop.angle", NA_real_)[ids]
  bundles <- bundle_ranks(owners, match(angles, angles))
  slots <- ifelse(is.na(angles), clamped(floor(open[, 2L] / 1.5), 1, bundles$count), 1)
  spread <- open[, 1L] + 1.3 * (bundles$rank %% slots - (slots - 1) / 2)
  growth <- 1 + 1.2 * (bundles$rank %/% slots) / pmax(ceiling(bundles$count / slots) - 1, 2)
  sizes <- as_sizes(setting(source, "plot", "loop.size") %||% 1, "loop.size")
  least <- half * min(0.14, 0.7 / sqrt(max(g$n, 1)))
  list(
    ids = ids, angle = ifelse(is.na(angles), spread, angles),
    reach = (least + vertices$size[owners] / 200) * growth * recycled(sizes, length(g$from))[ids]
  )
}

route_edges <- function(picture) {
  g <- picture$g
  edges <- picture$edges
  loops <- picture$loops
  tails <- rows(picture$centers, tail_ids(g))
  heads <- rows(picture$centers, head_ids(g))
  slant <- 4 / 3 * edges$curved
  # The directions in which a curve leaves its start and its end.
  leaving <- function(start, end) {
    along <- unit_rows(end - start)
    aside <- left_normals(along) * slant
    ways <- list(from = unit_rows(aside + along), to = unit_rows(aside - along))
    ways$from[loops$ids, ] <- heading(loops$angle + 0.55)
    ways$to[loops$ids, ] <- heading(loops$angle - 0.55)
    ways
  }
  ways <- leaving(tails, heads)
  far <- replace(row_lengths(heads - tails), loops$ids, 1)
  start <- clip_ends(picture, cbind(tails, tails + ways$from * far), "from")
  end <- clip_ends(picture, cbind(heads + ways$to * far, heads), "to")
  is_covered <- replace(rowSums((end - start) * (heads - tails)) <= 0, loops$ids, FALSE)

  ways <- leaving(start, end)
  has_head <- arrow_ends(edges$arrow.mode)
  span <- replace(row_lengths(end - start), loops$ids, loops$reach / 2)
  head_length <- pmin(
    edges$arrow.size * arrow_unit * picture$canvas$inch, 0.8 * span / (has_head$from + has_head$to),
    na.rm = TRUE
  )
  arrows <- list(
    from = list(tip = start, way = ways$from, length = head_length * has_head$from),
    to = list(tip = end, way = ways$to, length = head_length * has_head$to)
  )
  # A line stops in the notch of its arrowhead, so that the tip is sharp.
  start <- start + ways$from * (arrow_notch * arrows$from$length)
  end <- end + ways$to * (arrow_notch * arrows$to$length)
  handle <- replace(row_lengths(end - start) * sqrt(1 + slant^2) / 3, loops$ids, loops$reach)
  list(
    curves = list(start, start + ways$from * handle, end + ways$to * handle, end),
    is_straight = replace(slant == 0, loops$ids, FALSE), is_covered = is_covered, arrows = arrows
  )
}

arrow_notch <- 0.8

# Each shape's own function finds where the edges meet its border.
clip_ends <- function(picture, coords, end) {
  ends <- cbind(tail_ids(picture$g), head_ids(picture$g))
  shapes <- picture$vertices$shape[ends[, if (end == "from") 1L else 2L]]
  clipped <- matrix(0, nrow(coords), 2L)
  for (shape in unique(shapes)) {
    own <- which(shapes == shape)
    found <- shapes(shape)$clip(rows(coords, own), rows(ends, own), picture$params, end = end)
    if (!is.numeric(found) || length(found) != 2L * length(own)) {
      stop_argument("The clipping function of %s must return two columns.", show_values(shape))
    }
    clipped[own, ] <- found
  }
  # A function that divides by the length of an edge has no answer where vertices coincide.
  lost <- which(!is.finite(clipped))
  replace(clipped, lost, coords[, if (end == "from") 1:2 else 3:4, drop = FALSE][lost])
}

# Points along curves: matrices `x` and `y`, with a column for each curve and a row for each `t`.
curve_points <- function(curves, t) {
  basis <- cbind((1 - t)^3, 3 * (1 - t)^2 * t, 3 * (1 - t) * t^2, t^3)
  along <- function(axis) basis %*% do.call(rbind, lapply(curves, function(points) points[, axis]))
  list(x = along(1L), y = along(2L))
}

curve_middles <- function(curves) {
  (curves[[1L]] + curves[[4L]] + 3 * (curves[[2L]] + curves[[3L]])) / 8
}
