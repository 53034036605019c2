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
  g <- topology_parts(rs_collapse_directions(graph_parts(graph))$topology)
  degrees <- rs_degree(g, NULL, "all", FALSE)
  above <- function(values) rev(cumsum(rev(as.double(tabulate(values, max(degrees, 0))))))
  vertices <- above(degrees)
  edges <- above(pmin(degrees[tail_ids(g)], degrees[head_ids(g)])[g$from != g$to])
  coefficient <- edges / choose(vertices, 2)
  data.frame(k = seq_along(vertices) - 1, vertices, edges, coefficient)[vertices >= 2, ]
}
