#' Fruchterman and Reingold's layout
#'
#' Edges pull their ends together, all vertices push each other apart, and a falling temperature
#' limits each move. Unless `coords` or limits are given, components are laid out one by one and
#' packed side by side.
#'
#' @inheritParams layout_in_circle
#' @param coords A matrix of starting positions. By default, a quick sketch of the graph's shape.
#' @param niter The number of iterations.
#' @param start.temp The longest move in the first iteration.
#' @param grid `"nogrid"` sums over all pairs, which takes quadratic time. `"grid"` is the paper's
#'   variant, in which only near vertices push. `"auto"` sums over all pairs, and above 1,000
#'   vertices approximates the far ones, by Barnes and Hut's method, and keeps the sums for up to
#'   16 iterations while the vertices move little.
#' @param weights Positive strengths: a heavier edge is shorter. `NULL` uses the `weight` attribute,
#'   `NA` uses none, and a vector or an attribute's name uses that.
#' @param minx,maxx,miny,maxy,minz,maxz Limits for each vertex's coordinates.
#' @param coolexp,maxdelta,area,repulserad Settings of an earlier method, which have no effect and
#'   give a warning.
#' @param maxiter An older name for `niter`.
#' @inherit layout_in_circle return
#' @section Cost:
#' Each iteration takes a pass over the edges, and what `grid` decides for the vertices.
#' @references Fruchterman, T. M. J. and Reingold, E. M. (1991) Graph drawing by force-directed
#'   placement. *Software: Practice and Experience* 21, 1129-1164.
#' @family layouts
#' @examples
#' g <- make_graph("Zachary")
#' plot(g, layout = layout_with_fr(g))
#' @export
layout_with_fr <- function(graph, coords = NULL, dim = c(2, 3), niter = 500,
                           start.temp = sqrt(vcount(graph)), grid = c("auto", "grid", "nogrid"),
                           weights = NULL, minx = NULL, maxx = NULL, miny = NULL, maxy = NULL,
                           minz = NULL, maxz = NULL, coolexp = NULL, maxdelta = NULL, area = NULL,
                           repulserad = NULL, maxiter = NULL) {
  g <- graph_parts(graph)
  dim <- check_dim(dim)
  warn_of_retired(coolexp = coolexp, maxdelta = maxdelta, area = area, repulserad = repulserad)
  request <- layout_request(
    g, dim = dim, start = coords, weights = edge_weights(g, weights),
    iterations = check_iterations(maxiter %||% niter, "niter"),
    temperature = check_finite(start.temp, 0), reach = match_choice(grid)
  )
  limits <- layout_limits(g, dim, supplied(minx, maxx, miny, maxy, minz, maxz))
  rs_layout_fr(g, c(request, limits))
}

#' The ForceAtlas2 layout
#'
#' Edges pull in proportion to their length, and vertices push in proportion to their degrees, so
#' that leaves stay near their hubs and clusters part. This is the layout that Gephi is known for.
#'
#' @inheritParams layout_with_fr
#' @param ... Must be empty.
#' @param coords A matrix of starting positions. By default, a layout that is refined from a coarse
#'   version of the graph, so that few iterations are needed.
#' @param scaling The strength of the push. More makes the layout larger.
#' @param gravity The pull to the origin, which keeps components together.
#' @param strong_gravity Whether that pull grows with the distance.
#' @param linlog Whether edges pull by the logarithm of their length, which makes clusters tighter.
#' @param dissuade_hubs Whether the pull on a vertex is divided by its degree plus one.
#' @param tolerance How much swinging is allowed. More is faster and less precise.
#' @param theta The accuracy of Barnes and Hut's approximation; zero is exact.
#' @inherit layout_in_circle return
#' @section Cost:
#' An iteration takes time in proportion to `n log n` plus the edges.
#' @references Jacomy, M., Venturini, T., Heymann, S. and Bastian, M. (2014) ForceAtlas2, a
#'   continuous graph layout algorithm for handy network visualization designed for the Gephi
#'   software. *PLoS ONE* 9, e98679.
#' @family layouts
#' @examples
#' g <- make_graph("Zachary")
#' plot(g, layout = layout_with_forceatlas2(g))
#' @export
layout_with_forceatlas2 <- function(graph, ..., weights = NULL, dim = 2, coords = NULL,
                                    niter = 200, scaling = 2, gravity = 1, strong_gravity = FALSE,
                                    linlog = FALSE, dissuade_hubs = FALSE, tolerance = 1,
                                    theta = 1.2) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  rs_layout_force_atlas(g, layout_request(
    g, dim = check_dim(dim), start = coords, weights = edge_weights(g, weights),
    iterations = check_iterations(niter), scaling = check_positive(scaling),
    gravity = check_finite(gravity, 0), strong_gravity = check_flag(strong_gravity),
    linlog = check_flag(linlog), dissuade_hubs = check_flag(dissuade_hubs),
    tolerance = check_positive(tolerance), theta = check_number(theta, 0, 2)
  ))
}

