#' Add to and subtract from a graph
#'
#' | Right side | `g +` | `g -` |
#' | --- | --- | --- |
#' | A graph | [union()] if both have names, else [disjoint_union()] | [difference()] |
#' | A number | Adds that many vertices | Deletes the vertices with those ids |
#' | Text | Adds vertices with those names | Deletes the vertices with those names |
#' | `vertices()` | Adds vertices with those names | Deletes them |
#' | `edges()` | Adds edges between the pairs | Deletes the edges with those ids or names |
#' | `path()` | Adds edges along the vertices | Deletes the edges along them |
#' | A sequence | | Deletes those vertices or edges |
#'
#' `g * n` and `rep(g, n)` put `n` copies side by side.
#'
#' @param ... Vertices or edges. Named arguments are attributes of what is added.
#' @param e1,e2 A graph, and what to add, subtract or multiply by.
#' @param x A graph.
#' @param n The number of copies.
#' @param mark Whether the vertex attribute `which` tells the copies apart.
#' @return The operators return a graph.
#' @section Cost:
#' Each operation copies the graph.
#' @name graph-arithmetic
#' @examples
#' g <- make_empty_graph() + vertices("a", "b", "c", color = "red") + path("a", "b", "c", "a")
#' g - edge("c|a")
#' make_ring(3) * 2
#' @export
vertices <- function(...) new_addend("vertices", ...)

#' @rdname graph-arithmetic
#' @export
vertex <- vertices

#' @rdname graph-arithmetic
#' @export
edges <- function(...) {
  if (...length() > 0L && isS4(..1) && masks("edges")) {
    return(call_masked("edges", first_code(...), ..1))
  }
  new_addend("edges", ...)
}

#' @rdname graph-arithmetic
#' @export
edge <- edges

#' @rdname graph-arithmetic
#' @export
path <- function(...) {
  if (...length() > 0L && isS4(..1) && masks("path")) {
    return(call_masked("path", first_code(...), ..1))
  }
  new_addend("path", ...)
}

# What `+` and `-` take, by kind. These are igraph's classes, so that its operators take ours too.
addend_classes <- c(vertices = "igraph.vertex", edges = "igraph.edge", path = "igraph.path")

new_addend <- function(.kind, ...) {
  structure(list(...), class = c("edgewise_addend", addend_classes[[.kind]]))
}

is_addend <- function(x) inherits(x, c("edgewise_addend", addend_classes))

# The `kind`, `items` and `attrs` of an addend, which is how one was saved in format 1.
addend_parts <- function(addend) {
  given <- unclass(addend)
  kind <- names(addend_classes)[addend_classes %in% class(addend)]
  if (length(kind) == 0L) {
    return(given)
  }
  is_attr <- nzchar(names_of(given))
  list(kind = kind, items = unname(given[!is_attr]), attrs = given[is_attr])
}

#' @rdname graph-arithmetic
#' @export
`+.edgewise_graph` <- function(e1, e2) {
  if (!is_igraph(e1)) {
    return(`+.edgewise_graph`(e2, e1))
  }
  if (is_igraph(e2)) {
    if (is_named(e1) && is_named(e2)) union(e1, e2) else disjoint_union(e1, e2)
  } else if (is_addend(e2)) {
    add_addend(e1, addend_parts(e2))
  } else if (is.character(e2)) {
    add_vertices(e1, length(e2), name = e2)
  } else if (is.numeric(e2) && length(e2) == 1L && !is_sequence(e2)) {
    add_vertices(e1, e2)
  } else {
    stop_argument("Cannot add %s to a graph.", describe(e2))
  }
}

add_addend <- function(graph, addend) {
  if (addend$kind == "vertices") {
    names <- unlist(lapply(addend$items, function(x) if (is.factor(x)) as.character(x) else x))
    attrs <- c(if (!is.null(names)) list(name = names), addend$attrs)
    count <- if (is.null(names)) max(lengths(attrs), 0L) else length(names)
    return(add_vertices(graph, count, attr = attrs))
  }
  ids <- vertex_ids(graph_parts(graph), addend$items)
  add_edges(graph, if (addend$kind == "path") consecutive_pairs(ids) else ids, attr = addend$attrs)
}

#' @rdname graph-arithmetic
#' @export
`-.edgewise_graph` <- function(e1, e2) {
  if (!is_igraph(e1) && (missing(e2) || !is_igraph(e2))) {
    return(if (missing(e2)) -bare_ids(e1) else bare_ids(e1) - bare_ids(e2))
  }
  if (missing(e2) || !is_igraph(e1)) {
    stop_argument("A graph must be on the left of `-`, with what to remove on the right.")
  }
  if (is_igraph(e2)) {
    difference(e1, e2)
  } else if (is_addend(e2)) {
    addend <- addend_parts(e2)
    switch(addend$kind,
      vertices = delete_vertices(e1, addend$items),
      edges = delete_edges(e1, addend$items),
      path = delete_edges(e1, E(e1, path = addend$items))
    )
  } else if (is_sequence(e2) && sequence_kind(e2) == "edge") {
    delete_edges(e1, e2)
  } else {
    delete_vertices(e1, e2)
  }
}

# `g - V(g)[1]` finds a method on both sides, which R allows only if they are one function.
#' @export
`-.edgewise_sequence` <- `-.edgewise_graph`

#' @rdname graph-arithmetic
#' @export
`*.edgewise_graph` <- function(e1, e2) {
  if (is_igraph(e1)) rep.edgewise_graph(e1, e2) else rep.edgewise_graph(e2, e1)
}

#' @rdname graph-arithmetic
#' @export
rep.edgewise_graph <- function(x, n, mark = TRUE, ...) {
  check_dots_empty(...)
  g <- graph_parts(x)
  copies <- rep(
    list(g), check_count(n, max = .Machine$integer.max %/% max(g$n, length(g$from), 1L))
  )
  graph <- side_by_side(copies, suffix_clashes(lapply(copies, `[[`, "graph_attrs")))
  if (check_flag(mark)) {
    set_vertex_attr(graph, "which", value = rep(seq_len(n), each = g$n))
  } else {
    graph
  }
}
