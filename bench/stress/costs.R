# What the help pages say of the time that each function takes. Any other is nearly linear.

quadratic <- words("
  betweenness edge_betweenness closeness harmonic_centrality centr_betw centr_clo distances
  distance_table distances_within mean_distance eccentricity radius graph_center diameter
  get_diameter farthest_vertices global_efficiency convergence_degree convergence_field_size
  estimate_betweenness estimate_closeness estimate_edge_betweenness similarity cocitation
  bibcoupling bipartite_projection bipartite_projection_size complementer compose %c% connect
  make_line_graph transitive_closure modularity_matrix as_biadjacency_matrix as_incidence_matrix
  temporal_betweenness temporal_closeness temporal_reach earliest_arrival latest_departure
  shortest_paths sample_correlated_gnp automorphism_group graphlet_basis layout_components
  layout_with_dh layout_with_graphopt layout_with_kk k_shortest_paths
")

cubic <- words("
  cluster_edge_betweenness cluster_walktrap cluster_spinglass subgraph_centrality local_efficiency
  average_local_efficiency layout_with_gem layout_with_mds gomory_hu_tree motifs count_motifs
  sample_motifs fit_hrg alpha_centrality power_centrality bonpow
")

# The answer itself may be exponentially large, or the problem is NP-hard.
exponential <- words("
  all_simple_paths all_shortest_paths simple_cycles cluster_optimal ivs max_ivs largest_ivs
  independence_number stCuts stMincuts min_separators min_st_separators cohesive_blocks
  feedback_vertex_set isomorphisms subgraph_isomorphisms count_subgraph_isomorphisms
  is_subgraph_isomorphic_to
")

eigenvectors <- words("
  eigen_centrality evcent centr_eigen katz_centrality hits_scores hub_score authority_score spectrum
  embed_adjacency_matrix embed_laplacian_matrix cluster_leading_eigen
")
long_chains <- c("path", "directed_path")

# Where a page names a shape on which the function is slower.
slow_shapes <- list(
  list(eigenvectors, long_chains, 3),
  list("embed_laplacian_matrix", "wheel", 3),
  list("cluster_leading_eigen", c("wheel", "zero_weights", "wide_weights"), 3),
  list(words("cluster_label_prop cluster_fluid_communities sample_spanning_tree layout_with_lgl"),
       long_chains, 2),
  list(words("edge_connectivity adhesion min_cut"), "parallel_edges", 2),
  list("layout_as_bipartite", "wheel", 2),
  # These are linear only above 10,000 and 1,000 vertices.
  list("graph_summary", long_chains, 2),
  list("layout_with_stress", "wide_weights", 2)
)

# The power of the graph's size with which the time may grow.
power_of <- function(call, shape) {
  name <- name_of(call)
  for (slow in slow_shapes) if (name %in% slow[[1]] && shape %in% slow[[2]]) return(slow[[3]])
  writes_matrix <- name == "write_graph" && "adjacency" %in% as.character(call)
  1 + (name %in% quadratic || writes_matrix) + 2 * (name %in% cubic)
}
