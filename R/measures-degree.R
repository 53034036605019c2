#' Summaries of degree and density
#'
#' These sum up how many edges, or how much weight, the vertices have.
#'
#' @inheritParams degree
#' @param vids,v The vertices to report or to consider.
#' @param weights The strength of each edge. `NULL` uses the `weight` attribute if there is one,
#'   `NA` uses none, and a string names another attribute.
#' @param loops Whether loops count; for `edge_density()`, whether they count as possible edges.
#' @param cumulative Whether to give the share of vertices of that degree or more.
#' @param ... For `degree_distribution()`, passed on to [degree()]. Otherwise it must be empty.
#' @return
#' * `strength()`: the summed weight of the edges at each vertex.
#' * `max_degree()` and `mean_degree()`: a number. In a directed graph the mean is that of the
#'   out-degrees.
#' * `degree_distribution()`: the share of vertices of degree 0, 1, 2 and so on.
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
  sums <- rs_strength(g, match_choice(mode), edge_weights(g, weights), check_flag(loops))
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
mean_degree <- function(graph, loops = TRUE) mean(degree(graph, mode = "out", loops = loops))

#' @rdname strength
#' @export
degree_distribution <- function(graph, cumulative = FALSE, ...) {
  as_shares(histogram_from_zero(degree(graph, ...)), cumulative)
}

#' @rdname strength
#' @export
edge_density <- function(graph, loops = FALSE) {
  g <- graph_parts(graph)
  pairs <- pair_count(g, check_flag(loops))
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

#' Cores and the rich club
#'
#' The k-core is the largest subgraph in which every vertex has degree `k` or more, and a vertex's
#' coreness is the largest `k` whose core holds it. The rich-club coefficient is the density among
#' the vertices whose degree is above `k`; it ignores directions, loops and parallel edges. Weights
#' are ignored.
#'
#' @param graph A graph.
#' @param mode Which degree counts.
#' @param k The least degree. `NULL` takes the innermost core.
#' @return `coreness()` returns a number for each vertex. `k_core()` returns a graph, or a list of
#'   them for several `k`. `rich_club()` returns a data frame with a row for each `k` that leaves
#'   two vertices or more: `k`, their numbers of `vertices` and `edges`, and the `coefficient`.
#'   It rises with `k` even in random graphs, so compare it with that of a rewired one.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Seidman, S. B. (1983) Network structure and minimum degree. *Social Networks* 5,
#'   269-287.
#'
#'   Colizza, V., Flammini, A., Serrano, M. A. and Vespignani, A. (2006) Detecting rich-club
#'   ordering in complex networks. *Nature Physics* 2, 110-115.
#' @family structure measures
#' @examples
#' g <- make_graph("Zachary")
#' table(coreness(g))
#' k_core(g, 4)
#' rich_club(g)
#' @export
coreness <- function(graph, mode = c("all", "out", "in")) {
  g <- graph_parts(graph)
  name_by_vertex(rs_coreness(g, match_choice(mode)), g)
}

#' @rdname coreness
#' @export
k_core <- function(graph, k = NULL, mode = c("all", "out", "in")) {
  g <- graph_parts(graph)
  levels <- rs_coreness(g, match_choice(mode))
  k <- check_whole_numbers(k %||% max(levels, 0), 0, name = "k")
  cores <- lapply(k, function(least) keep_vertices(g, which(levels >= least)))
  if (length(k) == 1L) cores[[1L]] else cores
}

#' @rdname coreness
#' @export
rich_club <- function(graph) {
  g <- unclass(new_graph(rs_collapse_directions(graph_parts(graph))$shape))
  degrees <- rs_degree(g, NULL, "all", FALSE)
  above <- function(values) rev(cumsum(rev(as.double(tabulate(values, max(degrees, 0))))))
  vertices <- above(degrees)
  edges <- above(pmin(degrees[tail_ids(g)], degrees[head_ids(g)])[g$from != g$to])
  coefficient <- edges / choose(vertices, 2)
  data.frame(k = seq_along(vertices) - 1, vertices, edges, coefficient)[vertices >= 2, ]
}
