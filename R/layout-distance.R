#' Layouts that show distances
#'
#' Each tries to draw every pair of vertices as far apart as they are in the graph, whatever the
#' directions of the edges.
#'
#' * `layout_with_stress()` minimises the sum of squared relative errors, by stochastic descent and
#'   then majorization. Above 1,000 vertices, 100 pivots stand in for the far ones, so that time and
#'   memory grow in proportion to the graph. An edge of length one is drawn about one long.
#' * `layout_with_kk()` is Kamada and Kawai's method for the same sum, which moves one vertex at a
#'   time. It uses no random numbers.
#' * `layout_with_mds()` is classical scaling.
#'
#' Components are laid out one by one and set side by side, unless `layout_with_kk()` is given
#' `coords` or limits, or `layout_with_mds()` is given `dist`.
#'
#' @inheritParams layout_with_fr
#' @param ... Must be empty.
#' @param weights Positive lengths: a heavier edge is longer. `NULL` uses the `weight` attribute,
#'   `NA` uses none, and a vector or an attribute's name uses that.
#' @param dim The number of dimensions: 2 or 3, or for `layout_with_mds()` any up to the number of
#'   vertices.
#' @param maxiter The most rounds of majorization, or for `layout_with_kk()` the most moves.
#' @param pivots The number of pivots. As many as there are vertices gives the full model.
#' @inherit layout_in_circle return
#' @section Cost:
#' Above 1,000 vertices, `layout_with_stress()` is linear in the size of the graph. The other two
#' hold all distances, which takes 800 MB for a component of 10,000 vertices.
#' @references Kamada, T. and Kawai, S. (1989) An algorithm for drawing general undirected graphs.
#'   *Information Processing Letters* 31, 7-15.
#'
#'   Ortmann, M., Klimenta, M. and Brandes, U. (2017) A sparse stress model. *Journal of Graph
#'   Algorithms and Applications* 21, 791-821.
#'
#'   Zheng, J. X., Pawar, S. and Goodman, D. F. M. (2019) Graph drawing by stochastic gradient
#'   descent. *IEEE Transactions on Visualization and Computer Graphics* 25, 2738-2748.
#'
#'   Torgerson, W. S. (1952) Multidimensional scaling: I. Theory and method. *Psychometrika* 17,
#'   401-419.
#' @family layouts
#' @examples
#' triangle <- make_ring(3)
#' dist(layout_with_stress(triangle, weights = c(3, 4, 5)))
#' plot(make_lattice(c(6, 4)), layout = layout_with_kk)
#' @export
layout_with_stress <- function(graph, ..., weights = NULL, dim = 2, coords = NULL, maxiter = 200,
                               pivots = NULL) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  rs_layout_stress(g, layout_request(
    g, dim = check_dim(dim), start = coords, weights = edge_weights(g, weights),
    iterations = check_iterations(maxiter), pivots = if (!is.null(pivots)) check_count(pivots, 3)
  ))
}

#' @rdname layout_with_stress
#' @param epsilon The force on a vertex below which it is at rest.
#' @param kkconst The stiffness of the springs, which sets the scale of `epsilon`.
#' @param niter,sigma,initemp,coolexp Settings of an earlier method, which have no effect and give a
#'   warning.
#' @param start An older name for `coords`.
#' @export
layout_with_kk <- function(graph, coords = NULL, dim = c(2, 3), maxiter = 50 * vcount(graph),
                           epsilon = 0, kkconst = max(vcount(graph), 1), weights = NULL,
                           minx = NULL, maxx = NULL, miny = NULL, maxy = NULL, minz = NULL,
                           maxz = NULL, niter = NULL, sigma = NULL, initemp = NULL, coolexp = NULL,
                           start = NULL) {
  g <- graph_parts(graph)
  dim <- check_dim(dim)
  warn_of_retired(niter = niter, sigma = sigma, initemp = initemp, coolexp = coolexp)
  coords <- coords %||% start
  request <- layout_request(
    g, dim = dim, start = coords, seed = 1, weights = edge_weights(g, weights),
    moves = check_iterations(maxiter), epsilon = check_finite(epsilon, 0),
    stiffness = check_positive(kkconst)
  )
  limits <- layout_limits(g, dim, supplied(minx, maxx, miny, maxy, minz, maxz))
  rs_layout_kk(g, c(request, limits))
}

#' @rdname layout_with_stress
#' @param dist A symmetric matrix of distances. By default, the numbers of steps.
#' @param options Accepted for igraph's sake, where it has no effect either.
#' @export
layout_with_mds <- function(graph, dist = NULL, dim = 2, options = arpack_defaults()) {
  g <- graph_parts(graph)
  check_arpack_options(options)
  dim <- check_count(dim, 1, max(g$n, 3))
  scaled <- function(dist) matrix(rs_classical_mds(dist, nrow(dist), dim), ncol = dim)
  if (!is.null(dist)) {
    dist <- t(in_vertex_order(g, t(in_vertex_order(g, check_layout(dist, g$n, g$n)))))
    if (any(dist < 0) || !isSymmetric(unname(dist))) {
      stop_argument("`dist` must be symmetric, and hold no negative number.")
    }
    diag(dist) <- 0
    return(scaled(dist))
  }
  by_steps <- function(graph) scaled(distances(graph, weights = NA))
  if (count_components(graph) <= 1) {
    return(by_steps(graph))
  }
  if (dim != 2) stop_argument("A graph of several components can be scaled to two dimensions only.")
  layout_components(graph, by_steps)
}
