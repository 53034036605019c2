#' Graphs of communities
#'
#' `cluster_graph()` makes one vertex of each community, and joins two if any of their members are
#' joined. `community_subgraphs()` gives the graph inside each community.
#'
#' @param graph A graph. It may also come second, as it does in [crossing()].
#' @param communities [Communities][communities], or a label for each vertex.
#'   `community_subgraphs()` also takes a [cover][make_cover()].
#' @param vertex.attr.comb,edge.attr.comb How attributes are combined; see [simplify()].
#' @param ... Must be empty.
#' @param loops Whether the edges inside a community become a loop.
#' @param multiple Whether edges stay apart, with their own attributes.
#' @return `cluster_graph()` gives a graph whose vertex `i` is community `i`, with the number of its
#'   `members`, and its label as `name` if labels are not numbers. Where the edges had no `weight`,
#'   a merged edge's is their number. `community_subgraphs()` gives a list of graphs, named as
#'   [groups()] is.
#' @section Cost:
#' Linear in the size of the graph.
#' @examples
#' g <- make_graph("Zachary")
#' found <- cluster_fast_greedy(g)
#' as_data_frame(cluster_graph(g, found), "both")
#' sapply(community_subgraphs(g, found), edge_density)
#' @export
cluster_graph <- function(graph, communities, vertex.attr.comb = "ignore",
                          edge.attr.comb = list(weight = "sum", "ignore"), ..., loops = FALSE,
                          multiple = FALSE) {
  check_dots_empty(...)
  given <- graph_first(graph, communities)
  g <- given$g
  numbers <- vertex_communities(g, given$communities, "communities")
  is_merged <- !check_flag(multiple)
  if (is_merged && is.null(g$edge_attrs[["weight"]])) g$edge_attrs$weight <- rep(1, length(g$from))
  result <- contract(as_graph(g), numbers, vertex.attr.comb)
  result <- simplify(result, is_merged, !check_flag(loops), edge.attr.comb)
  if (is_label(given$communities)) {
    result <- set_vertex_attr(result, "name", value = categories(given$communities)$labels)
  }
  set_vertex_attr(result, "members", value = tabulate(numbers, vcount(result)))
}

#' @rdname cluster_graph
#' @export
community_subgraphs <- function(graph, communities) {
  given <- graph_first(graph, communities)
  each_induced_by(given$g, vertex_groups(given$g, given$communities, "communities"))
}

graph_first <- function(graph, communities) {
  if (is_igraph(communities) && !is_igraph(graph)) {
    return(list(g = graph_parts(communities), communities = graph))
  }
  list(g = graph_parts(graph), communities = communities)
}
