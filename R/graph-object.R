# A graph is a classed list of plain R data, plus a pointer that only ever holds a cache.
# `$`, `[[` and length() mean other things for users, so inside the package a graph is opened
# with graph_parts(), called `g`, and closed again with seal().
#
#   format        the number of this layout
#   n, directed   the vertex count and the direction
#   from, to      endpoints, counted from zero; an undirected edge has from <= to
#   *_attrs       named lists; those of vertices and edges hold one vector per attribute
#   id            ties sequences to their graph; it changes when the structure does

graph_format <- 1L

no_attrs <- structure(list(), names = character())

# `shape` is a list of `n`, `directed`, `from` and `to`.
new_graph <- function(shape, graph_attrs = NULL, vertex_attrs = NULL, edge_attrs = NULL) {
  identity <- rs_new_identities(1)
  seal(list(
    format = graph_format,
    n = shape$n,
    directed = shape$directed,
    from = shape$from,
    to = shape$to,
    graph_attrs = if (length(graph_attrs)) graph_attrs else no_attrs,
    vertex_attrs = if (length(vertex_attrs)) vertex_attrs else no_attrs,
    edge_attrs = if (length(edge_attrs)) edge_attrs else no_attrs,
    id = identity[[1L]],
    cache = identity[[2L]][[1L]]
  ))
}

# Many graphs like `g`, without a call of R's for each. `fields` has a list or a vector for each
# field in which they differ.
new_graphs <- function(g, fields) {
  identities <- rs_new_identities(length(fields[[1L]]))
  all <- lapply(g, list)
  all[c(names(fields), "id", "cache")] <- c(fields, identities)
  lapply(.mapply(list, all, NULL), `oldClass<-`, "edgewise_graph")
}

# A graph of a new shape that inherits whichever attributes are not given.
reshaped <- function(g, shape, vertex_attrs = g$vertex_attrs, edge_attrs = g$edge_attrs) {
  new_graph(shape, g$graph_attrs, vertex_attrs, edge_attrs)
}

seal <- function(g) {
  oldClass(g) <- "edgewise_graph"
  g
}

graph_parts <- function(graph, name = deparse(substitute(graph))) {
  if (rs_is_current_graph(graph, graph_format)) {
    unclass(graph)
  } else if (inherits(graph, "igraph")) {
    igraph_parts(graph)
  } else if (inherits(graph, "edgewise_graph")) {
    stop_unknown_format(if (is.list(graph)) unclass(graph)[["format"]])
  } else {
    stop_argument("`%s` must be a graph, not %s.", name, describe(graph))
  }
}

stop_unknown_format <- function(format) {
  if (is.numeric(format) && isTRUE(format > graph_format)) {
    raise(
      "damaged", "This graph is in format %s, and this version of edgewise reads format %d.",
      as_label(format), graph_format,
      hint = "Update edgewise to open it."
    )
  }
  raise("damaged", "The graph object is damaged. Its format number is missing.")
}

# Vertices and edges are handled alike wherever `kind` is "vertex" or "edge".
count_of <- function(g, kind) if (kind == "vertex") g$n else length(g$from)

attrs_of <- function(g, kind) if (kind == "vertex") g$vertex_attrs else g$edge_attrs

attrs_field <- function(kind) {
  switch(kind, vertex = "vertex_attrs", edge = "edge_attrs", graph = "graph_attrs")
}

plural <- function(kind) if (kind == "vertex") "vertices" else "edges"

# In the helpers below, NULL `ids` stand for all vertices or edges.
tail_ids <- function(g, ids = NULL) take(g$from, ids) + 1L

head_ids <- function(g, ids = NULL) take(g$to, ids) + 1L

item_names <- function(g, kind, ids = NULL) {
  names <- (if (kind == "vertex") g$vertex_attrs else g$edge_attrs)[["name"]]
  if (is.character(names) && !is.null(ids)) {
    return(names[ids])
  }
  if (!is.null(names)) as_label(take(names, ids))
}

vertex_names <- function(g, ids = NULL) item_names(g, "vertex", ids)

# Names a result that has one value per chosen vertex.
name_by_vertex <- function(values, g, ids = NULL) {
  if (!is.null(g$vertex_attrs[["name"]]) && settings$add.vertex.names) {
    names(values) <- vertex_names(g, ids)
  }
  values
}

# Names a matrix that has a row and a column per chosen vertex.
name_by_vertices <- function(matrix, g, rows, columns) {
  if (settings$add.vertex.names && !is.null(g$vertex_attrs[["name"]])) {
    dimnames(matrix) <- list(vertex_names(g, rows), vertex_names(g, columns))
  }
  matrix
}

chosen_count <- function(g, ids) if (is.null(ids)) g$n else length(ids)
