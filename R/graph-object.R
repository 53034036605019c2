# A graph is a list in igraph's saved layout, which the bridge reads and writes. Inside the package
# it is opened with graph_parts() into a named list, called `g`, and closed again with as_graph().
#
#   n, directed   the vertex count and the direction
#   from, to      endpoints, counted from zero; an undirected edge has from <= to
#   *_attrs       named lists; those of vertices and edges hold one vector per attribute
#   id            ties sequences to their graph; it changes when the structure does
#   cache         the pointer to the Rust store, which copies with other attributes share
#   transient, home   where the bridge finds the environment that the graph's sequences share

graph_class <- c("edgewise_graph", "igraph")

# PAFit's functions ask for their class, and read only `$graph` and `$type`.
pafit_graph_class <- c(graph_class, "PAFit_net")

no_attrs <- structure(list(), names = character())

graph_parts <- function(graph, name = deparse(substitute(graph))) {
  rs_graph_parts(graph) %||% migrated_parts(graph, name)
}

# `topology` is a list of `n`, `directed`, `from` and `to`.
new_graph <- function(topology, graph_attrs = NULL, vertex_attrs = NULL, edge_attrs = NULL) {
  graph <- rs_graph_object(topology, list(graph_attrs, vertex_attrs, edge_attrs), NULL, NULL)
  oldClass(graph) <- graph_class
  graph
}

# The parts of a graph of this topology, with no attributes.
topology_parts <- function(topology) graph_parts(new_graph(topology))

# Many graphs like `g`, without a call of R's for each. `fields` has a list for each part in which
# they differ.
new_graphs <- function(g, fields) {
  parts <- lapply(g, list)
  parts[names(fields)] <- fields
  rs_graph_objects(parts, length(fields[[1L]]), graph_class)
}

# A graph of a new topology that inherits whichever attributes are not given.
with_topology <- function(g, topology, vertex_attrs = g$vertex_attrs, edge_attrs = g$edge_attrs) {
  new_graph(topology, g$graph_attrs, vertex_attrs, edge_attrs)
}

# The graph of the parts `g`, whose attributes may have changed. If the graph that they came from
# is given and has a subclass, such as tidygraph's, the result keeps it.
as_graph <- function(g, original = NULL) {
  graph <- rs_graph_object(g, list(g$graph_attrs, g$vertex_attrs, g$edge_attrs), g$id, g$cache)
  class <- oldClass(original)
  if (is.null(class) || class[[1L]] == "edgewise_graph" || class[[1L]] == "igraph") {
    oldClass(graph) <- if (length(class) == 3L && class[[3L]] == "PAFit_net") class else graph_class
  } else {
    mostattributes(graph) <- attributes(original)
    names(graph) <- NULL
    oldClass(graph) <- unique(c(class, "igraph"))
  }
  graph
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
  if (!is.null(names)) guarded_view(as_label(take(names, ids)))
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
