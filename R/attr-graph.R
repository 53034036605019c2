#' Attributes of the whole graph
#'
#' A graph attribute may be any R object. `g$name` and `g$name <- value` are shorter ways to
#' get and set one.
#'
#' @param graph A graph.
#' @param name The name of an attribute. Left out, all attributes are got or set, as a list.
#' @param value The new value. `NULL` removes the attribute.
#' @return The getters return the value (`NULL` if there is no such attribute) or the names.
#'   The others return the changed graph.
#' @section Cost:
#' None to speak of: the structure is shared, not copied.
#' @seealso [vertex_attr()]
#' @examples
#' g <- make_ring(4)
#' g$source <- "an example"
#' graph_attr_names(g)
#' graph_attr(g, "source")
#' @export
graph_attr <- function(graph, name) {
  g <- graph_parts(graph)
  if (missing(name)) lapply(g$graph_attrs, table_copy) else one_graph_attr(g, check_string(name))
}

one_graph_attr <- function(g, name) {
  value <- table_copy(g$graph_attrs[[name]])
  if (name == "layout") current_layout_function(value) else value
}

table_copy <- function(x) if (is.data.frame(x)) own_copy(x) else x

#' @rdname graph_attr
#' @export
set_graph_attr <- function(graph, name, value) {
  g <- graph_parts(graph)
  g$graph_attrs[[check_string(name)]] <- table_copy(value)
  as_graph(g, graph)
}

#' @rdname graph_attr
#' @export
`graph_attr<-` <- function(graph, name, value) {
  if (missing(name)) `graph.attributes<-`(graph, value) else set_graph_attr(graph, name, value)
}

#' @rdname graph_attr
#' @export
graph.attributes <- function(graph) graph_attr(graph)

#' @rdname graph_attr
#' @export
`graph.attributes<-` <- function(graph, value) {
  g <- graph_parts(graph)
  g$graph_attrs <- no_attrs
  g$graph_attrs[names(value)] <- lapply(check_all_named(value, "`value`"), table_copy)
  as_graph(g, graph)
}

#' @rdname graph_attr
#' @export
graph_attr_names <- function(graph) names(graph_parts(graph)$graph_attrs)

#' @rdname graph_attr
#' @export
delete_graph_attr <- function(graph, name) delete_attr(graph, "graph", name)

#' @export
`$.edgewise_graph` <- function(x, name) {
  value <- one_graph_attr(graph_parts(x), name)
  if (is.null(value) && name %in% c("graph", "type")) pafit_field(x, name) else value
}

#' @export
`$<-.edgewise_graph` <- function(x, name, value) set_graph_attr(x, name, value)
