#' Centralities that count walks
#'
#' With `A` the adjacency matrix:
#' * `katz_centrality()` and `alpha_centrality()` solve `x = alpha * t(A) %*% x + b`, so a vertex
#'   gains from those that point to it. Katz's form needs `alpha` below one over the leading
#'   eigenvalue, where `x` sums the walks into a vertex, damped by `alpha` at each step. It scales
#'   to any graph. `alpha_centrality()` takes any `alpha` for which there is a solution, but beyond
#'   that limit it has to factorise the matrix, which can be slow.
#' * `power_centrality()` solves `x = exponent * A %*% x + rowSums(A)`, without weights.
#' * `subgraph_centrality()` is the diagonal of `exp(A)`, without weights or directions: closed
#'   walks, damped by the factorial of their length. It suits some tens of thousands of
#'   vertices if the graph is sparse, and a few thousand if it is dense.
#'
#' @inheritParams eigen_centrality
#' @param vids,nodes The vertices to report.
#' @param alpha,exponent The damping of each step. For `katz_centrality()`, `NULL` takes 0.85 of
#'   the limit, or 0.85 if the graph has no cycle.
#' @param beta,exo The score `b` that each vertex starts with: one value, or one per vertex.
#' @param directed Whether walks follow the direction of edges.
#' @param normalized Whether the squares of the scores sum to 1.
#' @param loops,diag Whether loops count.
#' @param rescale Whether the scores sum to 1. Otherwise their squares sum to their number.
#' @param tol A system whose relative residual stays above this counts as singular.
#' @param sparse Whether a factorisation, if one is needed, is sparse.
#' @return A number for each vertex reported.
#' @section Cost:
#' Below the limit, a pass over the edges for each step of the solver. With no cycle,
#' `alpha_centrality()` and `power_centrality()` take one pass. An `alpha` near the limit, or left
#' out, also costs an [eigen_centrality()]. Factorising takes up to cubic time and quadratic memory.
#' So does `subgraph_centrality()` on a dense graph; on a sparse one it takes a few dozen passes
#' for each vertex, and more if the leading eigenvalue is large.
#' @references Katz, L. (1953) A new status index derived from sociometric analysis. *Psychometrika*
#'   18, 39-43.
#'
#'   Bonacich, P. (1987) Power and centrality: a family of measures. *American Journal of Sociology*
#'   92, 1170-1182.
#'
#'   Estrada, E. and Rodríguez-Velázquez, J. A. (2005) Subgraph centrality in complex networks.
#'   *Physical Review E* 71, 056103.
#' @family centrality measures
#' @examples
#' g <- graph_from_literal(a -+ b -+ c, d -+ b)
#' katz_centrality(g, alpha = 0.5)
#' power_centrality(make_star(4, mode = "undirected"), exponent = -0.2)
#' @export
katz_centrality <- function(graph, vids = V(graph), alpha = NULL, beta = 1, directed = TRUE,
                            weights = NULL, normalized = FALSE) {
  g <- graph_parts(graph)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  mode <- direction_mode(directed)
  weights <- edge_strengths(g, weights)
  alpha <- katz_alpha(g, mode, weights, alpha)
  scores <- sum_of_walks(g, reversed_mode(mode), weights, alpha, per_vertex(g, beta))
  if (check_flag(normalized)) scores <- scores / sqrt(sum(scores^2))
  name_by_vertex(take(scores, ids), g, ids)
}

#' @rdname katz_centrality
#' @export
alpha_centrality <- function(graph, nodes = V(graph), alpha = 1, loops = FALSE, exo = 1,
                             weights = NULL, tol = 1e-07, sparse = TRUE) {
  g <- graph_parts(graph)
  ids <- if (!missing(nodes)) chosen_ids(g, "vertex", nodes)
  weights <- walk_weights(g, edge_weights(g, weights), check_flag(loops))
  exo <- per_vertex(g, exo)
  scores <- solve_walks(g, "in", weights, check_number(alpha), exo, tol, sparse)
  name_by_vertex(take(scores, ids), g, ids)
}

#' @rdname katz_centrality
#' @export
power_centrality <- function(graph, nodes = V(graph), loops = FALSE, exponent = 1, rescale = FALSE,
                             tol = 1e-07, sparse = TRUE) {
  g <- graph_parts(graph)
  ids <- if (!missing(nodes)) chosen_ids(g, "vertex", nodes)
  weights <- walk_weights(g, NULL, check_flag(loops))
  degrees <- rs_strength(g, "out", weights, TRUE)
  scores <- solve_walks(g, "out", weights, check_number(exponent), degrees, tol, sparse)
  scores <- scores / if (check_flag(rescale)) sum(scores) else sqrt(mean(scores^2))
  name_by_vertex(take(scores, ids), g, ids)
}

#' @rdname katz_centrality
#' @export
subgraph_centrality <- function(graph, diag = FALSE) {
  g <- graph_parts(graph)
  check_flag(diag)
  if (g$n == 0L) {
    return(numeric())
  }
  by_series <- rs_subgraph_centrality(g, walk_weights(g, NULL, diag))
  name_by_vertex(by_series %||% subgraph_centrality_by_eigen(g, diag), g)
}

