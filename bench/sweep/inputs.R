# What the calls of the sweep work on. Each package makes its own from the same edges.
#
#   g   simple, connected and undirected, with `n` vertices and `m` edges; for linear work
#   h   the same with fewer vertices, for quadratic and cubic work
#   k   the same with very few, for exponential work
#   d, hd, kd   those three with directions
#   a   `g` with names, weights and other attributes

g <- graph_from_edgelist(edge_lists$g, directed = FALSE)
h <- graph_from_edgelist(edge_lists$h, directed = FALSE)
k <- graph_from_edgelist(edge_lists$k, directed = FALSE)
d <- graph_from_edgelist(edge_lists$g)
hd <- graph_from_edgelist(edge_lists$h)
kd <- graph_from_edgelist(edge_lists$k)
el <- edge_lists$g
n <- vcount(g)
m <- ecount(g)
few <- vcount(h)
side <- floor(sqrt(n))
set.seed(1)
labels <- paste0("v", seq_len(n))
lengths <- runif(m, 1, 10)
kinds <- sample(3, n, TRUE)
order <- sample(n)
half <- order[seq_len(n / 2)]
xy <- matrix(runif(2 * n), n)
named <- set_edge_attr(set_vertex_attr(g, "name", value = labels), "weight", value = lengths)
a <- set_edge_attr(set_vertex_attr(named, "kind", value = kinds), "note", value = rep("x", m))
a <- set_graph_attr(a, "title", "a")
hw <- set_edge_attr(h, "weight", value = lengths[seq_len(ecount(h))])
kw <- set_edge_attr(k, "weight", value = lengths[seq_len(ecount(k))])
doubled <- add_edges(a, t(el), weight = lengths, note = "y")
shuffled <- permute(g, order)
named_shuffled <- permute(a, order)
pieces <- delete_edges(g, seq_len(m)[-seq_len(n / 3)])
ring <- make_ring(n)
tree <- make_tree(n, 3, "undirected")
dag <- graph_from_edgelist(t(apply(el, 1, sort)))
two_mode <- make_bipartite_graph(rep(0:1, each = n), c(t(el) + c(0, n)))
small_two_mode <- make_bipartite_graph(rep(0:1, each = few), c(t(edge_lists$h) + c(0, few)))
matched <- max_bipartite_match(two_mode)$matching
incidence <- as_incidence_matrix(small_two_mode)
dense <- as_adjacency_matrix(h, sparse = FALSE)
sparse <- as_adjacency_matrix(g)
edge_table <- as_data_frame(a)
vertex_table <- as_data_frame(a, "vertices")
neighbor_lists <- lapply(as_adj_list(d, "out"), as.integer)
degrees <- degree(g)
parts <- make_clusters(g, kinds)
merged <- cluster_fast_greedy(h)
coded <- cluster_infomap(h)
nested <- cohesive_blocks(k)
fitted <- fit_hrg(k, steps = 1000)
outbreaks <- sir(h, 1, 1, 10)
nel <- if (requireNamespace("graph", quietly = TRUE)) as_graphnel(h)
vs <- V(a)[half]
es <- E(a)[half]
pair <- list(as.double(edge_lists$k[1, ]))
path3 <- make_ring(3, circular = FALSE)
chances <- matrix(c(8, 2, 2, 8) / n / 2, 2)
files <- vapply(formats, function(format) {
  file <- tempfile()
  # igraph 2.3.4 writes GML only when it is given the ids.
  do.call(write_graph, c(list(a, file, format), if (format == "gml") list(id = seq_len(vcount(a)))))
  file
}, "")
out <- tempfile()
