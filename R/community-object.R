#' Communities, as the `cluster_*()` functions return them
#'
#' These functions read a partition. Those that make sense for groups that overlap also read a
#' [cover][make_cover()], and all read the objects that igraph made. `length()` counts the
#' communities, and `x[[i]]` and `x[i]` pick from `groups(x)`.
#'
#' @param communities,x Communities. `groups()` also takes any list with a `membership`, such as
#'   that of [components()]; `as_membership()` takes a vector.
#' @param graph The graph. `make_clusters()` needs it only to work out the modularity.
#' @param membership The community of each vertex: whole numbers from one, or any other labels,
#'   which are then numbered in sorted order.
#' @param algorithm The name of the method.
#' @param merges A matrix as [merges()] describes it.
#' @param modularity Whether to work out the modularity, or else its value.
#' @param ... Ignored.
#' @return
#' * `membership()`: the community of each vertex, by name if the vertices have names.
#' * `groups()`, `communities()`: a list of the members of each community. As in igraph, that of
#'   a partition is an array of one dimension.
#' * `sizes()`: a table of their numbers.
#' * `crossing()`: for each edge, whether no community holds both of its ends.
#' * `code_len()`: the bits per step of Infomap's code; `NULL` for other methods.
#' * `make_clusters()`: communities, of class `edgewise_communities`.
#' @section Cost:
#' Linear in the number of vertices, or for `crossing()` of edges.
#' @seealso [cluster_louvain()] and the methods listed there, [modularity()], [compare()],
#'   [cut_at()], [cluster_graph()], [plot.edgewise_communities()].
#' @examples
#' g <- make_graph("Zachary")
#' found <- cluster_fast_greedy(g)
#' found
#' sizes(found)
#' E(g)[crossing(found, g)]
#' make_clusters(g, degree(g) > 3)
#' @name communities
NULL

# The fields that come last, in igraph's order, which differs from method to method.
last_fields <- c("names", "vcount", "algorithm")
field_orders <- list(
  `fast greedy` = c("names", "algorithm", "vcount"),
  `leading eigenvector` = c("names", "algorithm", "vcount"),
  leiden = c("algorithm", "vcount", "names", "modularity"),
  spinglass = c("modularity", "temperature", "algorithm", "vcount", "names"),
  infomap = c(last_fields, "modularity"),
  `label propagation` = c(last_fields, "membership", "modularity"),
  `fluid communities` = c(last_fields, "modularity"),
  optimal = c("membership", last_fields)
)

new_communities <- function(g, algorithm, fields) {
  fields$names <- if (settings$add.vertex.names) vertex_names(g)
  fields$vcount <- as.double(g$n)
  fields$algorithm <- algorithm
  places <- match(names(fields), field_orders[[algorithm]] %||% last_fields, nomatch = 0L)
  as_communities(fields[order(places)])
}

as_communities <- function(fields) `oldClass<-`(fields, c("edgewise_communities", "communities"))

scored_communities <- function(g, algorithm, membership, weights, directed = TRUE) {
  score <- rs_modularity(g, as.integer(membership), weights, 1, directed)
  new_communities(g, algorithm, list(membership = membership, modularity = score))
}

is_communities <- function(x) is.list(x) && inherits(x, c("edgewise_communities", "communities"))

community_parts <- function(x, name = deparse(substitute(x))) {
  if (!is_communities(x) && !is_cover(x)) {
    stop_argument(
      "`%s` must be communities, not %s.", name, describe(x),
      hint = "`make_clusters()` makes them from a vector of labels."
    )
  }
  unclass(x)
}

#' @rdname communities
#' @export
make_clusters <- function(graph, membership = NULL, algorithm = NULL, merges = NULL,
                          modularity = TRUE) {
  g <- if (!missing(graph)) graph_parts(graph)
  count <- g$n
  membership <- in_vertex_order(g, membership)
  if (!is.null(membership)) {
    membership <- stats::setNames(community_numbers(membership, count), vertex_labels(membership))
  }
  count <- count %||% length(membership)
  if (!is.null(merges)) rs_cut_merges(check_merges(merges), count)
  if (!is.numeric(modularity) && !is.null(modularity)) {
    is_wanted <- check_flag(modularity) && !is.null(membership)
    if (is_wanted && missing(graph)) stop_argument("Give `graph`, or else `modularity = FALSE`.")
    modularity <- if (is_wanted) modularity.edgewise_graph(graph, membership)
  }
  # As in igraph, these have no vertex names but those that came with the membership.
  fields <- list(
    membership = membership, algorithm = check_string(algorithm %||% "unknown", "algorithm"),
    modularity = modularity
  )
  fields$merges <- merges
  fields$vcount <- count
  as_communities(fields)
}

#' @rdname communities
#' @export
membership <- function(communities) {
  parts <- community_parts(communities)
  names <- parts[["names"]] %||% names(parts[["membership"]])
  if (is_cover(communities)) {
    return(stats::setNames(cover_membership(communities), names))
  }
  as_membership(stats::setNames(plain_membership(communities), names))
}

#' @rdname communities
#' @export
as_membership <- function(x) {
  if (!is.atomic(x) || is.null(x)) stop_argument("`x` must be a vector, not %s.", describe(x))
  if (is.factor(x)) x <- stats::setNames(as.integer(x), names(x))
  oldClass(x) <- c("edgewise_membership", "membership", class(unclass(x)))
  x
}

#' @export
print.edgewise_membership <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

#' @export
as.data.frame.edgewise_membership <- function(x, ..., nm = deparse1(substitute(x))) {
  as.data.frame.vector(unclass(x), ..., nm = nm)
}

#' @rdname communities
#' @export
groups <- function(x) {
  if (inherits(x, c("data.frame", "tbl", "tbl_graph")) && masks("groups")) {
    return(call_masked("groups", substitute(x), x))
  }
  UseMethod("groups")
}

#' @export
groups.default <- function(x) {
  ids <- member_ids(x)
  names <- if (is.list(x)) .subset2(x, "names") %||% names(.subset2(x, "membership")) else names(x)
  members <- if (is.null(names)) ids else lapply(ids, function(members) names[members])
  if (is_cover(x)) members else array(members, length(members), list(names(members)))
}

#' @rdname communities
#' @export
communities <- function(x) groups.default(x)

#' @rdname communities
#' @export
sizes <- function(communities) {
  counts <- lengths(member_ids(communities))
  as.table(array(unname(counts), length(counts), list(`Community sizes` = names(counts))))
}

#' @rdname communities
#' @export
algorithm <- function(communities) community_parts(communities)$algorithm

#' @rdname communities
#' @export
code_len <- function(communities) community_parts(communities)$codelength

#' @rdname communities
#' @export
crossing <- function(communities, graph, ...) {
  is_foreign <- missing(graph) || is_tidy_code(substitute(graph)) || !is_igraph(graph)
  if (is_foreign && masks("crossing")) return(call_masked("crossing", substitute(graph), graph))
  check_dots_empty(...)
  g <- graph_parts(graph)
  crosses <- crossing_edges(g, communities)
  # As in igraph, the result has names if the membership has.
  has_names <- !is_communities(communities) || !is.null(.subset2(communities, "names"))
  if (has_names && !is.null(vertex_names(g, 0L))) names(crosses) <- end_names(g)
  crosses
}

crossing_edges <- function(g, communities) {
  if (is_cover(communities)) {
    return(rs_crosses_groups(g, vertex_groups(g, communities)))
  }
  numbers <- vertex_communities(g, communities)
  numbers[tail_ids(g)] != numbers[head_ids(g)]
}
