# The one rule for an argument that has a value for each vertex: if its names are the graph's vertex
# names in another order, it is matched by name.

# `x` in the order of the vertices. It may be a vector or a list, a matrix with a row for each
# vertex, communities, or a cover.
in_vertex_order <- function(g, x) {
  if (is.null(g$vertex_attrs[["name"]]) || is.null(vertex_labels(x))) {
    return(x)
  }
  in_order_of(x, vertex_names(g))
}

in_order_of <- function(x, names) {
  places <- places_by_name(vertex_labels(x), names)
  if (is.null(places)) {
    x
  } else if (is_cover(x)) {
    groups <- lapply(x$groups, function(ids) sort(order(places)[ids]))
    `oldClass<-`(replace(unclass(x), c("groups", "names"), list(groups, names)), class(x))
  } else if (is_communities(x)) {
    stats::setNames(plain_membership(x)[places], names)
  } else if (has_membership(x)) {
    x[["membership"]][places]
  } else if (length(dim(x)) == 2L) {
    x[places, , drop = FALSE]
  } else {
    take(x, places)
  }
}

has_membership <- function(x) is.list(x) && !is.object(x) && !is.null(x[["membership"]])

# The names of the vertices that the values of `x` are for, or NULL. A sequence's names are those of
# its values, and so are no such thing.
vertex_labels <- function(x) {
  if (is_communities(x) || is_cover(x)) {
    .subset2(x, "names") %||% names(.subset2(x, "membership"))
  } else if (has_membership(x)) {
    names(x[["membership"]])
  } else if (length(dim(x)) == 2L) {
    dimnames(x)[[1L]]
  } else if (!is_sequence(x) && !is_igraph(x) && (is.atomic(x) || is.list(x))) {
    names(x)
  }
}

# Where each of `names` is in `labels`, if those are the same in another order; otherwise NULL.
places_by_name <- function(labels, names, warn_if_similar = TRUE) {
  if (length(labels) != length(names) || identical(labels, names)) {
    return(NULL)
  }
  places <- match(names, labels)
  if (!anyNA(places) && !anyDuplicated(places)) {
    return(if (is.unsorted(places)) places)
  }
  is_misplaced <- places != seq_along(places) & !duplicated(names)
  if (warn_if_similar && sum(is_misplaced, na.rm = TRUE) > length(names) / 2) {
    unmatched <- names[is.na(places) | duplicated(places)]
    warn_user(
      "Values are taken by position, since their names are not all those of the vertices.",
      hint = sprintf("No value is named %s.", show_values(unmatched))
    )
  }
  NULL
}

# An attribute is set by position, as in igraph.
warn_if_other_order <- function(g, ids, value, name) {
  labels <- if (!is.null(g$vertex_attrs[["name"]]) && name != "name" && is.atomic(value)) {
    vertex_labels(value)
  }
  if (!is.null(labels) && !is.null(places_by_name(labels, vertex_names(g, ids), FALSE))) {
    warn_user(
      "Attribute %s is set by position, though its values name the vertices in another order.",
      show_values(name),
      hint = "To set it by name, give `values[V(g)$name]`."
    )
  }
}

# A weight for each vertex, from one for each, from a named part, or from a set of vertices.
vertex_distribution <- function(g, x, name = deparse(substitute(x))) {
  if (is_sequence(x) || is_label(x)) {
    return(replace(numeric(g$n), vertex_ids(g, x), 1))
  }
  if (length(x) < g$n && !is.null(names(x))) {
    ids <- vertex_ids(g, names(x))
    if (anyDuplicated(ids)) stop_argument("`%s` names a vertex twice.", name)
    return(replace(numeric(g$n), ids, check_numbers(x, length(x), "name", name)))
  }
  vertex_numbers(g, x, name)
}

# `name %in% neighbors(g, v)` compares names with ids, and so finds nothing.
#' @export
mtfrm.edgewise_sequence <- function(x) {
  # match() calls this in its own frame.
  compared <- mget(c("x", "table"), parent.frame(), ifnotfound = list(NULL))
  if (any(vapply(Filter(is_label, compared), function(texts) any(texts %in% names(x)), NA))) {
    inform_once(
      "names_against_ids", "A sequence is matched by its ids, and so no name is found in it.",
      hint = "Use `as_ids(sequence)` for its names."
    )
  }
  plain_ids(x)
}
