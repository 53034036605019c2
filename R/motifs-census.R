#' Dyad and triad census
#'
#' Sorts all pairs, or all triples, of vertices by the edges among them. An undirected edge is
#' mutual, and loops and parallel edges are ignored. Weights are ignored.
#'
#' @param graph A graph.
#' @return `dyad_census()` returns a list of the numbers of mutual, asymmetric and null pairs:
#'   `mut`, `asym` and `null`. `triad_census()` returns 16 numbers in the order of Davis and
#'   Leinhardt (1972), whose digits are those same three counts: 003, 012, 102, 021D, 021U, 021C,
#'   111D, 111U, 030T, 030C, 201, 120D, 120U, 120C, 210 and 300. The letters stand for down, up,
#'   cyclic and transitive.
#' @section Cost:
#' Triples with one tie or none are never visited, so millions of edges are practical.
#' @references Davis, J. A. and Leinhardt, S. (1972) The structure of positive interpersonal
#'   relations in small groups. In *Sociological Theories in Progress*, volume 2, 218-251. Houghton
#'   Mifflin.
#' @family motifs and isomorphism
#' @examples
#' g <- graph_from_literal(a +-+ b -+ c, d)
#' dyad_census(g)
#' triad_census(g)
#' @export
dyad_census <- function(graph) {
  g <- graph_parts(graph)
  counts <- rs_dyad_census(g)
  list(mut = counts[[1L]], asym = counts[[2L]], null = choose(g$n, 2) - sum(counts))
}

#' @rdname dyad_census
#' @export
triad_census <- function(graph) rs_triad_census(graph_parts(graph))
