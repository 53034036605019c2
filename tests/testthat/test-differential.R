# The same calls on the same random graphs must give igraph's results. Set EDGEWISE_SEED to try
# other graphs. What differs on purpose is in vignette("from-igraph"), and is not called here.

# These have given the same values since igraph 1.3.
settled_calls <- alist(
  vcount(g), ecount(multi), is_simple(multi), which_multiple(multi), which_loop(multi),
  count_multiple(multi), which_mutual(g), is_dag(g), is_connected(g, "strong"), edge_density(g),
  degree(multi), degree(g, 3:1, "in", normalized = TRUE), degree_distribution(g, cumulative = TRUE),
  strength(g, mode = "out"), strength(multi, loops = FALSE, weights = seq_len(ecount(multi))),
  betweenness(g), betweenness(g, directed = FALSE, weights = lengths, normalized = TRUE),
  edge_betweenness(g), closeness(g, mode = "all"), harmonic_centrality(g, normalized = TRUE),
  page_rank(g)$vector, page_rank(multi, damping = 0.5, personalized = kinds)$vector,
  alpha_centrality(g, alpha = 0.01), subgraph_centrality(make_graph(ends, directed = FALSE)),
  centr_degree(g), centr_betw(g), coreness(g), constraint(g), reciprocity(g),
  transitivity(g), count_triangles(g), assortativity_degree(g), assortativity_nominal(g, kinds),
  dyad_census(g), triad_census(g), motifs(g, 3), count_motifs(g, 4), cocitation(g),
  similarity(g, method = "dice"), distances(g), distances(g, 2:3, mode = "in", weights = lengths),
  diameter(g), mean_distance(g), distance_table(g), global_efficiency(g), ego_size(g, 2),
  ego(g, 2, 1:3, "out"), shortest_paths(g, 1, weights = lengths, output = "both")[1:2],
  sorted(all_simple_paths(g, 1, cutoff = 3)), components(g), count_components(g, "strong"),
  subcomponent(g, 2), sorted(list(articulation_points(g), bridges(g))), girth(g)$girth,
  sorted(max_cliques(g)), sorted(cliques(g, min = 2)), clique_num(g), ivs_size(g),
  max_flow(g, 1, 2, lengths)$value, min_cut(g, capacity = lengths), edge_connectivity(g),
  vertex_connectivity(g), modularity(g, kinds, weights = lengths), compare(kinds, rev(kinds)),
  isomorphic(g, permute(g, order), "vf2"), count_isomorphisms(g, g),
  count_isomorphisms(g, g, "vf2"),
  count_subgraph_isomorphisms(make_ring(3, directed), g, "lad"), neighbors(g, 2, "all"),
  incident(g, 2), adjacent_vertices(g, 1:2), head_of(g, 1:3), ends(g, 2:1), as_edgelist(g),
  as_data_frame(g), as_adjacency_matrix(g), as_adj_list(g, "out"), g[], g[2:3, ], g[[1:2]],
  V(g)[.nei(1)], E(g)[.inc(2)], E(g)[1:3 %--% 4:6], as_ids(E(g)), rev(V(g)), E(g),
  delete_vertices(g, 2:3), delete_edges(g, 1), add_vertices(g, 2), permute(g, order),
  induced_subgraph(g, 1:5), simplify(multi), contract(g, match(kinds, unique(kinds))),
  union(g, other), disjoint_union(multi, multi), mst(g, lengths), make_ring(n, directed),
  make_star(n), make_tree(n, 3), make_full_graph(4, directed, TRUE), make_graph("Petersen"),
  graph_from_adjacency_matrix(cells), graph_from_data_frame(as_data_frame(g), directed),
  graph_from_edgelist(matrix(ends, ncol = 2)), layout_in_circle(g), layout_on_grid(g)
)

