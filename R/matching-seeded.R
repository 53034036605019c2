#' Match the vertices of two similar graphs
#'
#' Looks for the pairing of two graphs' vertices under which the most edges agree, given that the
#' first `m` correspond. It improves a fractional pairing by Frank and Wolfe's method and then
#' rounds it (Fishkind and others 2019), so the result is good but may not be the best.
#'
#' @param A,B Adjacency matrices of the same size.
#' @param m The number of vertices that are known to correspond.
#' @param start A matrix with a row and a column for each other vertex, of which each sums to one.
#' @param iteration The most steps to take.
#' @return A list of `corr`, a matrix with each other vertex of `A` beside its match in `B`; `P`,
#'   the permutation matrix of all vertices; and `D`, the fractional pairing of the others.
#' @section Cost:
#' Each step takes cubic time; some 1,000 vertices are practical.
#' @references Fishkind, D. E., Adali, S., Patsolic, H. G., Meng, L., Singh, D., Lyzinski, V. and
#'   Priebe, C. E. (2019) Seeded graph matching. *Pattern Recognition* 87, 203-215.
#' @family matchings and two-sided graphs
#' @examples
#' A <- as_adjacency_matrix(make_graph("Frucht"), sparse = FALSE)
#' shuffled <- c(1:4, 12:5)
#' match_vertices(A, A[shuffled, shuffled], 4, matrix(1 / 8, 8, 8), 20)$corr
#' @export
match_vertices <- function(A, B, m, start, iteration) {
  first <- finite_square(A, "A")
  second <- finite_square(B, "B", nrow(first))
  pairing <- finite_square(start, "start", nrow(first) - check_count(m, 0, nrow(first)))
  iteration <- check_rounded_count(iteration, max = .Machine$integer.max - 1)
  interruptibly(4 * nrow(first)^3, frank_wolfe, first, second, m, pairing, iteration)
}

frank_wolfe <- function(first, second, m, pairing, iteration) {
  seeds <- seq_len(m)
  rest <- m + seq_len(nrow(first) - m)
  agreement <- function(rows, between) {
    part <- function(x, i, j) x[i, j, drop = FALSE]
    part(first, rest, rows) %*% between %*% t(part(second, rest, rows)) +
      t(part(first, rows, rest)) %*% between %*% part(second, rows, rest)
  }
  with_seeds <- agreement(seeds, diag(1, m))
  among_rest <- agreement(rest, pairing)
  advance <- local_progress(iteration)
  for (step in seq_len(iteration)) {
    advance()
    gradient <- with_seeds + among_rest
    change <- diag(1, length(rest))[best_assignment(gradient), , drop = FALSE] - pairing
    slope <- sum(gradient * change)
    effect <- agreement(rest, change)
    # Along the change, the agreement is a parabola.
    bend <- sum(effect * change)
    fraction <- if (bend < 0) min(1, -slope / bend) else 1
    if (fraction * slope + fraction^2 * bend / 2 <= 1e-10 * sum(abs(gradient * pairing))) break
    pairing <- pairing + fraction * change
    among_rest <- among_rest + fraction * effect
  }
  matches <- m + best_assignment(pairing)
  list(
    corr = cbind(rest, matches, deparse.level = 0L),
    P = diag(1, nrow(first))[c(seeds, matches), , drop = FALSE], D = pairing
  )
}

finite_square <- function(x, name, size = NROW(x)) {
  x <- unname(check_square(x, size, name))
  if (!all(is.finite(x))) stop_argument("`%s` must hold finite numbers.", name)
  x
}

# The column for each row that gives the greatest sum. With all weights positive, none is left out.
best_assignment <- function(scores) {
  size <- nrow(scores)
  if (size == 0L) {
    return(integer())
  }
  g <- topology_parts(rs_topology(2 * size, FALSE, c(row(scores)), size + c(col(scores))))
  scores <- c(scores) - min(scores)
  cells <- rs_maximum_matching(g, 1 + scores / max(scores, .Machine$double.xmin), 0) - 1L
  (cells %/% size + 1L)[order(cells %% size)]
}
