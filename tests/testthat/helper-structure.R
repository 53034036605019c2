# Sets of vertices or edges as "1 2 3", in order.
set_text <- function(sets) {
  texts <- vapply(sets, function(set) paste(sort(ids(set)), collapse = " "), "")
  sort(unname(texts), method = "radix")
}

all_subsets <- function(count) {
  lapply(seq_len(2^count) - 1, function(bits) which(bitwAnd(bits, 2^(seq_len(count) - 1)) > 0))
}

# Whether each pair of different vertices has an edge in either direction.
joined <- function(graph) dense(graph) + t(dense(graph)) > 0 & diag(vcount(graph)) == 0

shuffled <- function(graph, seed = 1) {
  withr::with_seed(seed, permute(graph, sample.int(vcount(graph))))
}

# What each vertex sends out, less what it takes in.
net_outflow <- function(graph, flow) {
  ends <- as_edgelist(graph, names = FALSE)
  vapply(seq_len(vcount(graph)), function(v) sum(flow[ends[, 1] == v], -flow[ends[, 2] == v]), 0)
}

# The network of Cormen and others' textbook, whose maximum flow is 23.
textbook_network <- function() {
  graph_from_data_frame(data.frame(
    from = c("s", "s", "v2", "v1", "v3", "v2", "v4", "v3", "v4"),
    to = c("v1", "v2", "v1", "v3", "v2", "v4", "v3", "t", "t"),
    capacity = c(16, 13, 4, 12, 9, 14, 7, 20, 4)
  ))
}
