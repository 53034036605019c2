#' Rewire a graph
#'
#' `keeping_degseq()` exchanges the ends of two random edges, unless that makes a parallel edge, so
#' all degrees stay. It may also turn a directed triangle around, which no exchange can. About ten
#' trials for each edge make the graph random. `each_edge()` moves ends to random vertices. Weights
#' play no part, and stay with their edges.
#'
#' @param graph A graph.
#' @param with `keeping_degseq()` or `each_edge()`.
#' @param loops Whether loops may be made. Without that, `keeping_degseq()` leaves those there are.
#' @param niter The number of trials.
#' @param prob The probability that an end moves.
#' @param multiple Whether parallel edges may be made.
#' @param mode In a directed graph, `"out"` moves only heads, which keeps out-degrees, and `"in"`
#'   only tails.
#' @return A graph with the same attributes. Each edge keeps its own, and in a directed graph
#'   `keeping_degseq()` leaves it its tail.
#' @section Cost:
#' A step for each trial, or for each edge that moves.
#' @references Maslov, S. and Sneppen, K. (2002) Specificity and stability in topology of protein
#'   networks. *Science* 296, 910-913.
#'
#'   Watts, D. J. and Strogatz, S. H. (1998) Collective dynamics of 'small-world' networks. *Nature*
#'   393, 440-442.
#' @seealso [null_model_test()]
#' @examples
#' g <- make_graph("Zachary")
#' h <- rewire(g, keeping_degseq(niter = 10 * ecount(g)))
#' c(transitivity(g), transitivity(h))
#' @export
rewire <- function(graph, with) {
  g <- graph_parts(graph)
  if (!inherits(with, "edgewise_rewiring")) {
    stop_argument("`with` must be `keeping_degseq()` or `each_edge()`, not %s.", describe(with))
  }
  with_topology(g, if (is.null(with$prob)) {
    rs_switch_edges(g, with$niter, with$loops, random_seed())
  } else {
    rs_move_ends(g, with$prob, with$mode, with$allowed, random_seed())
  })
}

new_rewiring <- function(...) structure(list(...), class = "edgewise_rewiring")

#' @rdname rewire
#' @export
keeping_degseq <- function(loops = FALSE, niter = 100) {
  new_rewiring(loops = check_flag(loops), niter = floor(check_finite(niter, 0)))
}

#' @rdname rewire
#' @export
each_edge <- function(prob, loops = FALSE, multiple = FALSE,
                      mode = c("all", "out", "in", "total")) {
  mode <- match_choice(mode)
  allowed <- allowed_edges(loops, multiple)
  new_rewiring(prob = check_number(prob, 0, 1), allowed = allowed, mode = mode)
}
