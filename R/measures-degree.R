#' Summaries of degree and density
#'
#' These sum up how many edges, or how much weight, the vertices have.
#'
#' @inheritParams degree
#' @param vids,v The vertices to report or to consider.
#' @param weights The strength of each edge. `NULL` uses the `weight` attribute if there is one,
#'   `NA` uses none, and a string names another attribute.
#' @param loops Whether loops count; for `edge_density()`, whether they count as possible edges.
#' @param cumulative Whether to give the fraction of vertices of that degree or more.
#' @param ... For `degree_distribution()`, passed on to [degree()]. Otherwise it must be empty.
#' @return
#' * `strength()`: the summed weight of the edges at each vertex, or `NA` if one is missing.
#' * `max_degree()` and `mean_degree()`: a number. In a directed graph the mean is that of the
#'   out-degrees.
#' * `degree_distribution()`: the fraction of vertices of degree 0, 1, 2 and so on.
#' * `edge_density()`: the number of edges, over the number of pairs that could have one.
#' * `diversity()`: the entropy of the weights at each vertex, over its greatest possible value
#'   (Eagle, Macy and Claxton 2010). It is 0 for degree 1, and `NaN` for degree 0.
#' @section Cost:
#' One pass over the edges.
#' @references Barrat, A., Barthélemy, M., Pastor-Satorras, R. and Vespignani, A. (2004) The
#'   architecture of complex weighted networks. *PNAS* 101, 3747-3752.
#'
#'   Eagle, N., Macy, M. and Claxton, R. (2010) Network diversity and economic development.
#'   *Science* 328, 1029-1031.
#' @family structure measures
#' @examples
#' g <- make_star(4, mode = "undirected")
#' strength(g, weights = 1:3)
#' degree_distribution(g)
#' edge_density(g)
#' @export
strength <- function(graph, vids = V(graph), mode = c("all", "out", "in", "total"), loops = TRUE,
                     weights = NULL) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  weights <- edge_weights(g, weights, allowed_na = "any")
  sums <- rs_strength(g, match_choice(mode), weights, check_flag(loops))
  name_by_vertex(take(sums, ids), g, ids)
}

#' @rdname strength
#' @export
max_degree <- function(graph, ..., v = V(graph), mode = c("all", "out", "in", "total"),
                       loops = TRUE) {
  check_dots_empty(...)
  max(degree(graph, v, mode, loops), 0)
}

#' @rdname strength
#' @export
mean_degree <- function(graph, loops = TRUE) {
  g <- graph_parts(graph)
  counted <- length(g$from) - if (check_flag(loops)) 0 else count_loops(graph)
  counted * (if (g$directed) 1 else 2) / g$n
}

#' @rdname strength
#' @export
degree_distribution <- function(graph, cumulative = FALSE, ...) {
  as_relative_frequencies(histogram_from_zero(degree(graph, ...)), cumulative)
}

#' @rdname strength
#' @export
edge_density <- function(graph, loops = FALSE) {
  g <- graph_parts(graph)
  pairs <- pair_count(g, check_flag(loops))
  may_repeat <- length(g$from) > pairs || !is.null(g$edge_attrs[["time"]])
  if (may_repeat && would_inform("repeated_edges") && any_multiple(graph)) {
    inform_once(
      "repeated_edges", "The density counts every repeated edge, and so can exceed one.",
      hint = "For the fraction of joined pairs, use `collapse_time()` or `simplify()` first."
    )
  }
  if (pairs == 0) NaN else length(g$from) / pairs
}

pair_count <- function(g, loops) g$n * (g$n - 1) / (if (g$directed) 1 else 2) + loops * g$n

#' @rdname strength
#' @export
diversity <- function(graph, weights = NULL, vids = V(graph)) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  weights <- edge_strengths(g, weights) %||% stop_argument("Diversity needs edge weights.")
  if (g$directed || any_multiple(graph)) {
    stop_argument(
      "Diversity needs an undirected graph with no parallel edges.",
      hint = "Use `as_undirected()` and `simplify()` first."
    )
  }
  total <- function(values) rs_strength(g, "all", values, TRUE)
  strengths <- total(weights)
  degrees <- total(NULL)
  entropy <- log(strengths) - total(weights * log(weights + (weights == 0))) / strengths
  scores <- ifelse(degrees == 1 & !is.na(entropy), 0, entropy / log(degrees))
  name_by_vertex(take(as.double(scores), ids), g, ids)
}
