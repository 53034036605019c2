#' Cliques
#'
#' A clique is a set of vertices that are all joined to each other. It is maximal if no other vertex
#' can join it, and largest if none has more vertices. Directions, loops and parallel edges are
#' ignored. Weights are ignored; see [weighted_cliques()].
#'
#' @param graph A graph.
#' @param min,max The fewest and the most vertices; `NULL` or zero for no limit.
#' @param ... Must be empty.
#' @param callback A function to call with each clique, instead of returning them. It stops the
#'   search by returning `TRUE`.
#' @param max_results The most results to find. A warning says when there are more.
#' @param subset Vertices whose part of the search to do. Each maximal clique falls to one of its
#'   members, so subsets that divide the vertices divide the cliques.
#' @param file A path or a connection to write to, instead of returning them. Each line is a
#'   clique, with ids that count from zero as igraph writes them.
#' @param maximal Whether only maximal cliques count.
#' @param candidate Vertices.
#' @param directed Whether a clique needs an edge in each direction.
#' @return A list of vertex sequences, each in increasing order; or `NULL` with a `callback` or a
#'   `file`. `clique_num()` returns the size of the largest, `count_max_cliques()` a number, and
#'   `clique_size_counts()` a number for each size from one up.
#' @section Cost:
#' Each vertex is searched in parallel, among its later neighbours in a degeneracy order (Eppstein,
#' Löffler and Strash 2010). The time is exponential only in the highest [coreness()], so sparse
#' networks with millions of edges are practical. With half of all possible edges, maximal cliques
#' are practical to some 300 vertices, and the largest to some 700. `clique_size_counts()` lists
#' nothing, and so can count far more cliques than would fit in memory.
#' @references Bron, C. and Kerbosch, J. (1973) Algorithm 457: finding all cliques of an undirected
#'   graph. *Communications of the ACM* 16, 575-577.
#'
#'   Eppstein, D., Löffler, M. and Strash, D. (2010) Listing all maximal cliques in sparse graphs in
#'   near-optimal time. *Proceedings of ISAAC*, 403-414.
#' @family cliques and colours
#' @examples
#' karate <- make_graph("Zachary")
#' largest_cliques(karate)
#' clique_size_counts(karate)
#' max_cliques(karate, min = 4)
#' @export
cliques <- function(graph, min = NULL, max = NULL, ..., callback = NULL, max_results = Inf) {
  check_dots_empty(...)
  callback <- optional_callback(callback, parent.frame())
  find_cliques(graph_parts(graph), clique_request("all", min, max), max_results, callback)
}

#' @rdname cliques
#' @export
max_cliques <- function(graph, min = NULL, max = NULL, subset = NULL, file = NULL, ...,
                        callback = NULL, max_results = Inf) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  request <- clique_request("maximal", min, max, owners = clique_owners(g, subset))
  if (is.null(file)) {
    return(find_cliques(g, request, max_results, optional_callback(callback, parent.frame())))
  }
  if (!is.null(callback)) stop_argument("Give `file` or `callback`, not both.")
  check_file(file, "file")
  find <- function(limit) list(rs_cliques(g, request, limit, TRUE))
  write_text(limited_results(max_results, find, "cliques")[[1L]], file)
}

#' @rdname cliques
#' @export
largest_cliques <- function(graph, max_results = Inf) {
  find_cliques(graph_parts(graph), clique_request("heaviest"), max_results)
}

#' @rdname cliques
#' @export
clique_num <- function(graph) rs_heaviest_clique_weight(graph_parts(graph), NULL)

#' @rdname cliques
#' @export
count_max_cliques <- function(graph, min = NULL, max = NULL, subset = NULL) {
  g <- graph_parts(graph)
  request <- clique_request("maximal", min, max, owners = clique_owners(g, subset))
  sum(rs_clique_counts(g, request))
}

#' @rdname cliques
#' @export
clique_size_counts <- function(graph, min = 0, max = 0, maximal = FALSE) {
  request <- clique_request(if (check_flag(maximal)) "maximal" else "all", min, max)
  rs_clique_counts(graph_parts(graph), request)
}

#' @rdname cliques
#' @export
is_clique <- function(graph, candidate, directed = FALSE) {
  g <- graph_parts(graph)
  is_directed <- check_flag(directed) && g$directed
  among <- rs_induced(g, rs_sorted_set(vertex_ids(g, candidate)))$topology
  is_complete(new_graph(rs_topology(among$n, is_directed, tail_ids(among), head_ids(among))))
}

#' Cliques by weight
#'
#' The weight of a clique is the sum of its vertices' weights. The weights of edges are ignored.
#'
#' @inheritParams cliques
#' @param vertex.weights A number above zero for each vertex; it need not be whole. `NULL` uses the
#'   vertices' `weight` attribute, and a string names another. With `NA` or no attribute, each is 1.
#' @param min.weight,max.weight The least and the greatest weight; `NULL` or zero for no limit.
#' @return A list of vertex sequences; for `weighted_clique_num()`, the greatest weight.
#' @section Cost:
#' The search is that of [cliques()], with a colouring to bound the weight, and is practical for the
#' same sizes.
#' @references Tomita, E. and Seki, T. (2003) An efficient branch-and-bound algorithm for finding a
#'   maximum clique. *Proceedings of DMTCS*, 278-289.
#' @family cliques and colours
#' @examples
#' largest_weighted_cliques(make_graph("House"), vertex.weights = c(5, 4, 1, 1, 1))
#' @export
weighted_cliques <- function(graph, vertex.weights = NULL, min.weight = 0, max.weight = 0,
                             maximal = FALSE, max_results = Inf) {
  g <- graph_parts(graph)
  request <- clique_request(
    if (check_flag(maximal)) "maximal" else "all", min.weight, max.weight,
    clique_weights(g, vertex.weights), names = c("min.weight", "max.weight")
  )
  find_cliques(g, request, max_results)
}

#' @rdname weighted_cliques
#' @export
largest_weighted_cliques <- function(graph, vertex.weights = NULL, max_results = Inf) {
  g <- graph_parts(graph)
  request <- clique_request("heaviest", weights = clique_weights(g, vertex.weights))
  find_cliques(g, request, max_results)
}

#' @rdname weighted_cliques
#' @export
weighted_clique_num <- function(graph, vertex.weights = NULL) {
  g <- graph_parts(graph)
  rs_heaviest_clique_weight(g, clique_weights(g, vertex.weights))
}

clique_request <- function(kind, min = NULL, max = NULL, weights = NULL, owners = NULL,
                           names = c("min", "max")) {
  most <- check_number(max %||% 0, name = names[[2L]])
  list(
    kind = kind, least = pmax(check_number(min %||% 0, name = names[[1L]]), 0),
    most = if (most > 0) most else Inf, weights = weights, owners = owners
  )
}

clique_owners <- function(g, subset) if (!is.null(subset)) unique(vertex_ids(g, subset))

clique_weights <- function(g, weights) {
  weights <- finite_weights(item_weights(g, "vertex", weights, "vertex.weights"))
  if (any(weights <= 0)) {
    wrong <- show_values(which(weights <= 0))
    stop_argument("Weights must be above zero, unlike that of vertex %s.", wrong)
  }
  weights
}

find_cliques <- function(g, request, max_results, callback = NULL) {
  find <- function(limit) rs_cliques(g, request, limit, FALSE)
  vertex_sets(g, find, max_results, "cliques", callback)
}
