contents <- function(graph) {
  list(edgewise::as_edgelist(graph), edgewise::V(graph)$age, edgewise::edge_attr(graph))
}

# igraph 2.3.4 writes GML only when it is given the ids.
write_with <- function(write_graph, g, file, format) {
  if (format == "gml") {
    write_graph(g, file, format, id = seq_along(g) - 1)
  } else {
    write_graph(g, file, format)
  }
}

for (format in c("graphml", "gml")) {
  label <- c(graphml = "GraphML", gml = "GML")[[format]]
  measure(
    paste("`read_graph`,", label), "attributed", c(graphml = 5, gml = 8)[[format]],
    # Both packages read the same file, which igraph wrote.
    setup = {
      file <- file.path(tempdir(), paste0("attributed.", format))
      if (!file.exists(file)) {
        write_with(igraph::write_graph, eval(attributed, scope_of("igraph")), file, format)
      }
    },
    code = read_graph(file, format),
    answer = contents(result)
  )
  measure(
    paste("`write_graph`,", label), "attributed", 4,
    setup = {
      eval(attributed)
      file <- tempfile()
    },
    code = write_with(write_graph, g, file, format),
    answer = contents(edgewise::read_graph(file, format))
  )
}

measure(
  "`read_graph`, edge list", "large", 15,
  setup = large_file,
  code = read_graph(large_file, "edgelist"),
  answer = as_edgelist(result)
)
measure(
  "`read_graph`, edge list", "large", 1,
  setup = large_file,
  code = read_graph(large_file, "edgelist"),
  peer = "data.table", peer_code = fread(large_file, nThread = parallel::detectCores()),
  answer = if (is.data.frame(result)) as.matrix(result) + 1 else as_edgelist(result)
)