#' The graphopt layout
#'
#' Michael Schmuhl's simulation of charged masses joined by springs. Charges act up to a distance
#' of 500. Nothing cools, so the vertices need not come to rest. Weights play no part.
#'
#' @inheritParams layout_with_fr
#' @param start A matrix of starting positions.
#' @param charge,mass The charge and the mass of a vertex.
#' @param spring.length,spring.constant The length at rest and the stiffness of an edge.
#' @param max.sa.movement The longest step along one axis.
#' @inherit layout_in_circle return
#' @section Cost:
#' Up to a step for each pair of vertices in each iteration.
#' @family layouts
#' @examples
#' plot(make_tree(20, 3), layout = layout_with_graphopt)
#' @export
layout_with_graphopt <- function(graph, start = NULL, niter = 500, charge = 0.001, mass = 30,
                                 spring.length = 0, spring.constant = 1, max.sa.movement = 5) {
  g <- graph_parts(graph)
  rs_layout_graphopt(g, layout_request(
    g, start = start, iterations = check_iterations(niter), charge = check_finite(charge),
    mass = check_positive(mass), spring_length = check_finite(spring.length, 0),
    spring_constant = check_finite(spring.constant), longest_step = check_finite(max.sa.movement, 0)
  ))
}

#' The GEM layout
#'
#' Vertices move one at a time, each by its own temperature, which falls when it swings or circles.
#' Weights play no part.
#'
#' @inheritParams layout_with_fr
#' @param maxiter The most moves.
#' @param temp.max,temp.init The highest and the first temperature of a vertex.
#' @param temp.min The mean temperature at which to stop.
#' @inherit layout_in_circle return
#' @section Cost:
#' A move takes time in proportion to the vertices, so the whole is up to cubic. It suits some
#' hundreds.
#' @references Frick, A., Ludwig, A. and Mehldau, H. (1995) A fast adaptive layout algorithm for
#'   undirected graphs. In *Graph Drawing (GD '94)*, 388-403.
#' @family layouts
#' @examples
#' plot(make_lattice(c(4, 4)), layout = layout_with_gem)
#' @export
layout_with_gem <- function(graph, coords = NULL, maxiter = 40 * vcount(graph)^2,
                            temp.max = max(vcount(graph), 1), temp.min = 1 / 10,
                            temp.init = sqrt(max(vcount(graph), 1))) {
  g <- graph_parts(graph)
  rs_layout_gem(g, layout_request(
    g, start = coords, moves = check_iterations(maxiter), coldest = check_positive(temp.min),
    hottest = check_finite(temp.max, temp.min),
    temperature = check_number(temp.init, temp.min, temp.max)
  ))
}

