# The mean squared relative error of the drawn distances, at the scale that makes it least.
stress_of <- function(graph, layout) {
  ratios <- dist(layout) / as.dist(edgewise::distances(graph, weights = NA))
  1 - mean(ratios)^2 / mean(ratios^2)
}

crossings_of <- function(graph, layout) {
  ends <- edgewise::as_edgelist(graph, names = FALSE)
  a <- layout[ends[, 1], ]
  b <- layout[ends[, 2], ]
  way <- b - a
  side <- function(p) {
    way[, 1] * outer(-a[, 2], p[, 2], "+") - way[, 2] * outer(-a[, 1], p[, 1], "+")
  }
  parts <- side(a) * side(b) < -1e-12 * diff(range(layout))^4
  sum(parts & t(parts)) / 2
}

edge_lengths <- function(graph, layout) {
  ends <- as_edgelist(graph, names = FALSE)
  sqrt(rowSums((layout[ends[, 1], , drop = FALSE] - layout[ends[, 2], , drop = FALSE])^2))
}

# Defined by its text alone, so that it can run in another process.
layouts_by <- function(package, methods, edge_lists, runs) {
  set.seed(1)
  sapply(methods, simplify = FALSE, function(method) {
    lapply(edge_lists, function(edges) {
      graph <- getExportedValue(package, "graph_from_edgelist")(edges, directed = FALSE)
      layouts <- replicate(runs, getExportedValue(package, method)(graph), simplify = FALSE)
      lapply(layouts, function(layout) if (is.list(layout)) layout$layout else layout)
    })
  })
}

# The mean of a measure over each method's runs on all the graphs.
mean_quality <- function(layouts, graphs, measure) {
  vapply(layouts, function(by_graph) {
    mean(unlist(Map(function(graph, runs) sapply(runs, measure, graph = graph), graphs, by_graph)))
  }, 0)
}

shared_methods <- paste0("layout_", c(
  "nicely", "with_fr", "with_kk", "with_drl", "with_dh", "with_gem", "with_graphopt", "with_lgl",
  "with_mds", "with_sugiyama"
))
