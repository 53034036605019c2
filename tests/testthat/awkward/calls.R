# An ordinary call of every export, and of the methods that users reach through R's generics.
# `server` is the address of a server that has nothing to give. Files go in the working folder.

g <- make_graph(c(1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 1, 1, 4), directed = FALSE) |>
  set_vertex_attrs(name = letters[1:6], type = rep(c(FALSE, TRUE), 3)) |>
  set_edge_attr("weight", value = c(2, 1, 3, 1, 2, 4, 1)) |>
  set_edge_attr("time", value = 1:7) |>
  set_graph_attr("title", "a ring with a chord")
dag <- as_directed(g, "acyclic")
binary <- make_tree(7)
cycle <- make_ring(6)
grown <- sample_growth(100, 2)
found <- cluster_fast_greedy(g)
nested <- cohesive_blocks(g)
model <- fit_hrg(g, steps = 100)
outbreaks <- sir(g, 1, 1, 5)
epidemic <- temporal_epidemic(g, 0.5, runs = 5, infectious = 3)
persistent <- cluster_multislice(g, 3)
xy <- layout_in_circle(g)
square <- as_adjacency_matrix(g, sparse = FALSE)
chances <- matrix(0.5, 2, 2)
write_graph(g, "in.graphml")
write_graph(cycle, "in.graphdb", "graphdb")
writeLines(c("1 2 5", "2 3 6"), "in.txt")
writeLines(c("0 1", "1 0"), "in.matrix")

# The value of an argument that has no default, unless a call below says otherwise.
usual <- alist(
  A = square, B = square, C = chances, adjlist = list(2, 1), adjmatrix = square, aging.exp = -1,
  alpha = 1:3, angle = 30, beta = 1, binwidth = 2, block.sizes = c(3, 3), blocks = nested,
  candidate = 1:2, cliques = list(1:2), comm1 = found, comm2 = found, communities = found,
  corr = 0.5, cutoff = 2, d = data.frame(1:2, 2:3), data = xy, degrees1 = 1:2, degrees2 = 1:2,
  dim = 2, edge.color1 = NULL, edge.color2 = NULL, edges = 1:2, eids = 1:2, el = cbind(1:2, 2:3),
  es = 1:2, exponent.out = 2.5, file = "out", file_name = "out", fitness.out = 1:6, from = 1,
  fw.prob = 0.2, g = g, g1 = g, g2 = g, gamma = 1, generators = 1:2, graph = g, graph.us = g,
  graph1 = g, graph2 = g, graphs = list(g, g), groups = list(1:2), high = 9, hrg = model, id = 1,
  incidence = square, islands.n = 2, islands.pin = 0.5, islands.size = 3, k = 2, layout = xy,
  layouts = list(xy, xy), length = 2, low = 1, m = 2, mapping = c(1, 1, 2, 2, 3, 3),
  matching = c(2, 1, 4, 3, 6, 5), n = 6, n.inter = 1, n1 = 2, n2 = 3, name = "weight", nei = 1,
  net_object = g, no = 2, no.of.communities = 2, no.of.edges = 4, no.of.nodes = 6, nodes = 6,
  normalized = FALSE, number = 2, nv = 1, object = g, old.graph = g, order = 2,
  out.deg = c(2, 2, 2), out.weights = rep(1, 6), p = 0.5, p.or.m = 0.5, pa.exp = 1,
  pattern = cycle, permutation = 6:1, pref.matrix = chances, prob = 0.5, prufer = 1:2, r = 2,
  radius = 0.5, rho = c(0.5, 0.5), root = 1, roots = 1, scores = 1:3, seq = V(g), shape = "dot",
  shifts = 2, size = 3, source = 1, start = 1, steps = 3, sv = 4:1, target = 3, time = 3, to = 3,
  types = 2, v = 1, v1 = 1, v2 = 2, value = 1, values = 1:6, vecs = chances, vertex.color1 = NULL,
  vertex.color2 = NULL, vids = 1:3, vp = 1:2, w = matrix(2), width = 3, window = 2,
  with = each_edge(0.5), x = g, y = g
)

# Each call is filled up from `usual`. Arguments that it names are made awkward too.
each <- function(.names, ...) {
  arguments <- as.list(substitute(list(...)))[-1]
  lapply(strsplit(trimws(.names), "\\s+")[[1]], \(name) as.call(c(as.name(name), arguments)))
}

