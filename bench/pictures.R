# The quality of layouts beside igraph's, and the frame rate of the interactive page.

source("bench/timing.R")
source("bench/graphs.R")
source("tests/testthat/helper-layout.R")
source("tests/testthat/helper-browser.R")
library(edgewise, warn.conflicts = FALSE)

near <- seeded(as.matrix(dist(matrix(runif(300), ncol = 2))) < 0.14)
graphs <- list(
  make_graph("Zachary"), make_graph("Dodecahedron"), make_lattice(c(10, 10)),
  make_tree(121, 3, "undirected"), graph_from_edgelist(seeded(skewed_edges(100, 200)), FALSE),
  graph_from_adjacency_matrix(unname(near), "undirected", diag = FALSE)
)
graphs <- lapply(graphs, function(graph) simplify(largest_component(graph)))
added <- c("layout_with_stress", "layout_with_forceatlas2")
ours <- layouts_by("edgewise", c(shared_methods, added), lapply(graphs, as_edgelist), 5)
theirs <- layouts_by("igraph", shared_methods, lapply(graphs, as_edgelist), 5)
column <- function(layouts, measure, format) {
  c(sprintf(format, mean_quality(layouts, graphs, measure)), "", "")[seq_along(ours)]
}
writeLines(c(
  "| Layout | Stress | igraph | Crossings | igraph |", "| --- | ---: | ---: | ---: | ---: |",
  sprintf(
    "| `%s` | %s | %s | %s | %s |", names(ours),
    column(ours, stress_of, "%.3f"), column(theirs, stress_of, "%.3f"),
    column(ours, crossings_of, "%.0f"), column(theirs, crossings_of, "%.0f")
  )
))

found <- in_browser(plot_interactive(graph_from_edgelist(medium, directed = FALSE)), "
  const loaded = performance.now(), gaps = [];
  point('down', 300, 300);
  for (let step = 0, last = await frame(); step < 300; step++) {
    if (step < 150) point('move', 300 + step, 300);
    else stage.zoom(1.005);
    const now = await frame();
    gaps.push(now - last);
    last = now;
  }
  const stopped = performance.now();
  await settled();
  return { loaded, gaps, sharp: performance.now() - stopped };
")
writeLines(sprintf(
  "\nPage: first picture %.1f s, %.0f frames a second, slowest %.0f ms, sharp again in %.1f s",
  found$loaded / 1000, 1000 / mean(found$gaps), max(found$gaps), found$sharp / 1000
))
