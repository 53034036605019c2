#' Layouts that ignore the edges
#'
#' These place the vertices on a circle of radius one, around a centre, on a grid of whole numbers,
#' along a spiral over the unit sphere (Saff and Kuijlaars 1997), or uniformly between -1 and 1.
#'
#' @param graph A graph.
#' @param order The vertices in their order around the circle, anticlockwise from the right.
#'   `layout_in_circle()` puts any that are left out at the origin.
#' @param center The vertex in the middle.
#' @param width,height The vertices in a row and, in three dimensions, the rows in a layer. Zero
#'   chooses a near square or cube.
#' @param dim The number of dimensions, 2 or 3.
#' @return A matrix with a row for each vertex and a column for each dimension.
#' @section Cost:
#' Linear in the number of vertices.
#' @references Saff, E. B. and Kuijlaars, A. B. J. (1997) Distributing many points on a sphere.
#'   *Mathematical Intelligencer* 19, 5-11.
#' @family layouts
#' @examples
#' g <- make_ring(6)
#' layout_on_grid(g)
#' plot(g, layout = layout_in_circle(g, order = c(1, 3, 5, 2, 4, 6)))
#' @export
layout_in_circle <- function(graph, order = V(graph)) {
  g <- graph_parts(graph)
  rs_layout_circle(g$n, if (missing(order)) seq_len(g$n) else vertex_ids(g, order))
}

# A row for each angle: the step of length one in that direction.
heading <- function(angle) cbind(cos(angle), sin(angle))

#' @rdname layout_in_circle
#' @export
layout_as_star <- function(graph, center = V(graph)[1], order = NULL) {
  g <- graph_parts(graph)
  ids <- if (is.null(order)) seq_len(g$n) else check_permutation(g, vertex_ids(g, order), "order")
  if (g$n > 0L) ids <- ids[ids != if (missing(center)) 1L else first_vertex(g, center)]
  rs_layout_circle(g$n, ids)
}

#' @rdname layout_in_circle
#' @export
layout_on_grid <- function(graph, width = 0, height = 0, dim = 2) {
  n <- graph_parts(graph)$n
  dim <- check_dim(dim)
  width <- check_count(width)
  height <- check_rounded_count(height)
  if (dim == 2) {
    if (width == 0) width <- ceiling(if (height == 0) sqrt(n) else n / height)
    return(rs_layout_grid(n, max(min(width, n), 1)))
  }
  if (width == 0 && height == 0) width <- height <- ceiling(n^(1 / 3) - 1e-9)
  if (width == 0) width <- ceiling(sqrt(n / height))
  if (height == 0) height <- ceiling(sqrt(n / width))
  index <- seq_len(n) - 1
  unname(cbind(index %% width, index %/% width %% height, index %/% (width * height)))
}

#' @rdname layout_in_circle
#' @export
layout_on_sphere <- function(graph) {
  n <- graph_parts(graph)$n
  z <- -1 + 2 * (seq_len(n) - 1) / max(n - 1, 1)
  radius <- sqrt(1 - z^2)
  turns <- cumsum(`[<-`(3.6 / (sqrt(n) * radius), radius == 0, 0))
  unname(cbind(radius * heading(turns), z))
}

#' @rdname layout_in_circle
#' @export
layout_randomly <- function(graph, dim = c(2, 3)) {
  dim <- check_dim(dim)
  n <- graph_parts(graph)$n
  `dim<-`(stats::runif(n * dim, -1, 1), c(n, dim))
}
