# From communities, or labels of any kind, to the numbers and members that the core takes.

# Numbers from one, with no attributes.
plain_membership <- function(x, name = deparse(substitute(x))) {
  parts <- community_parts(x, name)
  if (is_cover(x)) {
    stop_argument("`%s` is a cover, in which a vertex need not have just one community.", name)
  }
  if (length(parts[["membership"]]) > 0L || isTRUE(parts$vcount == 0)) {
    return(as.vector(parts[["membership"]]))
  }
  if (!is_hierarchical(x) || length(parts$modularity) != nrow(parts$merges) + 1L) {
    stop_argument("These communities were made without a membership.")
  }
  cut_at(x, steps = c(which.max(parts$modularity), 1L)[[1L]] - 1L)
}

# The number of each vertex's community, from communities or from labels of any kind.
community_numbers <- function(x, count = NULL, name = deparse(substitute(x))) {
  force(name)
  if (is_communities(x) || is_cover(x)) {
    x <- plain_membership(x, name)
  } else if (is.list(x) && !is_igraph(x)) {
    x <- x[["membership"]] %||% x
  }
  if (!is.atomic(x) || is.null(x)) {
    stop_argument("`%s` must be communities or a vector of labels, not %s.", name, describe(x))
  }
  are_numbers <- is.numeric(x) && rs_are_whole(as.double(x), 1, .Machine$integer.max)
  check_numbers(if (are_numbers) x else categories(x)$codes, count %||% length(x), "vertex", name)
}

# Labels that the core can use as positions.
compact_labels <- function(x, count = NULL, name = deparse(substitute(x))) {
  is_compact <- function(x) rs_are_whole(x, 1, length(x))
  if (is.numeric(x) && !is.object(x) && length(x) == (count %||% length(x)) && is_compact(x)) {
    return(as.integer(x))
  }
  numbers <- community_numbers(x, count, name)
  if (is_compact(numbers)) as.integer(numbers) else match(numbers, unique(numbers))
}

# The ids of the members of each community that has any, under its number.
member_ids <- function(x, count = NULL, name = deparse(substitute(x))) {
  if (is_cover(x)) {
    return(cover_groups(x, count))
  }
  numbers <- community_numbers(x, count, name)
  used <- categories(if (is_label(x)) x else numbers)
  stats::setNames(rs_group_members(used$codes, length(used$labels)), used$labels)
}

# The same two, for the vertices of the graph `g`, matched by name.
vertex_communities <- function(g, x, name = deparse(substitute(x))) {
  community_numbers(in_vertex_order(g, x), g$n, name)
}

vertex_groups <- function(g, x, name = deparse(substitute(x))) {
  member_ids(in_vertex_order(g, x), g$n, name)
}
