#' Diameter, radius and eccentricity
#'
#' The eccentricity of a vertex is its greatest distance to a vertex that it can reach. The diameter
#' is the greatest eccentricity, the radius the least, and the centre holds the vertices that have
#' the least.
#'
#' @inheritParams distances
#' @param directed Whether paths follow the direction of edges.
#' @param unconnected Whether pairs with no path are left out. If not, they make the diameter
#'   infinite.
#' @param vids The vertices to report.
#' @param ... Must be empty.
#' @return
#' * `diameter()`, `radius()` and `eccentricity()`: distances; `NaN` if there are no vertices.
#' * `farthest_vertices()`: a list of two `vertices` that are a diameter apart, and that `distance`.
#' * `get_diameter()`: the vertices of a path between those two.
#' * `graph_center()`: a vertex sequence.
#' @section Cost:
#' `eccentricity()` takes a search for each vertex. The others rule most vertices out by bounds, and
#' are exact too: they take a few dozen searches on most networks, and one for each vertex at worst.
#' @references Takes, F. W. and Kosters, W. A. (2011) Determining the diameter of small world
#'   networks. *Proceedings of CIKM*, 1191-1196.
#' @family path functions
#' @examples
#' g <- make_graph("Krackhardt kite")
#' c(diameter(g), radius(g))
#' get_diameter(g)
#' @export
diameter <- function(graph, directed = TRUE, unconnected = TRUE, weights = NULL) {
  g <- graph_parts(graph)
  metric <- path_metric(g, direction_mode(directed), weights)
  if (is_infinite_diameter(g, metric, unconnected)) {
    return(Inf)
  }
  rs_extreme_eccentricity(g, metric, "diameter")$value
}

#' @rdname diameter
#' @export
farthest_vertices <- function(graph, directed = TRUE, unconnected = TRUE, weights = NULL) {
  g <- graph_parts(graph)
  found <- longest_geodesic(g, path_metric(g, direction_mode(directed), weights), unconnected)
  ends <- if (length(found$path)) found$path[c(1L, length(found$path))] else integer()
  list(vertices = sequence_result(g, "vertex", ends), distance = found$length)
}

#' @rdname diameter
#' @export
get_diameter <- function(graph, directed = TRUE, unconnected = TRUE, weights = NULL) {
  g <- graph_parts(graph)
  found <- longest_geodesic(g, path_metric(g, direction_mode(directed), weights), unconnected)
  sequence_result(g, "vertex", found$path)
}

#' @rdname diameter
#' @export
eccentricity <- function(graph, vids = V(graph), ..., weights = NULL,
                         mode = c("all", "out", "in", "total")) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  metric <- path_metric(g, match_choice(value_in_dots(...) %||% mode, name = "mode"), weights)
  name_by_vertex(distance_profiles(g, ids, metric)$farthest, g, ids)
}

#' @rdname diameter
#' @export
radius <- function(graph, ..., weights = NULL, mode = c("all", "out", "in", "total")) {
  g <- graph_parts(graph)
  metric <- path_metric(g, match_choice(value_in_dots(...) %||% mode, name = "mode"), weights)
  rs_extreme_eccentricity(g, metric, "radius")$value
}

#' @rdname diameter
#' @export
graph_center <- function(graph, ..., weights = NULL, mode = c("all", "out", "in", "total")) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  found <- rs_extreme_eccentricity(g, path_metric(g, match_choice(mode), weights), "center")
  sequence_result(g, "vertex", found$vertices)
}

is_infinite_diameter <- function(g, metric, unconnected) {
  !check_flag(unconnected) && rs_components(g, metric$mode)$no > 1
}

longest_geodesic <- function(g, metric, unconnected) {
  if (g$n == 0L || is_infinite_diameter(g, metric, unconnected)) {
    return(list(path = integer(), length = if (g$n == 0L) NaN else Inf))
  }
  found <- rs_extreme_eccentricity(g, metric, "farthest")
  source <- found$vertices[[1L]]
  reached <- rs_shortest_paths(g, source, integer(), metric, TRUE)$order
  target <- reached[[which.max(rs_distances(g, source, reached, metric))]]
  path <- rs_shortest_paths(g, source, target, metric, FALSE)$paths$vertices[[1L]]
  list(path = path, length = found$value)
}
