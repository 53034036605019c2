#' Complete graphs
#'
#' * `make_full_graph()` joins all pairs of vertices.
#' * `make_full_citation_graph()` points each vertex to all earlier ones.
#' * `make_full_bipartite_graph()` and `make_full_multipartite()` join all vertices of
#'   different parts, and give the part in the `type` vertex attribute.
#' * `make_turan()` does so for `r` parts of nearly equal size.
#'
#' @param n The number of vertices; for `make_full_multipartite()`, the size of each part.
#' @param n1,n2 The sizes of the two parts.
#' @param r The number of parts.
#' @param directed Whether the graph is directed.
#' @param loops Whether each vertex has a loop.
#' @param mode In a directed graph, whether edges point to later parts (`"out"`), to earlier
#'   ones (`"in"`), or both ways.
#' @return A graph.
#' @section Cost:
#' Linear in the number of edges, which is quadratic in the vertices.
#' @references Turán, P. (1941) On an extremal problem in graph theory. *Matematikai és Fizikai
#'   Lapok* 48, 436-452.
#' @family constructors
#' @examples
#' make_full_graph(4)
#' make_full_bipartite_graph(2, 3)
#' @export
make_full_graph <- function(n, directed = FALSE, loops = FALSE) {
  topology <- rs_full(check_count(n), check_flag(directed), check_flag(loops))
  new_graph(topology, params(name = "Full graph", loops = loops))
}

#' @rdname make_full_graph
#' @export
make_full_citation_graph <- function(n, directed = TRUE) {
  topology <- rs_full_citation(check_count(n), check_flag(directed))
  new_graph(topology, params(name = "Full citation graph"))
}

#' @rdname make_full_graph
#' @export
make_full_bipartite_graph <- function(n1, n2, directed = FALSE, mode = c("all", "out", "in")) {
  mode <- match_choice(mode)
  attrs <- params(name = "Full bipartite graph", n1 = n1, n2 = n2, mode = mode)
  multipartite(c(check_count(n1), check_count(n2)), c(FALSE, TRUE), directed, mode, attrs)
}

#' @rdname make_full_graph
#' @export
make_full_multipartite <- function(n, directed = FALSE, mode = c("all", "out", "in")) {
  mode <- match_choice(mode)
  attrs <- params(name = "Full multipartite graph", n = n, mode = mode)
  sizes <- check_whole_numbers(n, 0)
  # As in igraph, an empty part takes no number, unless it is the first.
  multipartite(sizes, as.double(cumsum(sizes > 0 | seq_along(sizes) == 1L)), directed, mode, attrs)
}

#' @rdname make_full_graph
#' @export
make_turan <- function(n, r) {
  parts <- seq_len(min(check_count(n, max = 1e6), check_count(r, 1)))
  sizes <- n %/% length(parts) + (parts <= n %% length(parts))
  multipartite(sizes, as.double(parts), FALSE, "all", params(name = "Turan graph", n = n, r = r))
}

multipartite <- function(sizes, types, directed, mode, graph_attrs) {
  topology <- rs_full_multipartite(sizes, if (check_flag(directed)) mode else "undirected")
  new_graph(topology, graph_attrs, list(type = rep(types, sizes)))
}
