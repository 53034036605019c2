cliques_of <- function(...) do.call(disjoint_union, lapply(c(...), make_full_graph))

# Equation 3 of Mucha and others (2010), for a matrix of labels.
mucha_modularity <- function(waves, labels, coupling, resolution = 1) {
  inside <- vapply(seq_along(waves), function(slice) {
    a <- as_adjacency_matrix(waves[[slice]], sparse = FALSE)
    surplus <- a - resolution * outer(rowSums(a), colSums(a)) / sum(a)
    c(sum(surplus[outer(labels[, slice], labels[, slice], "==")]), sum(a))
  }, numeric(2))
  stays <- labels[, -1] == labels[, -ncol(labels)]
  (sum(inside[1, ]) + 2 * coupling * sum(stays)) / (sum(inside[2, ]) + 2 * coupling * length(stays))
}

test_that("the score is multislice modularity, and on a tiny graph the best", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    waves <- lapply(1:4, function(i) make_ring(20, directed) %u% sample_gnm(20, 20, directed))
    found <- cluster_multislice(waves, coupling = 0.4, resolution = 1.3)
    expect_equal(found$modularity, mucha_modularity(waves, found$membership, 0.4, 1.3))
  }
  waves <- lapply(list(1:4, c(1, 3, 2, 4, 1, 2)), make_graph, directed = FALSE)
  all <- as.matrix(expand.grid(1, 1:2, 1:3, 1:4, 1:4, 1:4, 1:4, 1:4))
  all <- all[apply(all, 1, function(x) all(x == match(x, unique(x)))), ]
  best <- max(apply(all, 1, function(x) mucha_modularity(waves, matrix(x, 4), 0.3)))
  expect_equal(cluster_multislice(waves, coupling = 0.3, runs = 10)$modularity, best)
})

test_that("a split, a merge, a birth and a death are told", {
  named <- function(g, ids) set_vertex_attr(g, "name", value = as.character(ids))
  waves <- list(
    a = named(cliques_of(14, 8), 1:22), b = named(cliques_of(8, 6, 8), 1:22),
    c = named(cliques_of(8, 6, 8), 1:22), d = named(cliques_of(14, 8), c(1:14, 31:38))
  )
  set.seed(1)
  found <- cluster_multislice(waves, coupling = 0.2)
  events <- community_events(found)
  expect_equal(
    sort(paste(events$slice, events$event, events$size)),
    c("a birth 14", "a birth 8", "b split 6", "d birth 8", "d death 8", "d merge 6")
  )
  expect_equal(events$other[events$event %in% c("split", "merge")], c(1, 1))
  expect_equal(nrow(as.data.frame(found)), 4 * 22)
  stiff <- cluster_multislice(waves, coupling = 100)$membership
  expect_true(all(apply(stiff, 1, function(x) length(unique(na.omit(x)))) == 1))
  withr::local_pdf(nullfile())
  expect_identical(plot(found), found)
  expect_equal(dim(plot_slices(graph_from_waves(waves), vertex.color = found)), c(30, 2))
})
