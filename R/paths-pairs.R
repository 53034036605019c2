#' Routes between pairs of vertices, and the load on each edge
#'
#' `path_pairs()` finds one shortest path for each pair of `from` and `to`. `edge_loads()` sends
#' each pair's `demand` along that path and adds up what every edge carries, which in transport
#' planning is the all-or-nothing assignment. [distance_pairs()] gives only the lengths.
#'
#' Where several paths are equally short, a trip takes one of them whole. The same call always
#' chooses the same, and both functions choose alike, but a call with other pairs may not. To split
#' trips evenly among such paths, see [edge_betweenness()].
#'
#' @section Road networks:
#' For a request that would take several hundred searches of a sparse, weighted graph,
#' `distances()`, `distance_pairs()`, `path_pairs()` and `edge_loads()` first build a contraction
#' hierarchy, after which a query takes microseconds. They stop building when it no longer pays, so
#' other graphs lose little. Answers are exact; lengths are added up in another order, and so can
#' differ in their last digits.
#'
#' The last hierarchy stays in memory with the graph, at about 100 bytes an edge, and is not saved.
#' It is used again only for the very same weights. Paths and loads use it again only for a request
#' that would have built it, so that they never depend on earlier calls.
#'
#' @inheritParams distances
#' @param from,to The vertices at which trips start and end, in pairs. A single vertex is repeated.
#' @param output Whether to give paths by their vertices, their edges, or both.
#' @param demand The amount that travels: one number of zero or more for each pair, or one for all.
#' @return
#' * `path_pairs()`: a list of `vpath` and `epath`, each with a sequence for every pair, or `NULL`
#'   unless asked for. A pair that has no path gets an empty one, with a warning.
#' * `edge_loads()`: a number for each edge. Demand that has no path is left out, with a warning.
#' @section Cost:
#' At most a search for each pair, and a step for each edge of each path. Pairs with the same
#' `from` share a search.
#' @references Geisberger, R., Sanders, P., Schultes, D. and Vetter, C. (2012) Exact routing in
#'   large road networks using contraction hierarchies. *Transportation Science* 46, 388-404.
#' @family path functions
#' @examples
#' roads <- graph_from_literal(a -+ b -+ c -+ d, a -+ c)
#' E(roads)$weight <- c(1, 5, 1, 2)
#' path_pairs(roads, c("a", "b"), "d")$vpath
#' cbind(as_data_frame(roads), load = edge_loads(roads, c("a", "b"), "d", demand = c(100, 20)))
#' @export
path_pairs <- function(graph, from, to, mode = c("out", "all", "in"), weights = NULL,
                       output = c("vpath", "epath", "both")) {
  g <- graph_parts(graph)
  ends <- paired_ends(g, from, to)
  output <- match_choice(output)
  metric <- route_metric(g, match_choice(mode), weights)
  found <- rs_pair_routes(g, ends$from, ends$to, metric, output)
  if (found$unrouted > 0) warn_user("There is no path for %.0f of the pairs.", found$unrouted)
  list(
    vpath = if (output != "epath") sequence_results(g, "vertex", found$vertices),
    epath = if (output != "vpath") sequence_results(g, "edge", found$edges)
  )
}

#' @rdname path_pairs
#' @export
edge_loads <- function(graph, from, to, demand = 1, mode = c("out", "all", "in"), weights = NULL) {
  g <- graph_parts(graph)
  ends <- paired_ends(g, from, to)
  demand <- one_or_each(demand, length(ends$from), "pair", "demand")
  is_wrong <- demand < 0 | demand == Inf
  if (any(is_wrong)) {
    stop_argument(
      "`demand` must be finite and zero or more, unlike that of pair %s.",
      show_values(which(is_wrong))
    )
  }
  metric <- route_metric(g, match_choice(mode), weights)
  found <- rs_edge_loads(g, ends$from, ends$to, demand, metric)
  if (found$unrouted > 0) {
    warn_user(
      "There is no path for %.0f of the pairs, so their demand is left out.", found$unrouted,
      hint = "`distance_pairs()` is infinite for those, given the same `mode`."
    )
  }
  found$loads
}

# The ids of `from` and `to`, equally long.
paired_ends <- function(g, from, to) {
  ends <- list(from = vertex_ids(g, from), to = vertex_ids(g, to))
  sizes <- unname(lengths(ends))
  if (sizes[[1L]] != sizes[[2L]] && !any(sizes == 1L)) {
    stop_argument("`from` and `to` must be equally long, not %s.", show_values(sizes))
  }
  lapply(ends, rep_len, if (min(sizes) == 0L) 0L else max(sizes))
}