#' Davidson and Harel's layout
#'
#' Simulated annealing on a weighted sum of faults, in a square whose side is ten times the square
#' root of the number of vertices. Edge weights play no part.
#'
#' @inheritParams layout_with_fr
#' @param maxiter,fineiter The rounds of annealing, and of the fine tuning that follows.
#' @param cool.fact The fraction of the temperature that is left after a round.
#' @param weight.node.dist,weight.border The cost of nearness to other vertices and to the border.
#' @param weight.edge.lengths,weight.edge.crossings The cost of long and of crossing edges.
#' @param weight.node.edge.dist The cost of a vertex near an edge, in the fine tuning. Any cost
#'   below zero counts as zero.
#' @inherit layout_in_circle return
#' @section Cost:
#' A round takes time in proportion to the square of the edges, so it suits graphs of up to a few
#' thousand edges.
#' @references Davidson, R. and Harel, D. (1996) Drawing graphs nicely using simulated annealing.
#'   *ACM Transactions on Graphics* 15, 301-331.
#' @family layouts
#' @examples
#' plot(make_graph("Dodecahedron"), layout = layout_with_dh)
#' @export
layout_with_dh <- function(graph, coords = NULL, maxiter = 10,
                           fineiter = max(10, log2(vcount(graph))), cool.fact = 0.75,
                           weight.node.dist = 1, weight.border = 0,
                           weight.edge.lengths = edge_density(graph) / 10,
                           weight.edge.crossings = 1 - sqrt(edge_density(graph)),
                           weight.node.edge.dist = 0.2 * (1 - edge_density(graph))) {
  g <- graph_parts(graph)
  # The defaults are NaN without two vertices, and negative in a dense multigraph.
  cost <- function(x) if (g$n < 2L) 0 else max(check_finite(x, name = deparse(substitute(x))), 0)
  rs_layout_dh(g, layout_request(
    g, start = coords, rounds = check_iterations(maxiter), fine_rounds = check_iterations(fineiter),
    cooling = check_number(cool.fact, 0, 1), crowding = cost(weight.node.dist),
    border = cost(weight.border), length = cost(weight.edge.lengths),
    crossing = cost(weight.edge.crossings), grazing = cost(weight.node.edge.dist)
  ))
}

#' The Large Graph Layout
#'
#' Each component grows from a root, a level of its breadth-first tree at a time, and settles under
#' springs and a short-range push after each. A tree of more than 40 levels settles after every
#' few. Weights play no part.
#'
#' @inheritParams layout_with_fr
#' @param maxiter The iterations of each settling.
#' @param maxdelta The longest move.
#' @param area The area of the drawing, which sets the ideal length of an edge.
#' @param coolexp The exponent by which moves shrink.
#' @param repulserad The cube of the distance at which the push cancels.
#' @param cellsize Half the reach of the push.
#' @param root The vertex to start from. By default, a central one.
#' @inherit layout_in_circle return
#' @section Cost:
#' `maxiter` passes over all that is placed, for each level.
#' @references Adai, A. T., Date, S. V., Wieland, S. and Marcotte, E. M. (2004) LGL: creating a map
#'   of protein function with an algorithm for visualizing very large biological networks. *Journal
#'   of Molecular Biology* 340, 179-190.
#' @family layouts
#' @examples
#' plot(make_tree(121, 3), layout = layout_with_lgl)
#' @export
layout_with_lgl <- function(graph, maxiter = 150, maxdelta = vcount(graph), area = vcount(graph)^2,
                            coolexp = 1.5, repulserad = area * vcount(graph),
                            cellsize = sqrt(sqrt(area)), root = NULL) {
  g <- graph_parts(graph)
  if (g$n == 0L) {
    return(matrix(0, 0L, 2L))
  }
  rs_layout_lgl(g, layout_request(
    g, iterations = check_iterations(maxiter), longest_step = check_positive(maxdelta),
    area = check_positive(area), cooling = check_positive(coolexp),
    cancellation = check_positive(repulserad), cell_size = check_positive(cellsize),
    root = if (!is.null(root)) first_vertex(g, root)
  ))
}
