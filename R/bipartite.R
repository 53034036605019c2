#' Project a bipartite graph
#'
#' The projection on one side has that side's vertices, and ties two of them if they share a
#' neighbour. Directions are ignored. A vertex with `k` neighbours makes `k * (k - 1) / 2` ties, so
#' a projection can be huge: `bipartite_projection_size()` counts it without building it, and ties
#' below `min_weight` are dropped as they arise, so that they take no memory.
#'
#' `bipartite_mapping()` finds two sides for a graph that has no types, if there are any.
#'
#' @param graph A graph.
#' @param types The side of each vertex, `FALSE` or `TRUE`; `NULL` uses the `type` attribute.
#' @param multiplicity Whether ties get a `weight`: without `weights`, the number of paths of two
#'   edges between their ends.
#' @param probe1 A vertex whose side is to come first.
#' @param which The projections to make: `"both"`, or that of the `"true"` or the `"false"` side.
#' @param remove.type Whether to drop the `type` attribute. Other attributes of the vertices and
#'   of the graph are kept.
#' @param weights The strength of each edge, or an attribute's name. `NULL` uses the `weight`
#'   attribute; the default, `NA`, uses none, as igraph does.
#' @param combine What a path adds to a tie, from the weights of its two edges. `"product"`
#'   multiplies the biadjacency matrix by its transpose.
#' @param min_weight The least weight of a tie that is kept.
#' @return An undirected graph, or a list of two, `proj1` and `proj2`, with the `FALSE` side first.
#'   `bipartite_projection_size()` returns a list of `vcount1`, `ecount1`, `vcount2` and `ecount2`.
#'   `bipartite_mapping()` returns a list of `res`, whether there are two sides, and their `type`.
#' @section Cost:
#' A step for each pair of edges that meet on the other side.
#' @references Breiger, R. L. (1974) The duality of persons and groups. *Social Forces* 53, 181-190.
#' @family matchings and two-sided graphs
#' @examples
#' ratings <- rbind(ann = c(x = 5, y = 1, z = 0), bob = c(4, 2, 3), cy = c(0, 0, 1))
#' g <- graph_from_biadjacency_matrix(ratings, weighted = TRUE)
#' as_data_frame(bipartite_projection(g, which = "false"))
#' as_data_frame(bipartite_projection(g, which = "false", weights = "weight", min_weight = 10))
#' @export
bipartite_projection <- function(graph, types = NULL, multiplicity = TRUE, probe1 = NULL,
                                 which = c("both", "true", "false"), remove.type = TRUE,
                                 weights = NA, combine = c("product", "sum", "min", "max"),
                                 min_weight = -Inf) {
  g <- graph_parts(graph)
  request <- projection_request(g, types, weights, match_choice(combine), min_weight)
  which <- match_choice(which)
  check_flag(multiplicity)
  kept <- g$vertex_attrs[!(check_flag(remove.type) & names(g$vertex_attrs) == "type")]
  project <- function(side) {
    found <- rs_projection(g, request, side)
    vertex_attrs <- take_rows(kept, base::which(request$types == side))
    with_topology(g, found$topology, vertex_attrs, if (multiplicity) list(weight = found$weights))
  }
  if (which != "both") {
    if (!is.null(probe1)) warn_user("`probe1` has no effect on a single projection.")
    return(project(which == "true"))
  }
  first <- !is.null(probe1) && request$types[[one_vertex(g, probe1)]]
  list(proj1 = project(first), proj2 = project(!first))
}

#' @rdname bipartite_projection
#' @export
bipartite_projection_size <- function(graph, types = NULL, weights = NA,
                                      combine = c("product", "sum", "min", "max"),
                                      min_weight = -Inf) {
  g <- graph_parts(graph)
  request <- projection_request(g, types, weights, match_choice(combine), min_weight)
  list(
    vcount1 = as.double(sum(!request$types)), ecount1 = rs_projection_size(g, request, FALSE),
    vcount2 = as.double(sum(request$types)), ecount2 = rs_projection_size(g, request, TRUE)
  )
}

#' @rdname bipartite_projection
#' @export
bipartite_mapping <- function(graph) {
  g <- graph_parts(graph)
  types <- rs_two_sides(g)
  list(res = !is.null(types), type = if (is.null(types)) logical() else name_by_vertex(types, g))
}

projection_request <- function(g, types, weights, combine, min_weight) {
  weights <- finite_weights(edge_weights(g, weights))
  if (is.null(weights) && combine != "product") {
    stop_argument("`combine` needs weights.", hint = "Give them as in `weights = \"weight\"`.")
  }
  list(
    types = vertex_types(g, types), weights = weights, combine = combine,
    least = check_number(min_weight)
  )
}
