measure(
  "`graph_from_data_frame`, text ids", "large", 8,
  setup = d <- as.data.frame(matrix(paste0("v", seq_len(max(large)))[large], ncol = 2)),
  code = graph_from_data_frame(d),
  answer = list(V(result)$name, as_edgelist(result, names = FALSE))
)
measure(
  "read, then `page_rank`, index included", "large", 8,
  setup = large_file,
  code = page_rank(read_graph(large_file, "edgelist"))$vector
)
measure(
  "10,000 `neighbors(g, name)` calls", "medium", 20,
  setup = {
    g <- graph_from_data_frame(matrix(paste0("v", medium), ncol = 2), directed = FALSE)
    everyone <- V(g)$name
  },
  code = lapply(everyone, function(name) neighbors(g, name)),
  answer = lapply(result, function(found) sort(unique(as_ids(found))))
)
measure(
  "1,000 single `add_edges` calls", "medium", 15,
  setup = g <- graph_from_edgelist(medium, directed = FALSE),
  code = Reduce(function(graph, i) add_edges(graph, c(i, i + 1)), seq_len(shrunk(1000)), g),
  answer = as_edgelist(result)
)
measure(
  "1,000 single `add_edges` calls, by name", "medium", 15,
  setup = g <- graph_from_data_frame(matrix(paste0("v", medium), ncol = 2), directed = FALSE),
  code = Reduce(\(graph, i) add_edges(graph, paste0("v", i + 0:1)), seq_len(shrunk(1000)), g),
  answer = as_edgelist(result)
)
