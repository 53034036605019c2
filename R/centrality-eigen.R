#' Eigenvector centrality, hubs and authorities
#'
#' A vertex's eigenvector centrality is in proportion to the sum of those of the vertices that
#' point to it. A good hub points to good authorities, and a good authority is pointed to by good
#' hubs. An undirected loop counts twice.
#'
#' In a disconnected graph only the strongest component scores above zero, and in a directed graph
#' with no cycle only the vertices that point to no other do; [katz_centrality()] and [page_rank()]
#' suit those better. The solver aims at a relative residual of 1e-12, and fails above 1e-9.
#'
#' @inheritParams page_rank
#' @param directed Whether scores pass only in the direction of edges.
#' @param scale Whether the largest score is 1. Otherwise the squares of the scores sum to 1.
#' @param weights The strength of each edge, zero or more. `NULL` uses the `weight` attribute if
#'   there is one, `NA` uses none, and a string names another attribute.
#' @param options Accepted for compatibility. It tunes a solver that edgewise does not use, and is
#'   returned as given.
#' @param ... Must be empty.
#' @return A list of the scores, as `vector` or as `hub` and `authority`; the eigenvalue, `value`;
#'   and `options`.
#' @section Cost:
#' A pass over the edges for each step of the solver: some tens on most networks, and hundreds on
#' lattices. Where the leading eigenvalues are very close, as on a chain, steps grow with the square
#' of its length, and a few thousand vertices take seconds.
#' @references Bonacich, P. (1972) Factoring and weighting approaches to status scores and clique
#'   identification. *Journal of Mathematical Sociology* 2, 113-120.
#'
#'   Kleinberg, J. M. (1999) Authoritative sources in a hyperlinked environment. *Journal of the
#'   ACM* 46, 604-632.
#' @family centrality measures
#' @examples
#' eigen_centrality(make_star(5, mode = "undirected"))$vector
#' hits_scores(graph_from_literal(a -+ c, b -+ c:d))[c("hub", "authority")]
#' @export
eigen_centrality <- function(graph, directed = FALSE, scale = TRUE, weights = NULL,
                             options = arpack_defaults()) {
  g <- graph_parts(graph)
  check_arpack_options(options)
  found <- leading_eigenpair(g, direction_mode(directed), edge_strengths(g, weights))
  if (found$value == 0 && any(found$vector == 0)) {
    warn_user(
      "The graph has no cycle, so the vertices that point to no other score 1, and the rest 0.",
      hint = "`katz_centrality()` and `page_rank()` suit such graphs."
    )
  }
  list(vector = scaled_scores(found$vector, g, scale), value = found$value, options = options)
}

#' @rdname eigen_centrality
#' @export
hits_scores <- function(graph, ..., scale = TRUE, weights = NULL, options = arpack_defaults()) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  check_arpack_options(options)
  weights <- edge_strengths(g, weights)
  if (has_no_strength(g, weights)) {
    hubs <- list(vector = rep(1, g$n), value = 0)
    authorities <- hubs$vector
  } else {
    hubs <- rs_hub_scores(g, weights)
    authorities <- rs_neighbor_sums(g, "in", weights, hubs$vector)
    authorities <- authorities / authorities[[which.max(abs(authorities))]]
  }
  list(
    hub = scaled_scores(hubs$vector, g, scale), authority = scaled_scores(authorities, g, scale),
    value = hubs$value, options = options
  )
}

#' @rdname eigen_centrality
#' @export
arpack_defaults <- function() {
  list(
    bmat = "I", n = 0, which = "XX", nev = 1, tol = 0, ncv = 3, ldv = 0, ishift = 1,
    maxiter = 3000, nb = 1, mode = 1, start = 0, sigma = 0, sigmai = 0
  )
}

has_no_strength <- function(g, weights) {
  length(g$from) == 0L || (!is.null(weights) && all(weights == 0))
}

leading_eigenpair <- function(g, mode, weights) {
  if (has_no_strength(g, weights)) {
    return(list(vector = rep(1, g$n), value = 0))
  }
  if (is_one_way(g, mode)) {
    present <- if (any(weights == 0)) keep_edges(g, which(weights != 0)) else as_graph(g)
    if (is_acyclic(present)) {
      is_sink <- rs_degree(graph_parts(present), NULL, mode, TRUE) == 0
      return(list(vector = as.double(is_sink), value = 0))
    }
  }
  tryCatch(
    rs_eigenvector_centrality(g, mode, weights),
    edgewise_error_no_convergence = function(error) {
      found <- if (is_one_way(g, mode)) {
        interruptibly(g$n^3 / 10, by_inverse_iteration, g, weights)
      }
      found %||% stop(error)
    }
  )
}

# Noda's (1971) method, for graphs that are close to a few long cycles. Iterating on those is
# slow, and factorising them is cheap. NULL if it fails too.
by_inverse_iteration <- function(g, weights) {
  unit <- max(weights %||% 1)
  a <- Matrix::t(arc_matrix(g, weights, TRUE)) / unit
  x <- rep(1, g$n)
  bound <- max(Matrix::rowSums(a))
  for (step in 1:500) {
    shift <- bound * (1 + 1e-13)
    y <- as.vector(Matrix::solve(Matrix::Diagonal(g$n, shift) - a, x))
    if (!all(is.finite(y))) break
    bound <- shift - min((x / y)[x > 0])
    x <- y / max(y)
    if (sqrt(sum((as.vector(a %*% x) - bound * x)^2) / sum(x^2)) <= 1e-12 * bound) {
      return(list(vector = x, value = bound * unit))
    }
  }
  NULL
}

scaled_scores <- function(scores, g, scale) {
  if (!check_flag(scale) && any(scores != 0)) scores <- scores / sqrt(sum(scores^2))
  name_by_vertex(scores, g)
}
