# What each argument is replaced with, as code. It needs the objects of calls.R.

# A job of this size may go on until it is told to stop.
huge <- expression(1e6, 2^31 - 2, 2^31, 1e15, 1e308, Inf, rep(1e308, 6), rep(2^31 - 2, 3))

awkward <- c(huge, expression(
  NULL, NA, NA_real_, NA_character_, NaN, -Inf, -1, 0, 0.5, 1e-320, TRUE, numeric(), character(),
  list(), "", "%s{a}", c("a", "a"), c(a = 1, a = 2), c(1, NA), 1:99, c(-1, 1, 1, 1, 1, 1, 1),
  rep(0, 6), rep(0, 7), rep(Inf, 7), 1i, as.raw(1), factor("a"), Sys.Date(), list(1, "a"),
  list(a = NULL, a = list()), matrix(NA_real_, 2, 2), matrix(0, 0, 0), data.frame(a = 1),
  quote(a), ~a, function(...) NULL, emptyenv(), cycle, V(cycle), damaged(from = -(1:7))
))

# In format 1, whose parts have names; it is read through the current layout.
damaged <- function(...) {
  parts <- c(format = 1L, edgewise:::graph_parts(g + 0))
  parts[...names()] <- list(...)
  structure(parts, class = "edgewise_graph")
}

damaged_slot <- function(slot, value) {
  structure(replace(unclass(g + 0), slot, list(value)), class = class(g))
}

weighted <- function(weights) set_edge_attr(g, "weight", value = weights)

# Where a graph is expected. Those of igraph's class come last.
awkward_graphs <- expression(
  make_empty_graph(0), make_empty_graph(0, FALSE), make_empty_graph(1), make_empty_graph(6, FALSE),
  dag, as_directed(g), add_edges(g, c(1, 1, 1, 2), weight = 1, time = 1), g + 1,
  delete_edges(g, 1:7), delete_vertices(g, 1:6), set_vertex_attr(g, "name", value = "a"),
  set_vertex_attr(g, "name", value = NA), set_vertex_attr(g, "name", value = as.list(1:6)),
  set_vertex_attr(g, "type", value = "a"), set_edge_attr(g, "time", value = NA), weighted(NA),
  weighted(-1), weighted(0), weighted(Inf), weighted(1e308), weighted(1e-320), weighted("a"),
  damaged(n = 2L), damaged(n = NA_integer_), damaged(n = .Machine$integer.max - 1L),
  damaged(to = 1:3), damaged(from = NULL), damaged(directed = NA), damaged(format = 3L),
  damaged(vertex_attrs = list(name = "a")), damaged(edge_attrs = 1), damaged(cache = NULL),
  damaged(id = NULL), damaged(vertex_attrs = list(name = data.frame(a = 1))),
  damaged_slot(1, 2.5), damaged_slot(3, 1:7 / 2), damaged_slot(9, list()), damaged_slot(10, 1),
  structure(1, class = "edgewise_graph"), structure(list(), class = "igraph"),
  structure(list(1e9, TRUE, 0, 1, 0, 0, 0, 0, list(1, list(), list(), list())), class = "igraph")
)
