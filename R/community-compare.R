#' Compare two partitions
#'
#' | `method` | Measure | If they are equal |
#' | --- | --- | --- |
#' | `"vi"` | Variation of information, in nats (Meila 2003) | 0 |
#' | `"nmi"` | Mutual information over the mean entropy (Danon and others 2005) | 1 |
#' | `"split.join"` | Vertices to be moved, each way (van Dongen 2000) | 0 |
#' | `"rand"` | The fraction of pairs on which they agree (Rand 1971) | 1 |
#' | `"adjusted.rand"` | The same, with chance at zero (Hubert and Arabie 1985) | 1 |
#'
#' @param comm1,comm2 [Communities][communities], or a label of any kind for each vertex. If
#'   both have the same names, they are matched by those.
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
  sum(partition_agreement(comm1, comm2)[[match_choice(method)]])
}

#' @rdname compare
#' @export
split_join_distance <- function(comm1, comm2) {
  stats::setNames(partition_agreement(comm1, comm2)$split.join, c("distance12", "distance21"))
}

partition_agreement <- function(comm1, comm2) {
  if (!is.null(vertex_labels(comm2))) comm2 <- in_order_of(comm2, vertex_labels(comm1))
  first <- compact_labels(comm1)
  rs_compare_partitions(first, compact_labels(comm2, length(first), "comm2"))
}
