# Writes a few sound files for each fuzz target, in folders under the one given.

suppressMessages(library(edgewise))
corpus <- commandArgs(trailingOnly = TRUE)

g <- make_graph(c("a", "b c", "b c", "<d>", "<d>", "<d>", "a", "b c"), isolates = "\u00e9") |>
  set_vertex_attrs(kind = c(TRUE, NA, FALSE, TRUE), x = 1:4 / 3, tags = list(1:2, "x", NULL, 3)) |>
  set_edge_attr("weight", value = c(1.5, -2, 1e10, 4)) |>
  set_edge_attr("time", value = as.Date("2020-02-28") + 0:3) |>
  set_graph_attr("title", "A \"graph\"")
graphs <- list(g, as_undirected(g, "each"), make_full_bipartite_graph(2, 3))

seed <- function(target, write, ..., extension = "") {
  dir.create(file.path(corpus, target), FALSE, TRUE)
  for (graph in graphs) {
    path <- tempfile("seed", file.path(corpus, target), extension)
    try(suppressMessages(suppressWarnings(write(graph, path, ...))), silent = TRUE)
  }
}

targets <- sub("[.]rs$", "", list.files(file.path("fuzz", "fuzz_targets")))
for (format in setdiff(targets, c("unknown", "temporal", "vertices"))) {
  for (target in c(format, "unknown")) seed(target, write_graph, format)
}
for (format in c("csv", "tsv")) seed("edgelist", write_graph, format)
for (format in c("sparse6", "digraph6")) seed("graph6", write_graph, format)
for (dialect in c("graphology", "cytoscape")) seed("json", write_graph, "json", dialect = dialect)
for (version in 0:4) seed("pickle", write_graph, "pickle", version = version)
for (extension in c(".gz", ".bz2", ".xz")) seed("unknown", write_graph, extension = extension)
for (format in c("edgelist", "csv", "gml")) seed("temporal", graph_to_file, format)
seed("vertices", function(graph, path) write_graph(graph, tempfile(), vertices = path))
seed("pajek", write_graph, "paj")