subgraph_centrality_by_eigen <- function(g, loops) {
  a <- rs_adjacency_matrix(g, "both", as.double(loops | g$from != g$to))
  found <- dense_eigen(if (g$directed) a + t(a) else a, symmetric = TRUE)
  drop(found$vectors^2 %*% exp(found$values))
}

# The core sees an undirected loop from both ends, where these measures count it once.
walk_weights <- function(g, weights, loops) {
  loop_share <- if (!loops) 0 else if (g$directed) 1 else 0.5
  (weights %||% 1) * (1 + (g$from == g$to) * (loop_share - 1))
}

# The eigenvalue is slow to find on long chains, so it is sought only if bounds do not settle it.
katz_alpha <- function(g, mode, weights, alpha) {
  if (!is.null(alpha) && isTRUE(is_below_limit(g, mode, weights, check_number(alpha, 0)))) {
    return(as.double(alpha))
  }
  limit <- 1 / leading_eigenpair(g, mode, weights)$value
  alpha <- as.double(alpha %||% (0.85 * if (is.finite(limit)) limit else 1))
  if (alpha >= limit * (1 - 1e-10)) {
    stop_argument(
      "`alpha` must be below %s, one over the leading eigenvalue, not %s.",
      format(limit, digits = 6), describe(alpha)
    )
  }
  alpha
}

# Whether `alpha` times the leading eigenvalue is clearly below one, or NA if a few steps do not
# tell. For any positive x, the largest ratio of A %*% x to x bounds the eigenvalue from above
# (Collatz 1942), and the least ratio, or with a symmetric A the Rayleigh quotient, from below.
is_below_limit <- function(g, mode, weights, alpha) {
  x <- rep(1, g$n)
  for (step in seq_len(if (g$n > 0L) 30L else 0L)) {
    ratios <- alpha * rs_neighbor_sums(g, mode, weights, x) / x
    if (!all(is.finite(ratios))) break
    if (max(ratios) < 0.999) return(TRUE)
    least <- if (is_one_way(g, mode)) min(ratios) else sum(ratios * x^2) / sum(x^2)
    if (least >= 0.999) return(FALSE)
    x <- x * sqrt(ratios + 1e-3)
    x <- x / max(x)
  }
  NA
}

# Solves x = constant + alpha * A %*% x, where row v of A holds the arcs of `mode` from v.
solve_walks <- function(g, mode, weights, alpha, constant, tol, sparse) {
  check_number(tol, 0)
  check_flag(sparse)
  x <- if (g$n == 0L) numeric() else rs_katz_if_acyclic(g, mode, weights, alpha, constant)
  if (!is.null(x)) {
    return(checked_walk_sums(x))
  }
  converges <- is_below_limit(g, mode, abs(weights), abs(alpha))
  if (is.na(converges) && g$n > 500L) {
    converges <- tryCatch(
      abs(alpha) * leading_eigenpair(g, "out", abs(weights))$value < 0.999,
      edgewise_error_no_convergence = function(error) FALSE
    )
  }
  solve <- if (isTRUE(converges)) sum_of_walks else factorised_walks
  solve(g, mode, weights, alpha, constant, tol, sparse)
}

# As solve_walks(), for an `alpha` below the limit. Iteration takes a step for each edge of a long
# chain, and on such a graph factorising is cheap.
sum_of_walks <- function(g, mode, weights, alpha, constant, tol = 1e-07, sparse = TRUE) {
  tryCatch(
    rs_katz(g, mode, weights, alpha, constant),
    edgewise_error_no_convergence = function(error) {
      x <- rs_katz_if_acyclic(g, mode, weights, alpha, constant)
      checked_walk_sums(x %||% factorised_walks(g, mode, weights, alpha, constant, tol, sparse))
    }
  )
}

checked_walk_sums <- function(x) {
  if (!all(is.finite(x))) {
    stop_argument(
      "The sums of walks are too large for a double, or a starting score is not finite.",
      hint = "Try a value closer to zero."
    )
  }
  x
}

factorised_walks <- function(g, mode, weights, alpha, constant, tol, sparse) {
  a <- arc_matrix(g, weights, sparse)
  if (g$directed && mode == "all") a <- a + Matrix::t(a)
  system <- Matrix::Diagonal(g$n) - alpha * if (mode == "in") Matrix::t(a) else a
  x <- interruptibly(g$n^3 / if (sparse) 10 else 1, solution_or_na, system, constant)
  residuals <- if (anyNA(x)) Inf else x - constant - alpha * rs_neighbor_sums(g, mode, weights, x)
  gap <- max(abs(residuals))
  size <- max(abs(constant))
  # A huge solution is rounding error from a pivot that should have been zero.
  is_sound <- gap <= tol * size && max(abs(x)) * .Machine$double.eps <= size / 100
  if (!isTRUE(is_sound)) {
    stop_argument(
      "There is no unique solution, because one over %s is an eigenvalue of the graph.",
      describe(alpha),
      hint = "Try a value closer to zero."
    )
  }
  x
}

solution_or_na <- function(system, constant) {
  tryCatch(as.vector(Matrix::solve(system, constant)), error = function(error) NA)
}
