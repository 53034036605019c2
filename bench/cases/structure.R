# On the large graphs, igraph needs a minute or more for most of these.
on_both("`max_cliques`", "medium", 4, max_cliques(g), answer = tabulate(lengths(result)))
on_both("`count_max_cliques`", "medium", 4, count_max_cliques(g))
measure(
  "`count_max_cliques`", "large", 4, setup = g <- graph_from_edgelist(large, FALSE),
  code = count_max_cliques(g)
)
measure(
  "`count_max_cliques`", "200 vertices, half of all pairs", 4,
  setup = g <- graph_from_edgelist(seeded(t(combn(200, 2))[runif(19900) < 0.5, ]), FALSE),
  code = count_max_cliques(g)
)
on_both("`motifs(size = 4)`", "modest", 4, motifs(g, 4), simple = TRUE)
on_both("`motifs(size = 4)`, directed", "modest", 4, motifs(g, 4), directed = TRUE, simple = TRUE)
on_both("`triad_census`", "medium", 4, triad_census(g), directed = TRUE, simple = TRUE)

on_both(
  "`max_flow` between the busiest two", "medium", 2, weighted = TRUE, answer = result$value,
  code = {
    ends <- order(-degree(g))
    max_flow(g, ends[1], ends[2], E(g)$weight)
  }
)

measure(
  "`bipartite_projection`", "medium, tails against heads", 2,
  setup = g <- make_bipartite_graph(rep(0:1, each = max(medium)), c(t(medium) + c(0, max(medium)))),
  code = bipartite_projection(g),
  answer = lapply(result, function(side) cbind(as_edgelist(side), E(side)$weight))
)

# Against a shuffled copy of itself, or against `other`.
measure_isomorphism <- function(name, graph, other = graph) {
  shuffled <- function(graph) {
    ends <- edgewise::as_edgelist(graph)
    matrix(sample.int(max(ends))[ends], ncol = 2)
  }
  if (!grepl(only, paste("`isomorphic`", name))) {
    return(invisible())
  }
  set.seed(1)
  both <- list(shuffled(graph), shuffled(other))
  eval(bquote(measure(
    "`isomorphic`", name, 1, setup = pair <- lapply(.(both), graph_from_edgelist, directed = FALSE),
    code = isomorphic(pair[[1]], pair[[2]])
  )))
}

regular <- edgewise::sample_k_regular
measure_isomorphism("medium", edgewise::simplify(edgewise::graph_from_edgelist(medium, FALSE)))
measure_isomorphism("random 3-regular, 10,000 vertices", regular(shrunk(1e4), 3))
measure_isomorphism("two random 10-regular, 2,000 vertices", regular(2000, 10), regular(2000, 10))
measure_isomorphism("strongly regular: Paley, 1,009 vertices", paley_graph(1009))
measure_isomorphism(
  "strongly regular: Latin square, 256 vertices", latin_square_graph(shrunk(16, 1 / 4))
)