# These, and the types of all results, are compared with igraph 2.3 and later only.
recent_calls <- alist(
  bfs(g, 2, "total", rank = TRUE, parent = TRUE, pred = TRUE, succ = TRUE, dist = TRUE),
  dfs(g, 2, unreachable = FALSE, order.out = TRUE, parent = TRUE), topo_sort(make_graph(c(1, 1:3))),
  shortest_paths(g, 1, weights = lengths, predecessors = TRUE),
  dominator_tree(g, 1)$domtree, eigen_centrality(make_tree(n), directed = TRUE)[1:2],
  names(biconnected_components(g)), names(min_cut(g, value.only = FALSE)), bipartite_mapping(g),
  vertex_connectivity(g, ends[[1]], ends[[2]]), eccentricity(g), max_degree(g),
  intersection(g, other), intersection(g + 2, other, byname = FALSE, keep.all.vertices = FALSE),
  difference(g, other), compose(multi, make_ring(3, directed)), induced_subgraph(g, c(1:3, 1:3)),
  contract(g, 2 * kinds, "first"), simplify_and_colorize(multi), ends(g, 1:2, names = FALSE),
  `[<-`(g, 1:3, 1:3, value = 1), `[<-`(g, 1:3, 1:3, loops = TRUE, value = 1),
  multi[[ends[1:2], 1:5]], g[[1:2, 1:6, edges = TRUE]], g[1, 2:3, sparse = FALSE],
  incident_edges(g, 1:2),
  graph_from_adjacency_matrix(cells, "plus"), graph_from_adjacency_matrix(1),
  graph_from_adjacency_matrix(`dimnames<-`(cells, list(1:4, 1:4)), add.colnames = FALSE),
  graph_from_biadjacency_matrix(cells + 1, directed, weighted = TRUE),
  graph_from_biadjacency_matrix(Matrix::Matrix(cells > 0, sparse = TRUE) + 0, directed),
  as_biadjacency_matrix(make_full_bipartite_graph(2, 3), sparse = TRUE),
  bipartite_projection_size(make_full_bipartite_graph(2, 3)), make_graph(c(1, 3), 3, FALSE),
  make_lattice(c(2, 3)), make_graph("HouseX"), V(make_full_multipartite(c(1, 0, 2)))$type,
  graph_attr(sample_forestfire(5, 0.3)), graph_attr(sample_islands(2, 3, 0.5, 1)),
  graph_attr(sample_fitness_pl(20, 9, 2.5)), ecount(sample_(tree(9, method = "prufer"))),
  make_clusters(g, kinds), make_clusters(membership = kinds, modularity = 0.3),
  groups(components(g)), crossing(make_clusters(g, kinds), g),
  merges(cluster_edge_betweenness(g, lengths)),
  cluster_walktrap(g, lengths, merges = FALSE, membership = FALSE), names(cluster_infomap(g)),
  names(cluster_label_prop(g)), centr_eigen_tmax(nodes = 1), centr_betw_tmax(nodes = 0),
  strength(g, weights = replace(lengths, 1, NA)), betweenness(g, weights = NA * lengths),
  local_scan(g, weighted = FALSE, weights = lengths), similarity(g, , , TRUE, "invlogweighted"),
  ego_size(g, 1.5), layout_as_tree(g, 1), layout_as_tree(make_tree(3, 1), 1, circular = TRUE),
  layout_on_sphere(make_empty_graph()), norm_coords(matrix(NaN, 2, 2)), shapes("none of these"),
  categorical_pal(3.7), r_pal(8), invalidate_cache(g), scan_stat(list(g, g))$arg_max_v
)

test_that("random calls give the results of the installed igraph", {
  skip_if_not_installed("igraph")
  is_recent <- packageVersion("igraph") >= "2.3.0"
  calls <- c(settled_calls, if (is_recent) recent_calls)
  scopes <- lapply(c(theirs = "igraph", ours = "edgewise"), package_scope)
  answered <- logical(length(calls))
  differing <- character()
  for (input in differential_inputs(as.integer(Sys.getenv("EDGEWISE_SEED", "1")))) {
    for (scope in scopes) fill_scope(scope, input)
    for (i in seq_along(calls)) {
      found <- lapply(scopes, outcome_in, calls[[i]])
      # edgewise may take what igraph refuses.
      if (inherits(found$theirs, "error")) next
      answered[[i]] <- TRUE
      is_same <- isTRUE(all.equal(found$theirs, found$ours, tolerance = 1e-6)) &&
        (!is_recent || identical(types_in(found$theirs), types_in(found$ours)))
      if (!is_same) differing <- c(differing, deparse1(calls[[i]]))
    }
  }
  expect_identical(unique(differing), character())
  expect_identical(vapply(calls[!answered], deparse1, ""), character())
})
