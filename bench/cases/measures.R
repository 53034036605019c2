on_both("`components`", "large", 8, components(g), directed = TRUE, split = TRUE)
measure(
  "`components`, with an index", "large", 8,
  setup = neighbors(g <- graph_from_edgelist(with_stray_edge(large), directed = FALSE), 1),
  code = components(g)
)
on_both(
  "`components`, strong", "large", 4, components(g, "strong"),
  answer = match(result$membership, result$membership), directed = TRUE
)
on_both("`distances`, one source", "large", 15, distances(g, 1), directed = TRUE)
on_both("`distances`, one source, weighted", "large", 4, distances(g, 1), weighted = TRUE)
on_both("`coreness`", "large", 4, coreness(g))
on_both("`transitivity`", "large", 8, transitivity(g))
on_both("`count_triangles`", "large", 8, count_triangles(g))
on_both("`page_rank`", "large", 5, page_rank(g)$vector, directed = TRUE)
on_both("`eigen_centrality`", "large", 5, eigen_centrality(g)[c("value", "vector")])
measure(
  "`page_rank`, undirected", "large road", 1,
  setup = g <- graph_from_edgelist(large_road, directed = FALSE),
  code = page_rank(g)$vector
)
on_both("`diameter`", "medium", 150, diameter(g))
on_both("`radius`", "medium", 150, radius(g))
on_both("`mean_distance`", "medium", 80, mean_distance(g))
on_both("`closeness`", "medium", 80, closeness(g))
on_both("`harmonic_centrality`", "medium", 80, harmonic_centrality(g))
on_both("`betweenness`", "medium", 6, betweenness(g))
on_both("`betweenness`, weighted", "medium", 3, betweenness(g), weighted = TRUE)
