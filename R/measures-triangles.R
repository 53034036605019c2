#' Triangles and clustering
#'
#' These ignore directions, loops and parallel edges. Transitivity is the probability that two
#' neighbours of a vertex are joined.
#'
#' @inheritParams strength
#' @param type `"global"` (or `"undirected"`) is the probability over the whole graph, `"local"`
#'   that for each vertex, and `"average"` the mean of those. `"barrat"` (or `"weighted"`) is local,
#'   and counts each pair of neighbours by the weight of the edges to them. The other names are
#'   variants of these.
#' @param vids The vertices to report; `NULL` for all.
#' @param isolates What a vertex with fewer than two neighbours scores. `NaN` is left out of the
#'   average.
#' @return `transitivity()` returns a number, or one for each of `vids`. `count_triangles()`
#'   returns the number of triangles at each of `vids`, and `triangles()` the corners of all, three
#'   by three.
#' @section Cost:
#' Counting is parallel, and takes at most the number of edges to the power 1.5.
#' @references Watts, D. J. and Strogatz, S. H. (1998) Collective dynamics of 'small-world'
#'   networks. *Nature* 393, 440-442.
#'
#'   Barrat, A., Barthélemy, M., Pastor-Satorras, R. and Vespignani, A. (2004) The architecture of
#'   complex weighted networks. *PNAS* 101, 3747-3752.
#' @family structure measures
#' @examples
#' g <- make_graph("Zachary")
#' c(transitivity(g), transitivity(g, "average"))
#' sum(count_triangles(g)) / 3
#' @export
transitivity <- function(graph,
                         type = c("undirected", "global", "globalundirected", "localundirected",
                                  "local", "average", "localaverage", "localaverageundirected",
                                  "barrat", "weighted"),
                         vids = NULL, weights = NULL, isolates = c("NaN", "zero")) {
  g <- graph_parts(graph)
  type <- match_choice(type)
  unset <- if (match_choice(isolates) == "zero") 0 else NaN
  found <- rs_triangle_counts(g)
  pairs <- found$neighbors * (found$neighbors - 1) / 2
  if (type %in% c("undirected", "global", "globalundirected")) {
    return(if (any(pairs > 0)) sum(found$triangles) / sum(pairs) else unset)
  }
  weights <- if (type %in% c("barrat", "weighted")) edge_strengths(g, weights)
  local <- found$triangles / pairs
  if (!is.null(weights)) local <- barrat_scores(g, weights, found$neighbors)
  local[is.nan(local)] <- unset
  if (grepl("average", type, fixed = TRUE)) {
    return(if (all(is.nan(local))) unset else mean(local, na.rm = TRUE))
  }
  ids <- if (!is.null(vids)) chosen_ids(g, "vertex", vids)
  name_by_vertex(take(local, ids), g, ids)
}

barrat_scores <- function(g, weights, neighbors) {
  undirected <- graph_parts(as_undirected(as_graph(g), "each"))
  sides <- rs_triangle_sums(undirected, weights)$sides
  sides / (rs_strength(g, "all", weights, FALSE) * (neighbors - 1))
}

#' @rdname transitivity
#' @export
count_triangles <- function(graph, vids = V(graph)) {
  g <- graph_parts(graph)
  take(rs_triangle_counts(g)$triangles, chosen_ids(g, "vertex", vids))
}

#' @rdname transitivity
#' @export
triangles <- function(graph) {
  g <- graph_parts(graph)
  sequence_result(g, "vertex", rs_triangles(g))
}

#' Clustering in directed graphs
#'
#' The directed triangles at a vertex, as a fraction of those that its edges could form. Loops are
#' ignored, and parallel edges are merged. With weights, a triangle counts as the geometric mean
#' of its three weights, each over the largest in the graph.
#'
#' @inheritParams transitivity
#' @param vids The vertices to report.
#' @param type Which triangles count: all; those that form a `"cycle"`; those in which the vertex
#'   is a `"middleman"` on a detour; or those in which both of its edges point `"in"` or `"out"`.
#' @return A number for each of `vids`.
#' @section Cost:
#' At most the number of edges to the power 1.5.
#' @references Fagiolo, G. (2007) Clustering in complex directed networks. *Physical Review E* 76,
#'   026107.
#' @family structure measures
#' @examples
#' g <- graph_from_literal(a -+ b -+ c, a -+ c)
#' directed_clustering(g)
#' directed_clustering(g, type = "middleman")
#' @export
directed_clustering <- function(graph, vids = V(graph),
                                type = c("total", "cycle", "middleman", "in", "out"),
                                weights = NULL, isolates = c("NaN", "zero")) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  type <- match_choice(type)
  weights <- edge_strengths(g, weights)
  merged <- rs_simplify(g, FALSE)
  simple <- topology_parts(merged$topology)
  count <- length(simple$from)
  sums <- rep(1, count)
  if (!is.null(weights)) sums <- rs_summarize(weights, merged$targets, count, "sum")
  found <- rs_triangle_sums(simple, if (any(sums > 0)) (sums / max(sums))^(1 / 3) else sums)
  inward <- rs_degree(simple, NULL, "in", TRUE)
  outward <- rs_degree(simple, NULL, "out", TRUE)
  mutual <- rs_strength(simple, "out", as.double(rs_is_mutual(simple, NULL, TRUE)), TRUE)
  possible <- list(
    cycle = inward * outward - mutual, middleman = inward * outward - mutual,
    `in` = inward * (inward - 1), out = outward * (outward - 1)
  )
  kinds <- if (type == "total") names(possible) else type
  scores <- Reduce(`+`, found[kinds]) / Reduce(`+`, possible[kinds])
  if (match_choice(isolates) == "zero") scores[is.nan(scores)] <- 0
  name_by_vertex(take(scores, ids), g, ids)
}
