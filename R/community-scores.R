#' Modularity
#'
#' The share of the weight that lies inside communities, less the share that would if edges were
#' drawn at random with the same strengths (Newman and Girvan 2004). In a directed graph, tails
#' keep their out-strengths and heads their in-strengths (Leicht and Newman 2008).
#'
#' @param x A graph, or [communities], whose own score is then returned.
#' @param graph A graph.
#' @param membership Communities, or a label of any kind for each vertex. `modularity_matrix()` has
#'   no use for it, and takes it only so that older calls work.
#' @param weights Strengths, none negative: a vector, an attribute's name, `NULL` for the `weight`
#'   attribute, or `NA` for none.
#' @param resolution What multiplies the expected share. Higher values favour smaller communities.
#' @param directed Whether directions count.
#' @param ... Must be empty.
#' @return A number, which is `NaN` without edges. The matrix holds, for each pair of vertices, the
#'   weight less its expectation.
#' @section Cost:
#' One pass over the edges. The matrix is dense, and takes eight bytes for each pair of vertices.
#' @references Newman, M. E. J. and Girvan, M. (2004) Finding and evaluating community structure in
#'   networks. *Physical Review E* 69, 026113.
#'
#'   Leicht, E. A. and Newman, M. E. J. (2008) Community structure in directed networks. *Physical
#'   Review Letters* 100, 118703.
#' @examples
#' g <- make_full_graph(4) + make_full_graph(4) + edge(1, 5)
#' modularity(g, rep(c("left", "right"), each = 4))
#' @export
modularity <- function(x, ...) UseMethod("modularity")

#' @export
modularity.default <- function(x, ...) {
  if (is_igraph(x)) {
    return(modularity.edgewise_graph(x, ...))
  }
  check_dots_empty(...)
  scores <- community_parts(x)[["modularity"]]
  if (length(scores) == 0L) {
    stop_argument("These communities have no modularity.", hint = "Use `modularity(graph, x)`.")
  }
  max(scores)
}

#' @rdname modularity
#' @export
modularity.edgewise_graph <- function(x, membership, weights = NULL, resolution = 1,
                                      directed = TRUE, ...) {
  check_dots_empty(...)
  g <- graph_parts(x)
  if (missing(membership)) stop_argument("Give the `membership` to be scored.")
  labels <- compact_labels(community_numbers(membership, g$n))
  rs_modularity(
    g, labels, finite_strengths(g, weights), check_finite(resolution, 0), check_flag(directed)
  )
}

#' @rdname modularity
#' @export
modularity_matrix <- function(graph, membership = NULL, weights = NULL, resolution = 1,
                              directed = TRUE) {
  g <- graph_parts(graph)
  weights <- finite_weights(edge_weights(g, weights))
  rs_modularity_matrix(g, weights, check_finite(resolution, 0), check_flag(directed))
}

#' Compare two partitions
#'
#' | `method` | Measure | If they are equal |
#' | --- | --- | --- |
#' | `"vi"` | Variation of information, in nats (Meila 2003) | 0 |
#' | `"nmi"` | Mutual information over the mean entropy (Danon and others 2005) | 1 |
#' | `"split.join"` | Vertices to be moved, each way (van Dongen 2000) | 0 |
#' | `"rand"` | The share of pairs on which they agree (Rand 1971) | 1 |
#' | `"adjusted.rand"` | The same, with chance at zero (Hubert and Arabie 1985) | 1 |
#'
#' @param comm1,comm2 [Communities][communities], or a label of any kind for each vertex.
#' @param method See above.
#' @return A number. `split_join_distance()` gives the two halves of that distance; the first is
#'   zero if `comm1` only splits the communities of `comm2`.
#' @section Cost:
#' Nearly linear in the number of vertices.
#' @references Meilă, M. (2003) Comparing clusterings by the variation of information. *Proceedings
#'   of COLT*, 173-187.
#'
#'   Danon, L., Díaz-Guilera, A., Duch, J. and Arenas, A. (2005) Comparing community structure
#'   identification. *Journal of Statistical Mechanics*, P09008.
#'
#'   van Dongen, S. (2000) *Performance Criteria for Graph Clustering and Markov Cluster
#'   Experiments*. Technical report INS-R0012, CWI, Amsterdam.
#'
#'   Rand, W. M. (1971) Objective criteria for the evaluation of clustering methods. *Journal of the
#'   American Statistical Association* 66, 846-850.
#'
#'   Hubert, L. and Arabie, P. (1985) Comparing partitions. *Journal of Classification* 2, 193-218.
#' @examples
#' g <- make_graph("Zachary")
#' compare(cluster_walktrap(g), cluster_fast_greedy(g), "nmi")
#' @export
compare <- function(comm1, comm2, method = c("vi", "nmi", "split.join", "rand", "adjusted.rand")) {
  sum(agreement(comm1, comm2)[[match_choice(method)]])
}

#' @rdname compare
#' @export
split_join_distance <- function(comm1, comm2) {
  stats::setNames(agreement(comm1, comm2)$split.join, c("distance12", "distance21"))
}

agreement <- function(comm1, comm2) {
  first <- compact_labels(community_numbers(comm1))
  rs_compare_partitions(first, compact_labels(community_numbers(comm2, length(first))))
}
