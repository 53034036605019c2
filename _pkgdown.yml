# docs/ holds the pages for maintainers.
destination: target/site

template:
  bootstrap: 5

articles:
- title: Guides
  navbar: ~
  contents: [edgewise, graphs, files, analysis, time, plotting, from-igraph, large-graphs]

reference:
- title: Making graphs
  contents:
  - make_graph
  - graph_from_literal
  - graph_from_data_frame
  - graph_from_edgelist
  - graph_from_points
  - as_adj_list
  - as_adjacency_matrix
  - make_bipartite_graph
  - make_ring
  - make_lattice
  - make_full_graph
  - make_chordal_ring
  - make_de_bruijn_graph
  - graph_from_atlas
  - realize_degseq
  - make_
- title: Random graphs and processes
  contents:
  - starts_with("sample_")
  - rewire
  - null_model_test
  - random_walk
  - sir
- title: Vertices, edges and attributes
  contents:
  - vcount
  - V
  - sequence-indexing
  - dot-data
  - graph-indexing
  - vertex_attr
  - graph_attr
  - neighbors
  - ends
  - which_loop
  - identical_graphs
  - print.edgewise_graph
- title: Changing graphs
  contents:
  - add_edges
  - graph-arithmetic
  - induced_subgraph
  - simplify
  - attribute-combination
  - as_directed
  - permute
  - union
  - stack_graphs
  - complementer
- title: Files
  contents:
  - read_graph
  - write_graph
  - graph_from_file
  - graph_from_graphdb
  - netzschleuder_search
- title: Paths and connectivity
  contents:
  - has_concept("path functions")
  - has_concept("connectivity functions")
  - bfs
- title: Cycles and trees
  contents:
  - has_concept("cycle functions")
  - has_concept("tree functions")
  - is_chordal
  - is_planar
- title: Centrality
  contents:
  - degree
  - has_concept("centrality measures")
- title: Structure
  contents:
  - has_concept("structure measures")
  - has_concept("spectral functions")
  - fit_power_law
  - running_mean
- title: Communities
  contents:
  - communities
  - starts_with("cluster_")
  - modularity
  - compare
  - merges
  - fit_hrg
  - graphlets
- title: Flows, cuts and matchings
  contents:
  - has_concept("flows and cuts")
  - has_concept("matchings and two-sided graphs")
- title: Cliques, motifs and isomorphism
  contents:
  - has_concept("cliques and colours")
  - has_concept("motifs and isomorphism")
- title: Time
  contents:
  - temporal-networks
  - graph_at
  - graph_from_waves
  - merge_contacts
  - collapse_time
  - over_time
  - earliest_arrival
  - temporal_closeness
  - inter_event_times
  - temporal_motifs
  - temporal_epidemic
  - summary.edgewise_epidemic
  - cluster_multislice
  - shuffle_times
  - fit_attachment
  - as.PAFit_net
- title: Pictures
  contents:
  - starts_with("plot")
  - write_svg
  - shapes
  - categorical_pal
  - curve_multiple
- title: Layouts
  contents:
  - has_concept("layouts")
- title: Other packages and programs
  contents:
  - other-packages
  - as_edgewise
  - as.igraph
  - as_graphnel
  - stream_to_gephi
  - send_to_cytoscape
- title: Settings and clusters
  contents:
  - edgewise-package
  - igraph_options
  - with_cluster
