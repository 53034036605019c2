#' A random walk
#'
#' Each step takes one of the edges at the current vertex, in proportion to its weight.
#'
#' @inheritParams modularity
#' @param start The first vertex.
#' @param steps The number of edges to follow.
#' @param mode Whether edges are followed forward, backward or both ways.
#' @param stuck Whether a vertex with no way out ends the walk, or is an error.
#' @return The `steps + 1` vertices of the walk, or its edges.
#' @section Cost:
#' In proportion to the steps, after a pass over any weights.
#' @references Lovász, L. (1993) Random walks on graphs: a survey. In *Combinatorics, Paul Erdős is
#'   Eighty*, volume 2, 1-46.
#' @examples
#' g <- make_ring(10)
#' random_walk(g, start = 1, steps = 8)
#' @export
random_walk <- function(graph, start, steps, weights = NULL, mode = c("out", "in", "all", "total"),
                        stuck = c("return", "error")) {
  take_random_walk(graph, "vertex", start, steps, weights, match_choice(mode), match_choice(stuck))
}

#' @rdname random_walk
#' @export
random_edge_walk <- function(graph, start, steps, weights = NULL,
                             mode = c("out", "in", "all", "total"), stuck = c("return", "error")) {
  take_random_walk(graph, "edge", start, steps, weights, match_choice(mode), match_choice(stuck))
}

take_random_walk <- function(graph, kind, start, steps, weights, mode, stuck) {
  g <- graph_parts(graph)
  walk <- rs_random_walk(
    g, first_vertex(g, start), check_size(steps), mode, edge_strengths(g, weights), random_seed()
  )
  if (stuck == "error" && length(walk$edge) < steps) {
    last <- walk$vertex[[length(walk$vertex)]]
    stop_argument(
      "The walk is stuck at vertex %s after %.0f steps.", describe(vertex_names(g, last) %||% last),
      length(walk$edge)
    )
  }
  sequence_result(g, kind, walk[[kind]])
}
