#' Eigenvalues of the adjacency matrix
#'
#' Weights are ignored, and an undirected loop counts twice. Large undirected graphs use the
#' Lanczos method, which takes a run for each eigenvalue and so finds repeated ones too. Small
#' graphs, directed graphs and `pos = "SM"` use [eigen()], whose time is cubic.
#'
#' @inheritParams eigen_centrality
#' @param algorithm Accepted for compatibility; the method is chosen as above.
#' @param which A list of `howmany` eigenvalues to find, and their position `pos`: the largest or
#'   smallest in magnitude (`"LM"`, the default, or `"SM"`) or in value (`"LA"`, `"SA"`), from
#'   both ends (`"BE"`), or `"ALL"`.
#' @return A list of `values`; `vectors`, a matrix with a column for each; and `options`.
#' @section Cost:
#' From tens to thousands of passes over the edges for each eigenvalue, or cubic time with
#' [eigen()]. Eigenvalues that are very close, as on a long chain, take cubic time too.
#' @references Wu, K. and Simon, H. (2000) Thick-restart Lanczos method for large symmetric
#'   eigenvalue problems. *SIAM Journal on Matrix Analysis and Applications* 22, 602-616.
#' @family spectral functions
#' @examples
#' spectrum(make_graph("Petersen"), which = list(pos = "LA", howmany = 3))$values
#' @export
spectrum <- function(graph,
                     algorithm = c("arpack", "auto", "lapack", "comp_auto", "comp_lapack",
                                   "comp_arpack"),
                     which = list(), options = arpack_defaults(), ...) {
  if (is_for_masked("spectrum", graph) && (missing(graph) || is_series(graph))) {
    return(call_masked("spectrum", substitute(graph), graph))
  }
  check_dots_empty(...)
  g <- graph_parts(graph)
  match_choice(algorithm)
  unknown <- setdiff(names(check_all_named(which, "`which`")), c("pos", "howmany"))
  if (length(unknown)) {
    stop_argument("`which` takes `pos` and `howmany`, not %s.", show_values(unknown))
  }
  end <- tolower(match_choice(which[["pos"]], c("LM", "SM", "LA", "SA", "BE", "ALL"), "which$pos"))
  count <- g$n
  if (end != "all") count <- check_count(which[["howmany"]] %||% 1, 1, g$n, "which$howmany")
  plain <- list(numeric(g$n), rep(1, g$n), rep(1, g$n))
  found <- if (g$directed) {
    dense_eigenpairs(arc_matrix(g, NULL, FALSE), count, end)
  } else {
    eigenpairs(g, NULL, plain, count, end)
  }
  c(list(options = check_arpack_options(options)), found)
}

# Of diag(scaling[[1]]) + diag(scaling[[2]]) A diag(scaling[[3]]), or in a directed graph of that
# times its transpose.
eigenpairs <- function(g, weights, scaling, count, end) {
  if (g$n <= 200L || count > g$n / 10 || end == "sm") {
    m <- scaling[[2L]] * arc_matrix(g, weights, FALSE) * rep(scaling[[3L]], each = g$n)
    diag(m) <- diag(m) + scaling[[1L]]
    m <- if (g$directed) interruptibly(g$n^3, tcrossprod, m) else (m + t(m)) / 2
    return(dense_eigenpairs(m, count, end))
  }
  find <- function(count, end) rs_eigenpairs(g, weights, scaling, count, end)
  pairs <- if (end == "be") {
    c(find(ceiling(count / 2), "la"), rev(find(count %/% 2, "sa")))
  } else {
    find(count, end)
  }
  list(
    values = vapply(pairs, `[[`, 0, "value"),
    vectors = vapply(pairs, `[[`, numeric(g$n), "vector")
  )
}

dense_eigenpairs <- function(m, count, end) {
  if (!all(is.finite(m))) stop_argument("The weights must be finite.")
  found <- if (length(m)) dense_eigen(m) else list(values = numeric(), vectors = m)
  places <- seq_along(found$values)
  by_value <- order(-Re(found$values))
  chosen <- switch(end,
    lm = order(-signif(Mod(found$values), 12)),
    sm = order(Mod(found$values)),
    sa = rev(by_value),
    be = by_value[places <= ceiling(count / 2) | places > length(places) - count %/% 2],
    by_value
  )[seq_len(count)]
  list(values = found$values[chosen], vectors = found$vectors[, chosen, drop = FALSE])
}
