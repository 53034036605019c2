#' Communities from a hierarchy of merges
#'
#' Each method builds a [dendrogram][merges()], and cuts it where modularity is highest.
#'
#' * `cluster_fast_greedy()` always merges the two communities that raise modularity most (Clauset,
#'   Newman and Moore 2004).
#' * `cluster_walktrap()` merges the two neighbours from which short random walks end most alike
#'   (Pons and Latapy 2005). It keeps those ends, up to four bytes for each pair of vertices.
#' * `cluster_edge_betweenness()` removes the edge with the highest betweenness, again and again
#'   (Girvan and Newman 2002). It suits graphs of up to some thousands of edges.
#'
#' The first two ignore directions. Parallel edges add up. Where two steps are tied, the one with
#' the lower ids is taken, which need not be igraph's choice.
#'
#' @inheritParams modularity
#' @param weights Strengths: a vector, an attribute's name, `NULL` for the `weight` attribute, or
#'   `NA` for none. As in igraph, betweenness takes the same weights as lengths.
#' @param merges,modularity,membership,edge.betweenness,bridges Whether to fill that field.
#' @param steps The length of the walks.
#' @return [Communities][communities], with the `modularity` at the start and after each merge.
#'   Those by betweenness also have the `removed.edges` in order, their `edge.betweenness` at the
#'   time, and as `bridges` the position among them of the edge that each merge puts back.
#' @section Cost:
#' The greedy method is nearly linear on most networks. Walktrap takes up to quadratic time and
#' memory in the vertices. Edge betweenness takes a [betweenness()] for each edge.
#' @references Clauset, A., Newman, M. E. J. and Moore, C. (2004) Finding community structure in
#'   very large networks. *Physical Review E* 70, 066111.
#'
#'   Pons, P. and Latapy, M. (2005) Computing communities in large networks using random walks.
#'   *Proceedings of ISCIS*, 284-293.
#'
#'   Girvan, M. and Newman, M. E. J. (2002) Community structure in social and biological networks.
#'   *PNAS* 99, 7821-7826.
#' @examples
#' g <- make_graph("Zachary")
#' found <- cluster_walktrap(g)
#' sizes(found)
#' cut_at(found, no = 2)
#' @export
cluster_fast_greedy <- function(graph, merges = TRUE, modularity = TRUE, membership = TRUE,
                                weights = NULL) {
  g <- graph_parts(graph)
  wanted <- wanted_fields(merges = merges, modularity = modularity, membership = membership)
  found <- rs_fast_greedy(g, finite_strengths(g, weights))
  new_communities(g, "fast greedy", only_fields(found, wanted))
}

#' @rdname cluster_fast_greedy
#' @export
cluster_walktrap <- function(graph, weights = NULL, steps = 4, merges = TRUE, modularity = TRUE,
                             membership = TRUE) {
  g <- graph_parts(graph)
  wanted <- wanted_fields(merges = merges, modularity = modularity, membership = membership)
  wanted[["modularity"]] <- wanted[["modularity"]] || wanted[["membership"]]
  found <- rs_walktrap(g, finite_strengths(g, weights), check_rounded_count(steps, 1))
  new_communities(g, "walktrap", only_fields(found, wanted, NULL))
}

#' @rdname cluster_fast_greedy
#' @export
cluster_edge_betweenness <- function(graph, weights = NULL, directed = TRUE,
                                     edge.betweenness = TRUE, merges = TRUE, bridges = TRUE,
                                     modularity = TRUE, membership = TRUE) {
  g <- graph_parts(graph)
  wanted <- wanted_fields(
    removed.edges = TRUE, edge.betweenness = edge.betweenness, merges = merges, bridges = bridges,
    modularity = modularity, membership = membership
  )
  weights <- finite_strengths(g, weights)
  if (length(unique(weights)) > 1L && wanted[["membership"]]) {
    warn_user(
      "The weights are lengths for betweenness, but strengths for the modularity of the cut.",
      hint = "Set `weights = NA`, or `membership = FALSE` and choose a cut with `cut_at()`."
    )
  }
  found <- rs_girvan_newman(g, weights, check_flag(directed))
  found$membership <- as.double(match(found$membership, unique(found$membership)))
  new_communities(g, "edge betweenness", only_fields(found, wanted))
}

wanted_fields <- function(...) {
  flags <- list(...)
  for (name in names(flags)) flags[[name]] <- check_flag(flags[[name]], name)
  unlist(flags)
}

# As in igraph, a field that is not wanted is there, and is either NULL or `empty`.
only_fields <- function(found, wanted, empty = numeric()) {
  found <- found[names(wanted)]
  found[!wanted] <- list(empty)
  found[!wanted & names(wanted) %in% c("modularity", "edge.betweenness")] <- list(NULL)
  found
}
