#' All cuts between two vertices
#'
#' `st_cuts()` lists the sets of edges whose removal leaves no path from `source` to `target`, and
#' from which no edge can be spared (Provan and Shier 1996). `st_min_cuts()` lists those of least
#' capacity (Picard and Queyranne 1980).
#'
#' @inheritParams max_flow
#' @inheritParams cliques
#' @param capacity Above zero for each edge. `NULL` uses the `capacity` attribute, or else `weight`.
#'   With `NA` or no attribute, every edge counts one.
#' @return A list of the `cuts`, as edge sequences, and of `partition1s`, the vertices on the
#'   source's side of each; there are none if no path leads to `target`. `st_min_cuts()` gives
#'   their `value` too.
#' @section Cost:
#' Each cut takes polynomial time, but their number can double with every vertex. `st_cuts()` is
#' practical for some 25 well-connected vertices. Minimum cuts are few in most networks.
#' @references Provan, J. S. and Shier, D. R. (1996) A paradigm for listing (s, t)-cuts in graphs.
#'   *Algorithmica* 15, 351-372.
#'
#'   Picard, J.-C. and Queyranne, M. (1980) On the structure of all minimum cuts in a network and
#'   applications. *Mathematical Programming Study* 13, 8-16.
#' @family flows and cuts
#' @examples
#' g <- graph_from_literal(s -+ a:b -+ c -+ t)
#' st_cuts(g, "s", "t")$cuts
#' st_min_cuts(g, "s", "t")$cuts
#' @export
st_cuts <- function(graph, source, target, max_results = Inf) {
  g <- graph_parts(graph)
  ends <- flow_ends(g, source, target)
  listed_cuts(g, function(limit) rs_minimal_cuts(g, ends, limit), max_results)
}

#' @rdname st_cuts
#' @export
st_min_cuts <- function(graph, source, target, capacity = NULL, max_results = Inf) {
  g <- graph_parts(graph)
  ends <- flow_ends(g, source, target)
  capacity <- edge_capacities(g, capacity, c("capacity", "weight"))
  if (any(capacity == 0)) {
    empty <- show_values(which(capacity == 0))
    stop_argument("Capacities must be above zero here, unlike that of edge %s.", empty)
  }
  cuts <- listed_cuts(g, function(limit) rs_minimum_cuts(g, capacity, ends, limit), max_results)
  edges <- if (length(cuts$cuts)) cuts$cuts[[1L]] else rs_minimum_cut(g, capacity, ends)$edges
  c(list(value = total_weight(capacity, plain_ids(edges))), cuts)
}

listed_cuts <- function(g, find, max_results) {
  found <- limited_results(max_results, find, "cuts")
  list(
    cuts = sequence_results(g, "edge", found$cuts),
    partition1s = sequence_results(g, "vertex", found$partition1s)
  )
}
