by_merges <- function(merges, n) make_clusters(make_empty_graph(n), merges = merges)

test_that("cuts agree with those of the hclust object", {
  found <- cluster_walktrap(karate())
  tree <- stats::as.hclust(found)
  for (no in c(1, 2, 7, 34)) expect_partition(cut_at(found, no), stats::cutree(tree, no))
  expect_equal(stats::order.dendrogram(stats::as.dendrogram(found)), tree$order)
  heights <- stats::as.hclust(found, use.modularity = TRUE)$height
  expect_equal(diff(diff(heights)), diff(found$modularity[-(1:2)]))
  expect_refused(cut_at(found), "one of `no` and `steps`")
  expect_refused(merges(cluster_louvain(karate())), "no hierarchy")
})

test_that("components cannot be cut together, but are joined in the tree", {
  found <- by_merges(rbind(c(1, 4), c(5, 2)), 5)
  expect_warning(labels <- cut_at(found, 1), "fewer than 3")
  expect_equal(labels, c(2, 1, 3, 2, 1))
  expect_equal(as_newick(found), "((3,(1,4)),(5,2));")
})

test_that("Newick text has the lengths, and quotes what is not plain", {
  found <- by_merges(rbind(3:4, 1:2, 5:6), 4)
  expect_equal(as_newick(found, lengths = TRUE), "((3:1,4:1):2,(1:2,2:2):1);")
  found$names <- c("a_b", "it's (x);", "Zo\u00eb", "plain")
  expect_equal(as_newick(found), "(('Zo\u00eb',plain),('a_b','it''s (x);'));")
  expect_equal(as_newick(cluster_fast_greedy(make_empty_graph(1))), "1;")
})

test_that("ape reads the same tree from the text as from the object", {
  skip_if_not_installed("ape")
  found <- cluster_fast_greedy(karate())
  apart <- stats::cophenetic(stats::as.hclust(found))
  text <- as_newick(found, lengths = TRUE)
  for (tree in list(ape::read.tree(text = text), ape::as.phylo(found))) {
    expect_equal(stats::cophenetic(tree)[paste(1:34), paste(1:34)], 2 * as.matrix(apart))
  }
})

test_that("a deep tree needs no recursion", {
  n <- 100000
  found <- by_merges(cbind(c(1, n + seq_len(n - 2)), 2:n), n)
  expect_true(startsWith(as_newick(found), paste0(strrep("(", n - 1), "1,2),3)")))
  expect_true(endsWith(as_newick(found), ",100000);"))
})

test_that("a dendrogram is the one that stats makes of the same merges", {
  found <- cluster_fast_greedy(make_graph("Zachary") + make_ring(3) + make_empty_graph(1, FALSE))
  for (hang in c(-1, 0.1)) {
    expect_equal(as.dendrogram(found, hang), as.dendrogram(as.hclust(found), hang))
  }
})
