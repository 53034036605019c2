#' Communities, as the `cluster_*()` functions return them
#'
#' These functions read a partition. Those that make sense for groups that overlap also read a
#' [cover][make_cover()], and all read the objects that igraph made. `length()` counts the
#' communities, and `x[[i]]` and `x[i]` pick from `groups(x)`.
#'
#' @param communities,x Communities. `groups()` also takes any list with a `membership`, such as
#'   that of [components()]; `as_membership()` takes a vector.
#' @param graph The graph.
#' @param membership The community of each vertex: whole numbers from one, or any other labels,
#'   which are then numbered in sorted order.
#' @param algorithm The name of the method.
#' @param merges A matrix as [merges()] describes it.
#' @param modularity Whether to work out the modularity, or else its value.
#' @param ... Ignored.
#' @return
#' * `membership()`: the community of each vertex, by name if the vertices have names.
#' * `groups()`, `communities()`: a list of the members of each community.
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

new_communities <- function(g, algorithm, fields) {
  fields$names <- if (settings$add.vertex.names) vertex_names(g)
  fields$vcount <- g$n
  fields$algorithm <- algorithm
  for (name in names(fields)) if (is.null(fields[[name]])) fields[[name]] <- NULL
  oldClass(fields) <- "edgewise_communities"
  fields
}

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

# Numbers from one, with no attributes.
plain_membership <- function(x, name = deparse(substitute(x))) {
  parts <- community_parts(x, name)
  if (is_cover(x)) {
    stop_argument("`%s` is a cover, in which a vertex need not have just one community.", name)
  }
  if (length(parts[["membership"]]) > 0L || isTRUE(parts$vcount == 0)) {
    return(as.vector(parts[["membership"]]))
  }
  if (is.null(parts$merges) || length(parts$modularity) != nrow(parts$merges) + 1L) {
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
compact_labels <- function(numbers) {
  if (max(numbers, 0) <= length(numbers)) as.integer(numbers) else match(numbers, unique(numbers))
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

#' @rdname communities
#' @export
make_clusters <- function(graph, membership = NULL, algorithm = NULL, merges = NULL,
                          modularity = TRUE) {
  g <- graph_parts(graph)
  if (!is.null(membership)) membership <- community_numbers(membership, g$n)
  if (!is.null(merges)) rs_cut_merges(check_merges(merges), g$n)
  if (!is.numeric(modularity) && !is.null(modularity)) {
    is_wanted <- check_flag(modularity) && !is.null(membership)
    modularity <- if (is_wanted) modularity.edgewise_graph(graph, membership)
  }
  fields <- list(membership = membership, merges = merges, modularity = modularity)
  # As in igraph, these have no vertex names.
  new_communities(g["n"], check_string(algorithm %||% "unknown", "algorithm"), fields)
}

#' @rdname communities
#' @export
membership <- function(communities) {
  names <- community_parts(communities)[["names"]]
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
groups <- function(x) UseMethod("groups")

#' @export
groups.default <- function(x) {
  ids <- member_ids(x)
  names <- if (is.list(x)) .subset2(x, "names") %||% names(.subset2(x, "membership")) else names(x)
  if (is.null(names)) ids else lapply(ids, function(members) names[members])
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
crossing <- function(communities, graph) {
  g <- graph_parts(graph)
  crosses <- crossing_edges(g, communities)
  if (!is.null(vertex_names(g, 0L))) names(crosses) <- end_names(g)
  crosses
}

crossing_edges <- function(g, communities) {
  if (is_cover(communities)) {
    return(rs_crosses_groups(g, cover_groups(communities, g$n)))
  }
  numbers <- community_numbers(communities, g$n)
  numbers[tail_ids(g)] != numbers[head_ids(g)]
}

#' @export
length.edgewise_communities <- function(x) {
  as.integer(max(tryCatch(plain_membership(x), edgewise_error = function(error) 0L), 0L))
}

#' @export
`[.edgewise_communities` <- function(x, i) groups(x)[i]

#' @export
`[[.edgewise_communities` <- function(x, i) {
  is_field <- is.character(i) && length(i) == 1L && i %in% names(x)
  if (is_field) .subset2(x, i) else groups(x)[[i]]
}

#' @export
as.list.edgewise_communities <- function(x, ...) groups(x)

#' @export
str.edgewise_communities <- function(object, ...) str(unclass(object), ...)

#' @export
summary.edgewise_communities <- function(object, ...) summary(unclass(object), ...)

#' @export
`[.edgewise_cover` <- `[.edgewise_communities`

#' @export
as.list.edgewise_cover <- as.list.edgewise_communities

#' @export
str.edgewise_cover <- str.edgewise_communities

#' @export
summary.edgewise_cover <- summary.edgewise_communities

#' @rdname communities
#' @export
print.edgewise_communities <- function(x, ...) {
  score <- if (length(x$modularity)) format(max(x$modularity), digits = 2) else "NA"
  header <- "EDGEWISE clustering %s, groups: %d, mod: %s"
  writeLines(sprintf(header, encodeString(x$algorithm), length(x), score))
  if (length(x) > 0L) print_groups(x) else writeLines("+ groups not available")
  invisible(x)
}

# Formats no more than can be shown.
print_groups <- function(x) {
  most <- if (isTRUE(igraph_opt("print.full"))) Inf else igraph_opt("auto.print.lines")
  ids <- lapply(utils::head(member_ids(x), most), utils::head, most * getOption("width"))
  shown <- if (is.null(x$names)) ids else lapply(ids, function(members) x$names[members])
  lines <- utils::capture.output(print(shown, width = max(getOption("width") - 2L, 10L)))
  omitted <- if (length(lines) > most) "+ ... omitted several groups/vertices"
  writeLines(c("+ groups:", paste0("  ", c(utils::head(lines, most), omitted))))
}