exports <- c(
  expression(
    temporal_epidemic(transmission = 0.5, runs = 3), gamma_duration(mean = 2),
    transmission_tree(x = epidemic), temporal_motifs(delta = 3), merge_contacts(max_gap = 1),
    graph_from_waves(waves = list(cycle, cycle)), cluster_multislice(width = 3),
    community_events(x = persistent), graph_slices(width = 3)
  ),
  each("power_centrality bonpow", exponent = 0.1),
  each("edge_disjoint_paths vertex_disjoint_paths", source = 1, target = 3),
  each("topo_sort dominator_tree", graph = dag),
  each("stack_graphs", g, g),
  each("eulerian_cycle", graph = cycle),
  each("to_prufer", graph = binary),
  each("isomorphism_class", v = 1:3),
  each("count_subgraph_isomorphisms subgraph_isomorphisms is_subgraph_isomorphic_to", target = g,
       induced = FALSE, domains = NULL, time.limit = Inf, vertex.color1 = NULL),
  each("graph.subisomorphic.lad", target = g),
  each("is_isomorphic_to count_isomorphisms isomorphisms", edge.color1 = NULL, sh = "f"),
  each("make_bipartite_graph", types = 0:1),
  each("assortativity_nominal", types = rep(1:2, 3)),
  each("as_membership groups communities", x = 1:3),
  each("modularity", membership = 1:6, weights = NULL, resolution = 1, directed = TRUE),
  each("delete_vertex_attr", name = "type"),
  each("delete_graph_attr", name = "title"),
  each("vertex.attributes<- edge.attributes<- graph.attributes<-", value = list(a = 1)),
  each("set_vertex_attrs add_edges add_vertices", a = 1),
  each("consensus_tree predict_edges", hrg = model, start = TRUE, num.samples = 5),
  each("union intersection difference disjoint_union graph.union graph.difference
    graph.intersection", g, g),
  each("union intersection", g, g, byname = "auto"),
  each("union intersection difference", V(g), V(g)),
  each("as_incidence_matrix layout.circle layout.kamada.kawai layout.lgl layout.random
    layout.sphere layout.fruchterman.reingold layout.reingold.tilford", g),
  each("sample_hierarchical_sbm", n = 8),
  each("make_lattice", dimvector = 2:3),
  each("make_lattice", length = 2, dim = 2),
  each("make_empty_graph", n = 3),
  each("running_mean", v = 1:4),
  each("make_ graph_ sample_", ring(4), with_vertex_(a = 1)),
  each("shape_noclip shape_noplot", coords = cbind(xy, xy), params = NULL),
  expression(
    as_newick(x = found), plot_dendrogram(x = found), time_bins(x = outbreaks),
    hrg(graph = binary, prob = rep(0.5, 3)), fit_power_law(x = 1:20), fit_attachment(graph = grown),
    match_vertices(start = diag(4), iteration = 2), min_cost_flow(source = 1, target = 3),
    null_model_test(statistic = ecount, n = 3), over_time(f = ecount, width = 3),
    sample_lfr(n = 100),
    graph_from_graphnel(graphNEL = as_graphnel(g)), graph_from_incidence_matrix(square),
    layout_(layout = in_circle()), add_layout_(graph = g, in_circle()), igraph_opt(x = "print.id"),
    layout_modifier(id = "a", apply = identity), with_igraph_opt(options = list(a = 1), code = 1),
    `V<-`(value = `$<-`(V(g), "a", 1)), `E<-`(value = `$<-`(E(g), "a", 1)), with_cluster(expr = 1),
    graph_from_points(x = xy, k = 2, radius = 9, exact = FALSE),
    graph_from_literal("a", "b"), graph_from_graphdb(url = "in.graphdb", base = "."),
    read_graph(file = "in.graphml", index = 0, encoding = NULL), graph_from_file("in.txt"),
    write_graph(file = "out.gz", compresslevel = 1), as_edgewise(x = square, type = NULL),
    stream_to_gephi(url = server), send_to_cytoscape(url = server), netzschleuder_search("a")
  )
)

with_nulls <- function(call, names) as.call(c(as.list(call), sapply(names, function(name) NULL)))

methods <- c(
  each("print summary plot as.data.frame", epidemic), each("print plot as.data.frame", persistent),
  each("+ - *", g, 2),
  each("[ [[", V(g), 1),
  each("[ [[", E(g), 1),
  each("[ [[", g, 1, 2),
  each("[ [[", found, 1),
  each("print summary format str length t as.list as.matrix as.data.frame plot", g),
  each("rep", g, n = 2, mark = TRUE),
  expression(
    g + vertices("x", a = 1), g[from = 1, to = 2, attr = "weight", edges = FALSE, sparse = TRUE],
    `[<-`(g, 1, 2, attr = "weight", value = 1), `[<-`(V(g), 1, value = 2),
    print(g, full = TRUE, names = TRUE, max.lines = 3, id = TRUE, vertex.attributes = TRUE),
    print(V(g), full = TRUE, id = TRUE), print(model, type = "tree", level = 2),
    all.equal(g, g), plot(found, g), plot(nested, g), quantile(outbreaks, "NI", 0.5),
    as.hclust(found, use.modularity = FALSE), as.dendrogram(found, hang = -1)
  ),
  with_nulls(quote(plot(dag, layout = xy)), grep(
    "^layout$|family$", edgewise:::known_arguments, value = TRUE, invert = TRUE
  )),
  with_nulls(quote(read_graph("in.txt")), c(
    "ids", "n", "directed", "from", "to", "sep", "header", "skip", "comment", "decimal", "pairs",
    "weight", "time", "end", "sheet", "vertex_id"
  )),
  with_nulls(quote(read_graph("in.txt", "ncol")), c("names", "weights", "predef")),
  with_nulls(quote(read_graph("in.matrix", "adjacency")), c("attribute", "mode", "loops")),
  with_nulls(quote(write_graph(g, "out", "gml")), c("id", "creator")),
  with_nulls(quote(write_graph(g, "out", "dimacs")), c("source", "target", "capacity")),
  with_nulls(quote(write_graph(g, "out", "pickle")), "version"),
  with_nulls(quote(write_graph(g, "out", "adjacency")), c("attribute", "names", "sep", "default"))
)

filled_up <- function(call) {
  f <- get(as.character(call[[1]]))
  if (is.primitive(f)) return(call)
  formal <- as.list(formals(f))
  call <- match.call(f, call)
  needed <- names(formal)[vapply(formal, rlang::is_missing, NA)]
  as.call(c(as.list(call), usual[intersect(setdiff(needed, names(call)), names(usual))]))
}

# These take one of two arguments.
not_filled <- expression(
  cut_at(found, no = 2), cutat(found, steps = 2), sample_bipartite(2, 3, p = 0.5)
)

# Of several names for one function, one is enough.
named <- vapply(c(exports, not_filled), function(call) as.character(call[[1]]), "")
others <- setdiff(sort(getNamespaceExports("edgewise"), method = "radix"), c(named, "%>%"))
functions <- mget(c(named, others[order(grepl(".", others, fixed = TRUE))]), inherits = TRUE)
is_new <- vapply(functions, is.function, NA) & !duplicated(functions)
others <- setdiff(names(functions)[is_new], named)
calls <- c(lapply(c(exports, lapply(others, function(name) call(name))), filled_up), methods)
calls <- c(calls, lapply(not_filled, function(call) match.call(get(call[[1]]), call)))
if (!requireNamespace("graph", quietly = TRUE)) {
  calls <- Filter(function(call) !any(grepl("graphnel", all.names(call), TRUE)), calls)
}

# These end in an error by design, or because the server has nothing.
always_refused <- c(
  ".from", ".inc", ".innei", ".nei", ".outnei", ".to", "%--%", "%->%", "%<-%", "stream_to_gephi",
  "send_to_cytoscape", "netzschleuder_search", "netzschleuder_info", "read_netzschleuder"
)

# For the entry points of the bridge that no call above gets to.
rare_calls <- expression(
  max_bipartite_match(g, weights = NA), cluster_spinglass(g, vertex = 1), degree(g, "b"),
  crossing(cluster_clique_percolation(g), g), spectrum(sample_gnm(600, 3000)), reciprocity(dag),
  reciprocity(dag, mode = "ratio"), motifs(g, callback = function(...) TRUE),
  withr::with_png("out.png", plot(sample_gnm(5000, 6000), layout = layout_randomly)),
  plot(g, vertex.size = 1),
  write_svg(make_empty_graph(1), "out.svg", vertex.shape = "raster", vertex.raster = chances),
  edgewise:::to_json(edgewise:::json_record(list(a = 1:2, b = c("x", NA))), 2),
  write_graph(g, "out.csv", vertices = "more.csv"), write_graph(g, "out.xlsx"),
  edgewise:::text_columns("in.txt"), edgewise:::rs_thread_count(),
  edgewise:::rs_allowed_threads(),
  vcount(structure(c(format = 1L, edgewise:::graph_parts(g)), class = "edgewise_graph")),
  edgewise:::rs_locality_order(edgewise:::graph_parts(g), 1:6, "all"),
  edgewise:::rs_split_range(0, 5), make_graph(c(1, 100)), fit_attachment(grown, fitness = TRUE),
  simulate(fit_attachment(grown)),
  shuffle_times(g, width = 3), temporal_reach(set_vertex_attr(g, "end", value = 5)),
  edgewise:::rs_betweenness_schedule(edgewise:::graph_parts(g), 1:6, list(mode = "in", cutoff = 9)),
  edgewise:::rs_temporal_betweenness_schedule(
    edgewise:::journey_plan(edgewise:::graph_parts(g), NULL, NULL, TRUE, TRUE)
  )
)
