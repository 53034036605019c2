test_that("the graph of communities sums the blocks of the adjacency matrix", {
  g <- planted(TRUE)
  spread <- outer(blocks_of_twelve, 1:3, `==`)
  counts <- t(spread) %*% dense(g) %*% spread
  expect_equal(dense(cluster_graph(g, blocks_of_twelve, loops = TRUE), attr = "weight"), counts)
  diag(counts) <- 0
  expect_equal(dense(cluster_graph(g, blocks_of_twelve, multiple = TRUE)), counts)
  E(g)$weight <- 2
  V(g)$age <- 1:36
  small <- cluster_graph(make_clusters(g, blocks_of_twelve), g, list(age = "max"))
  expect_equal(dense(small, attr = "weight"), 2 * counts)
  expect_equal(vertex_attr(small), list(age = c(12, 24, 36), members = rep(12, 3)))
})

test_that("labels that are text name the results", {
  g <- two_triangles()
  sides <- rep(c("z", "y"), c(2, 4))
  expect_equal(vertex_attr(cluster_graph(g, sides)), list(name = c("y", "z"), members = c(4, 2)))
  parts <- community_subgraphs(g, sides)
  expect_equal(lapply(parts, function(part) as_ids(E(part)))$z, "a|b")
  expect_equal(V(parts$y)$name, letters[3:6])
})
