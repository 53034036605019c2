#' Assortativity and reciprocity
#'
#' Assortativity is the correlation between the two ends of an edge: of a numeric value, of the
#' degree, or of membership in a category. Reciprocity is the fraction of edges that are returned.
#' Weights are ignored.
#'
#' @param graph A graph.
#' @param values,types1 A number for each vertex. `types1` is an older name.
#' @param values.in,types2 Other numbers for the heads of directed edges. `types2` is an older name.
#' @param types A category for each vertex, of any type.
#' @param directed Whether the two ends of a directed edge are told apart. For the degree, that
#'   compares the out-degree of the tail with the in-degree of the head.
#' @param normalized If `FALSE`, the covariance, or for categories the modularity.
#' @param ... Must be empty.
#' @param na.rm Whether to leave out the edges of vertices whose value or category is missing.
#' @param ignore.loops Whether loops are left out, rather than counted as returned.
#' @param mode `"default"` is the fraction of edges, and `"ratio"` the fraction of joined pairs.
#' @return A number; `NaN` where it is not defined.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Newman, M. E. J. (2003) Mixing patterns in networks. *Physical Review E* 67, 026126.
#' @family structure measures
#' @examples
#' assortativity_degree(make_graph("Zachary"))
#' assortativity_nominal(make_ring(6), c("x", "x", "x", "y", "y", "y"))
#' reciprocity(graph_from_literal(a ++ b -+ c))
#' @export
assortativity <- function(graph, values, ..., values.in = NULL, directed = TRUE,
                          normalized = TRUE, types1 = NULL, types2 = NULL, na.rm = FALSE) {
  g <- graph_parts(graph)
  # Older scripts give the values for the heads by position, where the dots now are.
  at_heads <- value_in_dots(...) %||% values.in %||% types2
  at_tails <- vertex_numbers(g, types1 %||% values, "values", na_ok = TRUE)
  directed <- check_flag(directed) && g$directed
  if (!directed && !is.null(at_heads)) {
    warn_user("`values.in` is not used, since directions are ignored.")
  }
  has_two <- directed && !is.null(at_heads)
  at_heads <- if (has_two) vertex_numbers(g, at_heads, "values.in", na_ok = TRUE) else at_tails
  if (check_flag(na.rm) || anyNA(at_tails) || has_two && anyNA(at_heads)) {
    g <- without_missing_ends(g, at_tails, at_heads, na.rm, "values")
    at_tails <- or_else(at_tails, 0)
    at_heads <- or_else(at_heads, 0)
  }
  rs_assortativity(g, at_tails, at_heads, directed, check_flag(normalized))
}

# The graph without the edges at which a value is missing, if `na.rm` allows that.
without_missing_ends <- function(g, at_tails, at_heads, na.rm, name) {
  is_missing <- if (anyNA(at_tails) || anyNA(at_heads)) is.na(at_tails) | is.na(at_heads)
  if (!check_flag(na.rm) && any(is_missing)) {
    stop_argument(
      "`%s` is missing for vertex %s.", name, show_values(which(is_missing)),
      hint = "Set `na.rm = TRUE` to leave out their edges."
    )
  }
  if (!any(is_missing)) {
    return(g)
  }
  graph_parts(keep_edges(g, which(!is.na(at_tails[tail_ids(g)]) & !is.na(at_heads[head_ids(g)]))))
}

#' @rdname assortativity
#' @export
assortativity_degree <- function(graph, directed = TRUE) {
  g <- graph_parts(graph)
  directed <- check_flag(directed) && g$directed
  at_tails <- rs_degree(g, NULL, if (directed) "out" else "all", TRUE)
  at_heads <- if (directed) rs_degree(g, NULL, "in", TRUE) else at_tails
  rs_assortativity(g, at_tails, at_heads, directed, TRUE)
}

#' @rdname assortativity
#' @export
assortativity_nominal <- function(graph, types, directed = TRUE, normalized = TRUE,
                                  na.rm = FALSE) {
  g <- graph_parts(graph)
  types <- in_vertex_order(g, types)
  if (!is_atomic_or_null(types) || length(types) != g$n) {
    stop_argument("`types` must give each of the %d vertices a category.", g$n)
  }
  g <- without_missing_ends(g, types, types, na.rm, "types")
  rs_nominal_assortativity(g, match(types, types), check_flag(directed), check_flag(normalized))
}

#' @rdname assortativity
#' @export
reciprocity <- function(graph, ignore.loops = TRUE, mode = c("default", "ratio")) {
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  if (!g$directed) {
    return(1)
  }
  loops <- sum(g$from == g$to)
  pairs <- length(rs_pair_directions(g)$topology$from) - loops
  one_way <- length(g$from) - loops - 2 * pairs
  returned <- 2 * pairs + if (check_flag(ignore.loops)) 0 else loops
  returned / (returned + if (mode == "ratio") 2 * one_way else one_way)
}

#' The mean degree of neighbours
#'
#' For each vertex, the mean degree of those that it is joined to.
#'
#' @inheritParams strength
#' @param vids The vertices to report.
#' @param mode Which neighbours count.
#' @param neighbor.degree.mode Which of their degrees counts.
#' @return A list of `knn`, for each of `vids` the weighted mean over its edges, and `knnk`, that
#'   mean over the edges of all those of degree 1, 2 and so on. `NaN` marks an empty mean.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Barrat, A., Barthélemy, M., Pastor-Satorras, R. and Vespignani, A. (2004) The
#'   architecture of complex weighted networks. *PNAS* 101, 3747-3752.
#' @family structure measures
#' @examples
#' knn(make_star(4, mode = "undirected"))
#' @export
knn <- function(graph, vids = V(graph), mode = c("all", "out", "in", "total"),
                neighbor.degree.mode = c("all", "out", "in", "total"), weights = NULL) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  mode <- match_choice(mode)
  weights <- edge_strengths(g, weights)
  theirs <- rs_degree(g, NULL, match_choice(neighbor.degree.mode), TRUE)
  sums <- take(rs_neighbor_sums(g, mode, weights, theirs), ids)
  strengths <- take(rs_strength(g, mode, weights, TRUE), ids)
  own <- as.integer(rs_degree(g, ids, mode, TRUE))
  greatest <- max(rs_degree(g, NULL, mode, TRUE), 0)
  by_degree <- function(values) rs_summarize(values, own, greatest, "sum")
  list(
    knn = name_by_vertex(sums / strengths, g, ids),
    knnk = by_degree(sums) / by_degree(strengths)
  )
}
