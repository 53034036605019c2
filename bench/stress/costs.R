# What the help pages say of the time that each function takes. Any other is linear.

quadratic <- words("
  betweenness edge_betweenness closeness harmonic_centrality centr_betw centr_clo distances
  distance_table distances_within mean_distance eccentricity radius graph_center diameter
  get_diameter farthest_vertices global_efficiency convergence_degree convergence_field_size
  estimate_betweenness estimate_closeness estimate_edge_betweenness similarity cocitation
  bibcoupling bipartite_projection bipartite_projection_size complementer compose %c% connect
  make_line_graph transitive_closure modularity_matrix as_biadjacency_matrix as_incidence_matrix
  temporal_betweenness temporal_closeness temporal_reach earliest_arrival latest_departure
  shortest_paths sample_correlated_gnp
")

cubic <- words("
  cluster_edge_betweenness cluster_walktrap cluster_spinglass subgraph_centrality local_efficiency
  average_local_efficiency layout_with_dh layout_with_gem layout_with_graphopt layout_with_kk
  layout_with_mds gomory_hu_tree motifs count_motifs sample_motifs fit_hrg
")

# The answer itself may be exponentially large, or the problem is NP-hard.
exponential <- words("
  all_simple_paths all_shortest_paths simple_cycles cluster_optimal ivs max_ivs largest_ivs
  independence_number stCuts stMincuts min_separators min_st_separators cohesive_blocks
  feedback_vertex_set isomorphisms subgraph_isomorphisms count_subgraph_isomorphisms
  is_subgraph_isomorphic_to
")

power_of <- function(name) 1 + (name %in% quadratic) + 2 * (name %in% cubic)

excused_shapes <- function(name) NULL
