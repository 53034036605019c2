#' Attributes of vertices and edges
#'
#' An attribute is an ordinary R vector with one value per vertex or edge. Factors, dates,
#' date-times, `integer64` and lists keep their class through every operation. `V(g)$name` and
#' `E(g)$weight` are shorter ways to get and set one; see [V()].
#'
#' Some names have a meaning: `name` lets vertices be picked by name, `weight` is used by path
#' and centrality functions, and `type` marks the two sides of a bipartite graph.
#'
#' @param graph A graph.
#' @param name The name of an attribute. Left out, all attributes are got or set, as a list.
#' @param index The vertices or edges concerned. Where a new attribute is set for only some,
#'   the others get `NA`.
#' @param value One value, or one for each of `index`. `NULL` changes nothing; use
#'   `delete_vertex_attr()` or `delete_edge_attr()` to remove an attribute.
#' @param ... Named attributes to set.
#' @return The getters return the values (`NULL` if there is no such attribute) or the names.
#'   The others return the changed graph.
#' @section Cost:
#' Getting takes time in proportion to the answer. Setting copies that one attribute, so set many
#' values in one call.
#' @seealso [graph_attr()]
#' @examples
#' g <- make_ring(4) |>
#'   set_vertex_attrs(name = c("a", "b", "c", "d"), joined = as.Date("2020-01-01") + 0:3) |>
#'   set_edge_attr("weight", index = 1:2, value = 0.5)
#' vertex_attr(g, "joined", "c")
#' edge_attr(g)
#' @export
vertex_attr <- function(graph, name, index = V(graph)) {
  get_item_attr(graph, "vertex", if (!missing(name)) check_string(name), if (!missing(index)) index)
}

#' @rdname vertex_attr
#' @export
edge_attr <- function(graph, name, index = E(graph)) {
  get_item_attr(graph, "edge", if (!missing(name)) check_string(name), if (!missing(index)) index)
}

#' @rdname vertex_attr
#' @export
set_vertex_attr <- function(graph, name, index = V(graph), value) {
  set_item_attr(graph, "vertex", check_string(name), value, if (!missing(index)) list(index))
}

#' @rdname vertex_attr
#' @export
set_edge_attr <- function(graph, name, index = E(graph), value) {
  set_item_attr(graph, "edge", check_string(name), value, if (!missing(index)) list(index))
}

#' @rdname vertex_attr
#' @export
set_vertex_attrs <- function(graph, ..., index = V(graph)) {
  set_item_attrs(graph, "vertex", rlang::list2(...), index)
}

#' @rdname vertex_attr
#' @export
`vertex_attr<-` <- function(graph, name, index = V(graph), value) {
  if (missing(name)) {
    return(`vertex.attributes<-`(graph, index, value))
  }
  set_vertex_attr(graph, name, index, value)
}

#' @rdname vertex_attr
#' @export
`edge_attr<-` <- function(graph, name, index = E(graph), value) {
  if (missing(name)) {
    return(`edge.attributes<-`(graph, index, value))
  }
  set_edge_attr(graph, name, index, value)
}

#' @rdname vertex_attr
#' @export
vertex.attributes <- function(graph, index = V(graph)) {
  get_item_attr(graph, "vertex", NULL, if (!missing(index)) index)
}

#' @rdname vertex_attr
#' @export
edge.attributes <- function(graph, index = E(graph)) {
  get_item_attr(graph, "edge", NULL, if (!missing(index)) index)
}

#' @rdname vertex_attr
#' @export
`vertex.attributes<-` <- function(graph, index = V(graph), value) {
  set_item_attrs(graph, "vertex", value, index, keep_others = FALSE)
}

#' @rdname vertex_attr
#' @export
`edge.attributes<-` <- function(graph, index = E(graph), value) {
  set_item_attrs(graph, "edge", value, index, keep_others = FALSE)
}

#' @rdname vertex_attr
#' @export
vertex_attr_names <- function(graph) names(graph_parts(graph)$vertex_attrs)

#' @rdname vertex_attr
#' @export
edge_attr_names <- function(graph) names(graph_parts(graph)$edge_attrs)

#' @rdname vertex_attr
#' @export
delete_vertex_attr <- function(graph, name) delete_attr(graph, "vertex", name)

#' @rdname vertex_attr
#' @export
delete_edge_attr <- function(graph, name) delete_attr(graph, "edge", name)

get_item_attr <- function(graph, kind, name, index) {
  g <- graph_parts(graph)
  ids <- if (!is.null(index)) chosen_ids(g, kind, index)
  attrs <- attrs_of(g, kind)
  column <- function(values) if (is.null(ids)) guarded_view(values) else take(values, ids)
  if (is.null(name)) lapply(attrs, column) else column(attrs[[name]])
}

# `index` is in a list, because NULL would choose nothing. With no list, all are chosen.
set_item_attr <- function(graph, kind, name, value, index) {
  g <- graph_parts(graph)
  ids <- if (!is.null(index)) chosen_ids(g, kind, index[[1L]])
  if (kind == "vertex") warn_if_other_order(g, ids, value, name)
  field <- attrs_field(kind)
  g[[field]] <- set_column(g[[field]], name, ids, value, count_of(g, kind), kind)
  as_graph(g, graph)
}

set_item_attrs <- function(graph, kind, values, index, keep_others = TRUE) {
  g <- graph_parts(graph)
  ids <- chosen_ids(g, kind, index)
  attrs <- if (keep_others || !is.null(ids)) attrs_of(g, kind) else no_attrs
  attrs <- set_columns(attrs, values, ids, count_of(g, kind), kind)
  if (kind == "vertex") {
    for (name in names(values)) warn_if_other_order(g, ids, values[[name]], name)
  }
  g[[attrs_field(kind)]] <- attrs
  as_graph(g, graph)
}

delete_attr <- function(graph, kind, name) {
  g <- graph_parts(graph)
  existing_attr(g, kind, check_string(name))
  g[[attrs_field(kind)]][[name]] <- NULL
  as_graph(g, graph)
}
