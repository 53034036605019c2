# A call to every function that igraph has too, under its current name or an old one.

formats <- c("edgelist", "ncol", "lgl", "pajek", "graphml", "gml")

construction <- c(
  each("make_empty_graph make_ring make_star make_tree sample_pa sample_tree sample_growing
    sample_cit_types make_wheel", n),
  each("make_full_graph make_full_citation_graph", few),
  each("make_graph make_directed_graph make_undirected_graph", c(t(el))),
  each("make_de_bruijn_graph make_kautz_graph", side, 2),
  each("sample_asym_pref sample_pref sample_traits sample_traits_callaway", few, 1),
  each("is_degseq is_graphical realize_degseq sample_degseq", degrees),
  each("erdos.renyi.game random.graph.game sample_gnp", n, 10 / n),
  each("sample_sphere_surface sample_sphere_volume", 3, n),
  expression(
    make_graph("Zachary"), graph_from_literal(a - b - c, c - d:e), graph_from_atlas(500),
    make_lattice(c(side, side)), make_chordal_ring(2 * side^2, matrix(c(3, 5), 1)),
    graph_from_lcf(2 * n, c(5, -5), n), make_full_bipartite_graph(side, side),
    make_bipartite_graph(rep(0:1, each = n), c(t(el) + c(0, n))), make_from_prufer(order),
    graph_from_isomorphism_class(4, 7), make_(ring(34), with_vertex_(kind = 1), simplified()),
    sample_(gnm(n, m), without_loops()), sample_gnm(n, m), sample_grg(n, 1.5 / side),
    sample_smallworld(1, n, 3, 0.1), sample_islands(4, few, 5 / few, 3), sample_pa_age(n, 1, -1),
    sample_sbm(2 * n, chances, c(n, n)), sample_bipartite(n, n, p = 3 / n),
    sample_hierarchical_sbm(10 * few, 10, c(0.5, 0.5), matrix(0.5, 2, 2), 0.1 / few),
    sample_fitness(m, degrees), sample_fitness_pl(n, m, 2.5), sample_k_regular(n, 4),
    sample_forestfire(n, 0.2), sample_dot_product(matrix(0.1, 2, few)), sample_seq(1, 10 * n, n),
    sample_dirichlet(n, 1:3), sample_correlated_gnp(g, 0.8), sample_degseq(degrees, method = "vl"),
    sample_correlated_gnp_pair(n, 0.8, 10 / n), rewire(g, keeping_degseq(niter = m)),
    rewire(g, each_edge(0.2)), sample_hrg(fitted), sample_last_cit(n, agebins = 3),
    sample_cit_cit_types(n, pref = matrix(1)), sample_chung_lu(degrees / 4), make_circulant(n, 1:3),
    sample_bipartite_gnp(n, n, 3 / n), sample_bipartite_gnm(n, n, m), make_turan(few, 3),
    make_full_multipartite(rep(side, 3)), realize_bipartite_degseq(degrees, degrees)
  )
)

conversion <- c(
  each("as_adj_list as_adj_edge_list as_adjacency_matrix as_edgelist laplacian_matrix
    stochastic_matrix", g),
  each("as_adj_list as_adjacency_matrix as_edgelist as_data_frame as_long_data_frame as.directed
    print summary print_all upgrade_graph graph_id V E", a),
  lapply(formats, function(format) bquote(read_graph(files[[.(format)]], .(format)))),
  # Each format gets what it can hold, so that nothing needs a warning.
  lapply(c("graphml", "dot"), function(format) bquote(write_graph(a, out, .(format)))),
  quote(write_graph(a, out, "gml", id = seq_len(vcount(a)))),
  lapply(c("ncol", "lgl", "pajek"), function(format) bquote(write_graph(named, out, .(format)))),
  lapply(c("edgelist", "leda"), function(format) bquote(write_graph(d, out, .(format)))),
  expression(
    graph_from_edgelist(el), graph_from_data_frame(edge_table, vertices = vertex_table),
    graph_from_adjacency_matrix(dense), graph_from_adjacency_matrix(sparse, "undirected"),
    graph_from_adj_list(neighbor_lists), as_adjacency_matrix(h, sparse = FALSE),
    as_biadjacency_matrix(small_two_mode), graph_from_biadjacency_matrix(incidence), as_graphnel(h),
    graph_from_graphnel(nel), as.undirected(d), to_prufer(tree), as.igraph(fitted), print(vs),
    print(es), print(parts), export_pajek(nested, k, out)
  )
)

selection <- c(
  each("vcount ecount gorder gsize is_directed is_igraph is_named is_weighted is_bipartite
    edge_attr_names vertex_attr_names graph_attr_names edge.attributes vertex.attributes
    graph.attributes edge_attr vertex_attr graph_attr", a),
  each("neighbors incident subcomponent", a, "v7"),
  each("adjacent_vertices incident_edges ends get.edges head_of tail_of", a, half),
  each("as_ids rev unique", vs),
  each("as_ids rev unique", es),
  each("c union intersection difference", vs, V(a)[1:20]),
  expression(
    are_adjacent(a, "v1", "v2"), get_edge_ids(g, el), V(a)[half], V(a)[kind == 2], V(a)$kind,
    E(a)[weight > 5], E(a)$weight, V(a)[.nei(half)], E(a)[.inc(half)], E(d)[.from(half)],
    E(d)[.to(half)], V(d)[.innei(1)], V(d)[.outnei(1)], E(g)[half %--% 1], E(d)[half %->% 1],
    E(d)[half %<-% 1], g[1, 2], g[1, ], g[half, half], g[[1]], a$title, vs[[1:3]],
    for (i in 1:30) V(a)[i]$kind <- 1, for (i in 1:30) E(a)[i]$weight <- 1,
    for (i in 1:30) V(a)$kind[i] <- 1, for (i in 1:30) g[i, i + 1] <- TRUE,
    for (v in V(g)[1:30]) degree(g, v), lapply(V(a), identity), V(a)$x <- kinds, E(a)$x <- lengths,
    vertex_attr(a, "x") <- kinds, edge_attr(a, "x") <- lengths, graph_attr(a, "x") <- 1,
    vertex.attributes(a) <- list(x = kinds), edge.attributes(a) <- list(x = lengths),
    graph.attributes(a) <- list(x = 1), set_vertex_attr(a, "kind", half, 1),
    set_edge_attr(a, "weight", half, 1), set_graph_attr(a, "x", 1), delete_edge_attr(a, "note"),
    delete_vertex_attr(a, "kind"), delete_graph_attr(a, "title"), identical_graphs(a, a),
    set_vertex_attrs(a, x = kinds, y = 1), invalidate_cache(g)
  )
)

transformation <- c(
  each("delete_vertices delete_edges induced_subgraph subgraph subgraph.edges", a, half),
  each("union intersection difference %u% %s% %m%", a, named_shuffled),
  each("union intersection difference disjoint_union %du%", g, shuffled),
  each("compose %c%", h, h),
  each("any_loop any_multiple is_simple which_loop which_multiple count_multiple simplify
    simplify_and_colorize curve_multiple count_loops", doubled),
  each("complementer make_line_graph make_ego_graph", h),
  expression(
    add_edges(a, 1:10), add_vertices(a, 3), a + vertices("x", "y"), g + edge(1, 2),
    g + edges(1:4), g + path(1:4), g - vertex(1), permute(a, order), contract(a, kinds),
    contract(a, (order + 1) %/% 2, list(kind = "sum", "first")), connect(h, 2), reverse_edges(d),
    simplify(doubled, edge.attr.comb = list(weight = "mean", note = "first")),
    simplify(doubled, edge.attr.comb = list(weight = function(x) x[[1]], "concat")),
    decompose(pieces), unfold_tree(g, roots = 1), bipartite_projection(two_mode),
    bipartite_projection_size(two_mode), bipartite_mapping(two_mode), largest_component(pieces),
    transitive_closure(hd)
  )
)

measures <- c(
  each("degree degree_distribution edge_density assortativity_degree centr_degree centr_eigen
    coreness count_triangles eigen_centrality knn page_rank transitivity triangles components
    count_components is_connected component_distribution articulation_points bridges girth
    biconnected_components ego ego_size neighborhood mst sample_spanning_tree is_tree local_scan
    greedy_vertex_coloring is_chordal max_cardinality centr_degree_tmax centr_betw_tmax
    centr_clo_tmax centr_eigen_tmax constraint spectrum is_complete is_biconnected is_forest
    is_acyclic find_cycle mean_degree max_degree", g),
  each("strength diversity knn page_rank eigen_centrality mst ego", a),
  each("reciprocity dyad_census triad_census which_mutual page_rank hub_score authority_score
    feedback_arc_set hits_scores count_reachable", d),
  each("is_dag topo_sort alpha_centrality", dag),
  each("has_eulerian_cycle has_eulerian_path eulerian_cycle eulerian_path", ring),
  each("betweenness edge_betweenness closeness harmonic_centrality centr_betw centr_clo diameter
    get_diameter farthest_vertices eccentricity radius distances distance_table mean_distance
    global_efficiency local_efficiency average_local_efficiency bibcoupling cocitation similarity
    subgraph_centrality graph_center", h),
  each("betweenness edge_betweenness closeness diameter distances mean_distance", hw),
  each("shortest_paths all_shortest_paths distances bfs dfs", g, 1),
  each("shortest_paths all_shortest_paths distances", a, 1),
  each("random_walk random_edge_walk", g, 1, m),
  each("embed_adjacency_matrix embed_laplacian_matrix", h, 3),
  expression(
    shortest_paths(g, 1, 2), shortest_paths(g, 1, output = "both"), ego(h, 2),
    all_simple_paths(k, 1, cutoff = 5), components(d, "strong"), dominator_tree(d, el[1, 1]),
    transitivity(g, "local"), transitivity(a, "barrat"), power_centrality(h, exponent = 0.01),
    assortativity(g, kinds), assortativity_nominal(g, kinds), centralize(degrees, 1e9),
    scan_stat(list(h, h, h)), sir(h, 1, 1, 10), time_bins(outbreaks), fit_power_law(degrees),
    running_mean(lengths, 5), dim_select(lengths[seq_len(few)]), convex_hull(xy),
    k_shortest_paths(g, 1, 2, k = 5), simple_cycles(kd), feedback_vertex_set(kd),
    voronoi_cells(g, 1:5), betweenness(h, cutoff = 2), closeness(h, cutoff = 2)
  )
)

searches <- c(
  each("cliques max_cliques count_max_cliques largest_cliques clique_num clique_size_counts
    weighted_cliques largest_weighted_cliques weighted_clique_num motifs count_motifs
    sample_motifs min_cut adhesion edge_connectivity cohesion vertex_connectivity", h),
  each("ivs largest_ivs ivs_size maximal_ivs cohesive_blocks min_separators min_st_separators", k),
  each("max_flow min_cut edge_disjoint_paths vertex_disjoint_paths", g, 3, 9),
  each("st_cuts st_min_cuts", kd, edge_lists$k[1, 1], edge_lists$k[1, 2]),
  each("is_separator is_min_separator is_clique is_ivs", g, 1:3),
  each("blocks hierarchy max_cohesion parent cohesion", nested),
  each("is_matching is_max_matching", two_mode, matched),
  each("automorphisms automorphism_group canonical_permutation", g),
  each("isomorphic is_isomorphic_to graph.isomorphic.bliss", g, shuffled),
  each("count_isomorphisms isomorphisms graph.isomorphic.vf2 graph.count.isomorphisms.vf2
    graph.get.isomorphisms.vf2", k, k),
  each("graph.subisomorphic.vf2 graph.count.subisomorphisms.vf2 graph.get.subisomorphisms.vf2", k,
       path3),
  each("subgraph_isomorphic is_subgraph_isomorphic_to count_subgraph_isomorphisms
    subgraph_isomorphisms graph.subisomorphic.lad", path3, k),
  expression(
    graphs_from_cohesive_blocks(nested, k), max_bipartite_match(two_mode), isomorphism_class(path3),
    match_vertices(dense[1:30, 1:30], dense[1:30, 1:30], 10, diag(20), 10)
  )
)

communities <- c(
  each("cluster_louvain cluster_label_prop", g),
  each("cluster_fast_greedy cluster_infomap cluster_walktrap cluster_leading_eigen", h),
  each("cluster_edge_betweenness cluster_spinglass fit_hrg consensus_tree
    predict_edges cluster_optimal", k),
  each("graphlet_basis graphlets", kw),
  each("membership sizes communities groups length modularity", parts),
  each("algorithm is_hierarchical merges as.dendrogram as.hclust", merged),
  each("compare split_join_distance", kinds, rev(kinds)),
  expression(
    cluster_leiden(g, "modularity"), cluster_fluid_communities(h, 3), make_clusters(g, kinds),
    modularity(g, kinds), modularity_matrix(h, rep(1, few)), crossing(parts, g), cut_at(merged, 5),
    code_len(coded), as_membership(kinds), hrg_tree(fitted), graphlet_proj(kw, cliques = pair)
  )
)

pictures <- c(
  each("layout_as_star layout_as_tree layout_in_circle layout_on_grid layout_on_sphere
    layout_randomly layout_with_fr", g),
  each("layout_nicely layout_with_fr layout_with_kk layout_with_drl layout_with_graphopt
    layout_with_lgl layout_with_mds layout_with_sugiyama plot", h),
  each("layout_with_dh layout_with_gem layout_components", k),
  each("layout_ add_layout_", g, in_circle(), normalize()),
  each("categorical_pal diverging_pal sequential_pal r_pal", 7),
  expression(
    layout_as_bipartite(small_two_mode), norm_coords(xy), plot(g, layout = xy), plot(parts, g,
      layout = xy
    ),
    merge_coords(list(h, h), list(xy[seq_len(few), ], xy[seq_len(few), ])),
    plot_dendrogram(merged, "hclust"), align_layout(g, xy),
    plot_hierarchy(nested), shapes(), add_shape("dot"), shape_noplot(xy, NULL, NULL),
    shape_noclip(cbind(xy, xy), el, NULL, "both"), igraph_opt("print.full"), igraph_options(),
    with_igraph_opt(list(print.full = TRUE), 1)
  )
)

# These only describe work for `make_()`, `sample_()` or `layout_()`.
specifications <- each("as_bipartite as_star as_tree asym_pref atlas bipartite bipartite_graph
  chordal_ring cit_cit_types cit_types de_bruijn_graph degseq directed_graph dot_product empty_graph
  from_adjacency from_data_frame from_edgelist from_incidence_matrix from_literal from_prufer
  full_bipartite_graph full_citation_graph full_graph gnp grg growing hierarchical_sbm kautz_graph
  last_cit lattice line_graph nicely on_grid on_sphere pa pa_age pref randomly sbm smallworld star
  traits traits_callaway tree undirected_graph with_dh with_drl with_edge_ with_fr with_gem
  with_graph_ with_graphopt with_kk with_lgl with_mds with_sugiyama without_attr without_multiples
  component_wise chung_lu bipartite_gnp bipartite_gnm circulant full_multipartite turan wheel")

calls <- c(
  construction, conversion, selection, transformation, measures, searches, communities, pictures,
  specifications
)
if (!requireNamespace("graph", quietly = TRUE)) {
  calls <- Filter(function(call) !any(grepl("graphnel", all.names(call))), calls)
}
