# The jobs that edgewise and its peers do, and the graphs that they do them on.

same_numbers <- function(ours, theirs, g) all.equal(as.double(ours), theirs, tolerance = 1e-8)

same_groups <- function(ours, theirs, g) {
  all.equal(match(ours$membership, ours$membership), match(theirs, theirs))
}

no_worse_modularity <- function(ours, theirs, g) {
  scores <- c(modularity(g, membership(ours)), modularity(g, match(theirs, theirs)))
  if (scores[[1]] >= (1 - slack) * scores[[2]]) TRUE else paste("modularity", toString(scores))
}

job <- function(title, call, size = "large", form = "undirected", agree = same_numbers) {
  list(title = title, call = substitute(call), size = size, form = form, agree = agree)
}

jobs <- list(
  components = job("Components", components(g), form = "split", agree = same_groups),
  strong = job("Strong components", components(g, "strong"), "large", "directed", same_groups),
  steps = job("Breadth-first distances", distances(g, 1)),
  lengths = job("Weighted distances", distances(g, 1), form = "weighted"),
  page_rank = job("PageRank", page_rank(g)$vector, form = "directed"),
  coreness = job("Coreness", coreness(g)),
  clustering = job("Clustering", transitivity(g, "local", isolates = "zero")),
  louvain = job("Louvain", cluster_louvain(g), agree = no_worse_modularity),
  closeness = job("Closeness", closeness(g, normalized = TRUE), "medium"),
  betweenness = job("Betweenness", betweenness(g), "medium"),
  diameter = job("Diameter", diameter(g), "medium")
)

# Peers differ on loops, parallel edges and unreachable vertices, so the graphs have none.
simple_and_connected <- function(edges) {
  g <- graph_from_edgelist(edges, directed = FALSE)
  parts <- components(g)
  is_kept <- parts$membership == which.max(parts$csize)
  edges <- edges[!which_loop(g) & !which_multiple(g) & is_kept[edges[, 1]], ]
  matrix(cumsum(is_kept)[edges], ncol = 2)
}

families <- if (is_smoke) "road" else c("skewed", "uniform", "road", "enron", "karate")

family_edges <- function(family, size) {
  n <- shrunk(c(large = 5e5, medium = 1e4)[[size]])
  m <- n * c(large = 10, medium = 5)[[size]]
  simple_and_connected(seeded(switch(
    family,
    skewed = skewed_edges(n, m),
    uniform = matrix(sample.int(n, 2 * m, replace = TRUE), ncol = 2),
    road = road_edges(floor(sqrt(n))),
    enron = randomly_directed(as.matrix(real_network("enron"))),
    karate = karate_edges()
  )))
}

# The club's friendships, each pointing a random way.
karate_edges <- function() randomly_directed(as_edgelist(make_graph("Zachary")))
