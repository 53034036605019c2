test_that("a phylogeny keeps its distances, there and back", {
  skip_if_not_installed("ape")
  withr::local_seed(1)
  labelled <- ape::read.tree(text = "((a:1,b:2,c:1)90:3,(d:4,e:1)90:1):0.5;")
  for (tree in list(ape::rtree(12), labelled)) {
    g <- as_edgewise(tree)
    tips <- tree$tip.label
    expect_equal(distances(g, tips, tips), ape::cophenetic.phylo(tree))
    expect_identical(ape::write.tree(ape::as.phylo(g)), ape::write.tree(tree))
  }
  expect_identical(V(g)$label[6:8], c("", "90", "90"))
})

test_that("any tree becomes a phylogeny", {
  skip_if_not_installed("ape")
  newick <- function(...) ape::write.tree(ape::as.phylo(...))
  expect_identical(newick(make_tree(5, mode = "in")), "((4,5)2,3)1;")
  expect_identical(newick(make_graph(~ a - b - c)), "(a,c)b;")
  expect_identical(newick(make_graph(~ a - b - c, b - d), root = "a"), "((c,d)b)a;")
  expect_refused(ape::as.phylo(make_ring(3)), "must be a tree")
})

test_that("a clustering keeps its heights", {
  tree <- stats::hclust(stats::dist(c(a = 1, b = 2, c = 5, d = 11)))
  for (g in list(as_edgewise(tree), as_edgewise(stats::as.dendrogram(tree)))) {
    expect_true(is_tree(g, "out"))
    leaves <- tree$labels
    expect_equal(distances(g, leaves, leaves), 2 * as.matrix(stats::cophenetic(tree)))
    expect_equal(V(g)$height, c(0, 0, 0, 0, 1, 4, 10))
  }
})

test_that("a hierarchical random graph becomes its tree, without igraph", {
  g <- as.igraph(hrg(make_tree(5), c(0.1, 0.9)))
  expect_s3_class(g, "edgewise_graph")
  expect_equal(V(g)$prob, c(NA, NA, NA, 0.1, 0.9))
  expect_setequal(edge_text(g), c("g1-g2", "g1-1", "g2-2", "g2-3"))
})
