# Everyday calls on real social networks, each on a graph that has its index.

everyday <- function(code, answer = result, ...) {
  for (network in c("enron", "cond-mat")) {
    setup <- bquote({
      edges <- as.matrix(real_network(.(network)))
      g <- graph_from_edgelist(edges, directed = FALSE)
      w <- lengths_for(edges)
      some <- seeded(sort(sample(vcount(g), shrunk(3000, 1 / 4))))
      neighbors(g, 1)
    })
    title <- sprintf("`%s`", deparse1(substitute(code)))
    do.call(measure, list(title, network, 3, setup, substitute(code), substitute(answer), ...))
  }
}

# The mean squared relative error of the drawn distances among a sample of connected vertices.
sampled_stress <- function(graph, layout) {
  parts <- edgewise::components(graph)
  chosen <- seeded(sample(which(parts$membership == which.max(parts$csize)), 300))
  ratios <- dist(layout[chosen, ]) / as.dist(edgewise::distances(graph, chosen, chosen))
  1 - mean(ratios)^2 / mean(ratios^2)
}

everyday(cluster_leiden(g, "modularity"), modularity(g, membership(result)), is_score = TRUE)
everyday(cluster_louvain(g), modularity(g, membership(result)), is_score = TRUE)
# Label propagation optimises nothing, and its modularity varies widely from run to run.
everyday(cluster_label_prop(g), length(membership(result)))
everyday(page_rank(g), result$vector)
everyday(eigen_centrality(g), result[c("value", "vector")])
everyday(transitivity(g, "local"))
everyday(transitivity(g))
everyday(coreness(g))
everyday(constraint(g))
everyday(mst(g), c(ecount(result), count_components(result)))
everyday(articulation_points(g), sort(as.integer(result)))
everyday(ego_size(g, 2))
everyday(distances(g, 1:100))
everyday(distances(g, 1:20, weights = w))
everyday(suppressWarnings(shortest_paths(g, 1)), lengths(result$vpath))
everyday(similarity(g, 1:1000))
everyday(rewire(g, keeping_degseq(niter = shrunk(1e6))), degree(result))
everyday(induced_subgraph(g, some), as_edgelist(result))
everyday(delete_vertices(g, 1:10), as_edgelist(result))
everyday(make_ego_graph(g, 1, head(some, 500)), lapply(result, degree))
everyday(layout_with_fr(g), -sampled_stress(g, result), is_score = TRUE)
