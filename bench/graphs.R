# The benchmark's graphs, as two-column matrices of ids. Each is made when first used.

# Endpoints are drawn with chance (rank + 5)^-0.7, a random spanning tree makes the graph
# connected, and ids and rows are shuffled.
skewed_edges <- function(n, m) {
  drawn <- sample.int(n, 2 * (m - n + 1), replace = TRUE, prob = (seq_len(n) + 5)^-0.7)
  child <- 2:n
  tree <- cbind(child, ceiling(runif(n - 1) * (child - 1)), deparse.level = 0)
  edges <- rbind(matrix(drawn, ncol = 2), tree)
  matrix(sample.int(n)[edges], ncol = 2)[sample.int(m), ]
}

# A square lattice with a fifth of its edges removed. Each of the rest points a random way, and
# ids and rows are shuffled.
road_edges <- function(side) {
  ids <- matrix(sample.int(side^2), side)
  edges <- rbind(
    cbind(c(ids[-side, ]), c(ids[-1, ])),
    cbind(c(ids[, -side]), c(ids[, -1]))
  )
  randomly_directed(edges)[sample.int(nrow(edges), 0.8 * nrow(edges)), ]
}

randomly_directed <- function(edges) {
  flipped <- runif(nrow(edges)) < 0.5
  edges[flipped, ] <- edges[flipped, 2:1]
  edges
}

# Some libraries, ours too, remember that a graph is connected, and would not search it again.
with_stray_edge <- function(edges) rbind(edges, max(edges) + 1:2)

paley_graph <- function(prime) {
  squares <- unique(seq_len(prime - 1)^2 %% prime)
  edgewise::make_circulant(prime, squares[squares < prime / 2])
}

# The cells of a random Latin square, joined if they share a row, a column or a symbol. Such a
# graph has no symmetry to prune a search with.
latin_square_graph <- function(side) {
  square <- matrix(0, side, side)
  for (row in seq_len(side)) {
    is_free <- t(apply(square, 2, function(column) !seq_len(side) %in% column))
    worths <- is_free * (side + runif(side^2))
    options <- edgewise::graph_from_biadjacency_matrix(worths, weighted = TRUE)
    square[row, ] <- edgewise::max_bipartite_match(options)$matching[seq_len(side)] - side
  }
  share <- function(x) outer(c(x), c(x), "==")
  joined <- share(row(square)) | share(col(square)) | share(square)
  edgewise::graph_from_adjacency_matrix(joined, "undirected", diag = FALSE)
}

# Points in 25 clusters and 30 dimensions of falling variance, like cells' principal components.
clustered_points <- function(n) {
  centers <- matrix(rnorm(25 * 30, sd = 1.2), 25)
  centers[sample(25, n, TRUE), ] + matrix(rnorm(n * 30), n) %*% diag(0.93^(0:29))
}

lengths_for <- function(edges) seeded(runif(nrow(edges), 1, 10))

seeded <- function(value) {
  set.seed(1)
  value
}

delayedAssign("large", seeded(skewed_edges(shrunk(5e5), shrunk(5e6))))
delayedAssign("medium", seeded(skewed_edges(shrunk(1e4), shrunk(5e4))))
delayedAssign("modest", seeded(skewed_edges(2000, 1e4)))
delayedAssign("modest_road", seeded(road_edges(45)))
delayedAssign("large_road", seeded(road_edges(shrunk(700, 1 / 2))))
delayedAssign("medium_road", seeded(road_edges(shrunk(100, 1 / 2))))

edge_list_file <- function(edges) {
  file <- file.path(tempdir(), sprintf("edges-%.0f.txt", nrow(edges)))
  if (!file.exists(file)) {
    data.table::fwrite(as.data.frame(edges - 1L), file, sep = " ", col.names = FALSE)
  }
  file
}

delayedAssign("large_file", edge_list_file(large))

# A million edges with a number and a word each, between vertices with a name and a number.
attributed <- quote({
  edges <- seeded(skewed_edges(shrunk(1e5), shrunk(1e6)))
  g <- graph_from_edgelist(edges)
  g <- set_vertex_attr(g, "name", value = paste0("v", seq_len(vcount(g))))
  g <- set_vertex_attr(g, "age", value = seeded(sample(90, vcount(g), TRUE)))
  g <- set_edge_attr(g, "weight", value = round(lengths_for(edges), 6))
  g <- set_edge_attr(g, "kind", value = seeded(sample(c("call", "mail", "visit"), ecount(g), TRUE)))
})

# Those of bench/peers/networks.py.
real_network <- function(name) {
  edges <- read.csv(file.path("target", "networks", paste0(name, ".csv")))
  if (is_smoke) edges[edges$from <= 3000 & edges$to <= 3000, ] else edges
}
