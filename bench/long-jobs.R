# Jobs that take from a second to for ever, for interrupts.R.

indexed <- function(g) {
  neighbors(g, 1, "all")
  g
}

later <- function(...) {
  inputs <- as.list(substitute(list(...)))[-1]
  for (name in names(inputs)) {
    do.call(delayedAssign, list(name, inputs[[name]], globalenv(), globalenv()))
  }
}

written <- function(g, format) {
  path <- tempfile(fileext = paste0(".", format))
  suppressWarnings(suppressMessages(write_graph(g, path)))
  path
}

set.seed(1)
later(
  huge = indexed(permute(sample_pa(2e6, m = 10, directed = FALSE), sample(2e6))),
  big = indexed(sample_pa(2e5, m = 5, directed = FALSE)),
  mid = sample_pa(4e3, m = 4, directed = FALSE), small = sample_gnp(120, 0.15),
  arcs = indexed(sample_gnm(2e6, 2e7, directed = TRUE)), costs = runif(ecount(huge), 1, 10),
  timed = set_edge_attr(arcs, "time", value = runif(2e7)), grown = sample_growth(2e6, 5),
  grid = indexed(make_lattice(c(2e3, 2e3))), dense = sample_gnp(800, 0.6),
  tangle = sample_gnm(300, 2500, TRUE), sides = sample_bipartite_gnm(1e6, 1e6, 1e7),
  square = as_adjacency_matrix(sample_gnp(2500, 0.01), sparse = FALSE),
  plain = written(huge, "edgelist"), xml = written(huge, "graphml"), gml = written(huge, "gml"),
  json = written(big * 5, "json"), dot = written(big * 5, "dot"), gexf = written(big * 5, "gexf"),
  packed = written(big * 5, "edgelist.bz2"), net = written(huge, "net"),
  pickle = written(huge, "pickle")
)

long_jobs <- c(
  each("betweenness closeness eccentricity distance_table convergence_degree local_efficiency
    eigen_centrality page_rank katz_centrality spectrum coreness transitivity triangles constraint
    local_scan graph_summary components biconnected_components mst sample_spanning_tree girth
    is_chordal is_planar greedy_vertex_coloring max_matching count_max_cliques clique_num ivs_size
    motifs cluster_louvain cluster_label_prop cluster_infomap cluster_fast_greedy
    cluster_leading_eigen cluster_spinglass cluster_edge_betweenness cluster_clique_percolation
    min_cut vertex_connectivity gomory_hu_tree canonical_permutation simplify as_adj_list ego_size
    layout_nicely layout_with_fr layout_with_drl layout_with_stress layout_with_forceatlas2
    layout_with_graphopt layout_with_lgl layout_with_gem layout_with_dh layout_as_tree", huge),
  each("hits_scores triad_census count_reachable as_undirected feedback_arc_set reciprocity
    directed_clustering find_cycle", arcs),
  each("diameter radius eigen_centrality is_planar max_matching sample_spanning_tree", grid),
  each("layout_with_sugiyama cohesive_blocks min_separators fit_hrg make_ego_graph", big),
  each("layout_with_kk layout_with_mds subgraph_centrality", mid),
  each("cluster_walktrap", induced_subgraph(big, 1:3e4)),
  each("cliques max_cliques largest_cliques clique_size_counts graphlets", dense),
  each("cluster_optimal min_st_separators simple_cycles ivs feedback_vertex_set", small),
  each("temporal_reach temporal_closeness temporal_betweenness collapse_time burstiness", timed),
  each("temporal_motifs merge_contacts cluster_multislice", timed, 100),
  each("temporal_epidemic", timed, 0.5),
  each("read_graph", plain), each("read_graph", xml), each("read_graph", gml),
  each("read_graph", json), each("read_graph", dot), each("read_graph", packed),
  each("read_graph", net), each("read_graph", pickle), each("read_graph", gexf),
  expression(
    betweenness(huge, weights = costs), distances(huge, 1:20, weights = costs),
    closeness(huge, samples = 5000), mst(huge, costs), max_matching(huge, costs),
    k_shortest_paths(grid, 1, 4e6, 1e4), all_shortest_paths(huge, 1, 1:1e5),
    all_simple_paths(small, 1), min_cost_flow(big, 1, 2, cost = head(costs, ecount(big))),
    distance_pairs(grid, 1:1e4, 4e6 - 1:1e4), voronoi_cells(huge, 1:9, weights = costs),
    path_pairs(grid, 1:1e4, 4e6 - 1:1e4), graph_from_points(matrix(costs[1:9e6], ncol = 30), 20),
    edge_loads(grid, 1:1e5, 4e6 - 1:1e5, weights = head(costs, ecount(grid))),
    components(arcs, "strong"), dominator_tree(arcs, 1), bfs(huge, 1), dfs(huge, 1),
    cluster_leiden(huge, "modularity"), cluster_fluid_communities(huge, 9), motifs(big, 5),
    max_flow(grid, 1e6 + 50, 3e6 + 50),
    st_cuts(tangle, 1, 2), feedback_arc_set(tangle, algo = "exact_ip"), max_bipartite_match(sides),
    bipartite_projection(sides), count_subgraph_isomorphisms(make_ring(8), mid),
    count_automorphisms(make_star(1e6)), alpha_centrality(mid), spectrum(as_directed(mid)),
    match_vertices(square, square, 0, diag(2500), 50), union(huge, huge), connect(big, 2),
    fit_attachment(grown, fitness = TRUE), over_time(timed, ecount, 1e-4),
    fit_power_law(costs), fit_power_law(degree(big), p.value = TRUE),
    null_model_test(big, ecount), rewire(huge, keeping_degseq(niter = 1e12)), sir(big, 1, 1, 1e3),
    sample_gnm(1e7, 5e7), sample_pa(1e7, m = 5), sample_pa(1e7, 0.5), sample_lfr(2e6),
    sample_degseq(degree(huge), method = "vl"), sample_k_regular(4e6, 10), sample_grg(4e6, 1e-3),
    sample_forestfire(1e6, 0.4), sample_fitness_pl(2e6, 2e7, 2.5), sample_growth(4e6, 5),
    realize_degseq(degree(huge)), random_walk(huge, 1, 5e7), write_graph(huge, tempfile()),
    write_graph(huge, tempfile(fileext = ".gml.xz")), write_graph(huge, tempfile(), "pickle")
  )
)
