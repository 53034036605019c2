#' Print a graph
#'
#' The first line gives the graph's id, four letters for **D**irected or **U**ndirected,
#' **N**amed, **W**eighted and **B**ipartite, the numbers of vertices and edges, and the graph's
#' name. Attributes follow, each marked as of the **g**raph, **v**ertices or **e**dges, and as
#' **c**haracter, **n**umeric, **l**ogical or other (**x**). Then come the edges.
#' `summary()` leaves out the edges, and `print_all()` leaves out nothing.
#'
#' @param x,object A graph.
#' @param full `"auto"` prints as many edges as fit in `max.lines`, `TRUE` all, `FALSE` none.
#' @param graph.attributes,vertex.attributes,edge.attributes Whether to print their values.
#'   This needs `full = TRUE`.
#' @param names Whether to show vertices by name.
#' @param max.lines The most lines that `full = "auto"` prints.
#' @param id Whether to show the graph's id.
#' @param ... Passed on to `print()` by `print_all()`.
#' @return The graph, invisibly.
#' @section Cost:
#' Only what is shown is formatted, so a huge graph prints at once.
#' @examples
#' g <- make_graph("Zachary")
#' g
#' summary(g)
#' print_all(make_ring(4))
#' @export
print.edgewise_graph <- function(x, full = igraph_opt("print.full"),
                                 graph.attributes = igraph_opt("print.graph.attributes"),
                                 vertex.attributes = igraph_opt("print.vertex.attributes"),
                                 edge.attributes = igraph_opt("print.edge.attributes"),
                                 names = TRUE, max.lines = igraph_opt("auto.print.lines"),
                                 id = igraph_opt("print.id"), ...) {
  g <- graph_parts(x)
  header <- graph_header(g, id)
  writeLines(header)
  if (identical(full, "auto")) {
    writeLines(paste0("+ edges", edges_source(g, id, names), ":"))
    print_items(g, "edge", seq_along(g$from), names, check_number(max.lines) - length(header))
  } else if (check_flag(full)) {
    if (check_flag(graph.attributes)) print_graph_attrs(g)
    if (check_flag(vertex.attributes) && length(g$vertex_attrs)) {
      writeLines("+ vertex attributes:")
      print(new_data_frame(g$vertex_attrs, g$n))
    }
    print_all_edges(g, check_flag(edge.attributes), names, id)
  }
  invisible(x)
}

#' @rdname print.edgewise_graph
#' @export
summary.edgewise_graph <- function(object, ...) print.edgewise_graph(object, full = FALSE)

#' @rdname print.edgewise_graph
#' @export
print_all <- function(object, ...) print.edgewise_graph(object, full = TRUE, ...)

#' @export
#' @importFrom utils str
str.edgewise_graph <- function(object, ...) {
  writeLines(paste("", graph_header(graph_parts(object), FALSE)[[1L]]))
}

graph_header <- function(g, id) {
  has <- function(attrs, name, letter) if (is.null(attrs[[name]])) "-" else letter
  letters <- paste0(
    if (g$directed) "D" else "U", has(g$vertex_attrs, "name", "N"),
    has(g$edge_attrs, "weight", "W"), has(g$vertex_attrs, "type", "B")
  )
  name <- g$graph_attrs[["name"]]
  name <- if (is.atomic(name) && length(name)) encodeString(as.character(name)[[1L]]) else ""
  words <- c("EDGEWISE", if (check_flag(id)) short_id(g), letters, g$n, length(g$from), "--", name)
  attrs <- c(
    attr_codes(g$graph_attrs, "g"), attr_codes(g$vertex_attrs, "v"), attr_codes(g$edge_attrs, "e")
  )
  c(
    strtrim(paste(words, collapse = " "), max(getOption("width"), 60L)),
    if (length(attrs)) {
      strwrap(paste("+ attr:", toString(attrs)), prefix = "| ", initial = "")
    }
  )
}

attr_codes <- function(attrs, owner) {
  type <- function(x) switch(mode(x), character = "c", numeric = "n", logical = "l", "x")
  sprintf("%s (%s/%s)", encodeString(names(attrs)), owner, vapply(attrs, type, ""))
}

short_id <- function(g) substr(g$id, 1L, 7L)

from_graph <- function(g, id) if (check_flag(id)) paste(" from", short_id(g)) else ""

edges_source <- function(g, id, names) {
  by_name <- check_flag(names) && !is.null(g$vertex_attrs[["name"]])
  paste0(from_graph(g, id), if (by_name) " (vertex names)")
}

print_graph_attrs <- function(g) {
  if (length(g$graph_attrs)) writeLines("+ graph attributes:")
  for (name in names(g$graph_attrs)) {
    writeLines(c(paste0("+ ", name, ":"), paste(" ", utils::capture.output(g$graph_attrs[[name]]))))
  }
}

print_all_edges <- function(g, with_attrs, names, id) {
  ids <- seq_along(g$from)
  if (length(ids) == 0L) {
    return()
  }
  if (with_attrs && length(g$edge_attrs)) {
    writeLines(paste0("+ edges", edges_source(g, FALSE, names), " and their attributes:"))
    print(
      new_data_frame(c(list(edge = item_labels(g, "edge", ids, names)), g$edge_attrs), length(ids))
    )
  } else if (stats::median(rs_degree(g, NULL, "out", TRUE)) < 3) {
    writeLines(paste0("+ edges", edges_source(g, id, names), ":"))
    print_items(g, "edge", ids, names, Inf)
  } else {
    writeLines(paste0("+ edges", edges_source(g, FALSE, names), ":"))
    print_adjacency_lists(g, names)
  }
}

print_adjacency_lists <- function(g, names) {
  named <- names && !is.null(g$vertex_attrs[["name"]])
  labels <- if (named) encodeString(vertex_names(g)) else format(seq_len(g$n))
  lists <- rs_incidence_lists(g, NULL, "out", "twice", "neighbors")
  listed <- vapply(lists, function(ids) paste(labels[ids], collapse = if (named) ", " else " "), "")
  writeLines(paste(labels, if (g$directed) "->" else "--", listed))
}
