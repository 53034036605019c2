#' Communities that overlap
#'
#' A cover is a list of groups in which a vertex may be in several, or in none.
#' `cluster_clique_percolation()` finds one: a community is all that a clique of `k` vertices can
#' reach by exchanging one vertex at a time (Palla and others 2005). It ignores directions and
#' weights. `as_cover()` turns a partition into a cover.
#'
#' [groups()], [sizes()], [crossing()], [community_subgraphs()], `length()`, `[[` and `plot()` read
#' a cover as they read communities. Its [membership()] is a list of the groups of each vertex.
#'
#' @param graph A graph.
#' @param k The size of the cliques, from two. Larger ones give smaller, tighter communities.
#' @param groups A list of sets of vertices, whose names are kept.
#' @param communities [Communities][communities].
#' @return A cover, of class `edgewise_cover`. Percolation lists the largest community first.
#' @section Cost:
#' That of [max_cliques()], and then of comparing those that share vertices.
#' @references Palla, G., Derényi, I., Farkas, I. and Vicsek, T. (2005) Uncovering the overlapping
#'   community structure of complex networks in nature and society. *Nature* 435, 814-818.
#' @examples
#' g <- graph_from_literal(a - b - c - a, c - d - e - c, e - f)
#' found <- cluster_clique_percolation(g, k = 3)
#' found
#' lengths(membership(found))
#' @export
cluster_clique_percolation <- function(graph, k = 3) {
  g <- graph_parts(graph)
  new_cover(g, "clique percolation", rs_clique_percolation(g, check_count(k, 2)))
}

#' @rdname cluster_clique_percolation
#' @export
make_cover <- function(graph, groups) {
  g <- graph_parts(graph)
  if (!is.list(groups) || is_igraph(groups)) {
    stop_argument("`groups` must be a list of sets of vertices, not %s.", describe(groups))
  }
  new_cover(g, "unknown", lapply(groups, function(members) rs_sorted_set(vertex_ids(g, members))))
}

#' @rdname cluster_clique_percolation
#' @export
as_cover <- function(communities) {
  parts <- community_parts(communities)
  g <- list(n = parts$vcount, vertex_attrs = list(name = parts[["names"]]))
  new_cover(g, parts$algorithm, member_ids(communities))
}

new_cover <- function(g, algorithm, groups) {
  names(groups) <- names(groups) %||% as_label(seq_along(groups))
  structure(new_communities(g, algorithm, list(groups = groups)), class = "edgewise_cover")
}

is_cover <- function(x) is.list(x) && inherits(x, "edgewise_cover")

cover_groups <- function(x, count = NULL) {
  if (!is.null(count) && x$vcount != count) {
    stop_argument("The cover is of %.0f vertices, and the graph has %.0f.", x$vcount, count)
  }
  x$groups
}

cover_membership <- function(x) {
  holders <- rep(seq_along(x$groups), lengths(x$groups))
  places <- rs_group_members(as.integer(unlist(x$groups, use.names = FALSE)), x$vcount)
  lapply(places, function(own) holders[own])
}

#' @export
length.edgewise_cover <- function(x) length(x$groups)

#' @export
`[[.edgewise_cover` <- function(x, i) picked_groups(groups(x)[[i]])



#' @export
print.edgewise_cover <- function(x, ...) {
  counts <- tabulate(as.integer(unlist(x$groups, use.names = FALSE)), x$vcount)
  writeLines(sprintf(
    "EDGEWISE cover %s, groups: %d, vertices in several: %d, in none: %d",
    encodeString(x$algorithm), length(x), sum(counts > 1L), sum(counts == 0L)
  ))
  if (length(x) > 0L) print_groups(x)
  invisible(x)
}
