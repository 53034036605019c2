#' Centralization
#'
#' How far a graph is dominated by its most central vertex: the summed shortfall of all scores
#' from the highest, as a fraction of the greatest possible sum, which a star attains. Weights are
#' ignored.
#'
#' @param scores A centrality score for each vertex.
#' @param theoretical.max The greatest possible sum; 0 if it is not known.
#' @param normalized Whether to divide by that.
#' @param graph A graph. For the `_tmax()` functions it may be `NULL`.
#' @param nodes The number of vertices, if there is no `graph`.
#' @param mode,loops,directed,scale,options See [degree()], [closeness()], [betweenness()] and
#'   [eigen_centrality()].
#' @return `centralize()` and the `_tmax()` functions return a number. The others return a list of
#'   the scores (`res`, or `vector` with `value` and `options`), `centralization` and
#'   `theoretical_max`.
#' @section Cost:
#' That of the scores. The rest is a formula.
#' @references Freeman, L. C. (1979) Centrality in social networks: conceptual clarification.
#'   *Social Networks* 1, 215-239.
#' @family centrality measures
#' @examples
#' centr_betw(make_star(6, mode = "undirected"))$centralization
#' centr_degree(make_ring(6))$centralization
#' @export
centralize <- function(scores, theoretical.max = 0, normalized = TRUE) {
  if (!is.numeric(scores) || !is.numeric(theoretical.max) || length(theoretical.max) != 1L) {
    stop_argument("`scores` must be numeric, and `theoretical.max` one number.")
  }
  shortfall <- if (length(scores)) sum(max(scores) - as.double(scores)) else NaN
  if (check_flag(normalized) && !theoretical.max %in% 0) shortfall / theoretical.max else shortfall
}

centralization <- function(scores, greatest, normalized) {
  scores <- unname(scores)
  shortfall <- centralize(scores)
  list(
    res = scores,
    centralization = if (check_flag(normalized)) shortfall / greatest else shortfall,
    theoretical_max = greatest
  )
}

# The size of the star to compare with, and whether direction matters in it.
reference_star <- function(graph, nodes, directed) {
  g <- if (is.null(graph)) list(n = check_count(nodes), directed = TRUE) else graph_parts(graph)
  # There is no star of no vertices, so every formula gives NaN.
  list(n = if (g$n == 0) NaN else as.double(g$n), directed = directed && g$directed)
}

#' @rdname centralize
#' @export
centr_degree <- function(graph, mode = c("all", "out", "in", "total"), loops = TRUE,
                         normalized = TRUE) {
  greatest <- centr_degree_tmax(graph, mode = mode, loops = loops)
  centralization(degree(graph, mode = mode, loops = loops), greatest, normalized)
}

#' @rdname centralize
#' @export
centr_degree_tmax <- function(graph = NULL, nodes = 0, mode = c("all", "out", "in", "total"),
                              loops = FALSE) {
  one_way <- match_choice(mode) %in% c("out", "in")
  star <- reference_star(graph, nodes, one_way || !is.null(graph))
  others <- star$n - 1
  loops <- check_flag(loops)
  if (!star$directed) {
    others * (others - 1 + 2 * loops)
  } else if (one_way) {
    others * (others + loops)
  } else {
    2 * others * (others - 1 + loops)
  }
}

#' @rdname centralize
#' @export
centr_betw <- function(graph, directed = TRUE, normalized = TRUE) {
  scores <- betweenness(graph, directed = directed, weights = NA)
  centralization(scores, centr_betw_tmax(graph, directed = directed), normalized)
}

#' @rdname centralize
#' @export
centr_betw_tmax <- function(graph = NULL, nodes = 0, directed = TRUE) {
  star <- reference_star(graph, nodes, check_flag(directed))
  (star$n - 1)^2 * (star$n - 2) / if (star$directed) 1 else 2
}

#' @rdname centralize
#' @export
centr_clo <- function(graph, mode = c("out", "in", "all", "total"), normalized = TRUE) {
  scores <- closeness(graph, mode = mode, weights = NA, normalized = TRUE)
  centralization(scores, centr_clo_tmax(graph, mode = mode), normalized)
}

#' @rdname centralize
#' @export
centr_clo_tmax <- function(graph = NULL, nodes = 0, mode = c("out", "in", "all", "total")) {
  star <- reference_star(graph, nodes, match_choice(mode) %in% c("out", "in"))
  (star$n - 1) * if (star$directed) 1 - 1 / star$n else (star$n - 2) / (2 * star$n - 3)
}

#' @rdname centralize
#' @export
centr_eigen <- function(graph, directed = FALSE, scale = TRUE, options = arpack_defaults(),
                        normalized = TRUE) {
  found <- eigen_centrality(graph, directed, scale, weights = NA, options)
  found$vector <- unname(found$vector)
  greatest <- centr_eigen_tmax(graph, directed = directed, scale = scale)
  c(found, centralization(found$vector, greatest, normalized)[-1L])
}

#' @rdname centralize
#' @export
centr_eigen_tmax <- function(graph = NULL, nodes = 0, directed = FALSE, scale = TRUE) {
  star <- reference_star(graph, nodes, check_flag(directed))
  if (star$directed) star$n - 1 else max(star$n - 2, 0) / if (check_flag(scale)) 1 else sqrt(2)
}
