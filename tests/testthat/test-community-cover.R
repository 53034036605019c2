test_that("triangles that share only a vertex are two communities", {
  g <- graph_from_literal(a - b - c - a, c - d - e - c, d - f - e, f - g)
  found <- cluster_clique_percolation(g)
  expect_equal(groups(found), list(`1` = c("c", "d", "e", "f"), `2` = c("a", "b", "c")))
  expect_equal(membership(found)[c("a", "c", "g")], list(a = 2L, c = 1:2, g = integer()))
  expect_equal(names(which(crossing(found, g))), "f|g")
  expect_equal(ids(sizes(found)), 4:3)
  expect_equal(vapply(community_subgraphs(g, found), ecount, 0), c(`1` = 5, `2` = 3))
  expect_equal(
    printed(found)[[1]],
    "EDGEWISE cover clique percolation, groups: 2, vertices in several: 1, in none: 1"
  )
  expect_length(cluster_clique_percolation(g, 4), 0)
  expect_equal(cluster_clique_percolation(g, 2)[[1]], V(g)$name)
  expect_refused(modularity(g, found), "is a cover")
  expect_refused(crossing(found, make_ring(3)), "cover is of 7 vertices")
})

test_that("covers are made from sets and from partitions", {
  g <- two_triangles()
  made <- make_cover(g, list(left = c("c", "a", "a"), right = V(g)[3:4], none = NULL))
  expect_equal(groups(made), list(left = c("a", "c"), right = c("c", "d"), none = character()))
  found <- cluster_fast_greedy(g)
  expect_equal(groups(as_cover(found)), c(groups(found)))
  expect_equal(crossing(as_cover(found), g), crossing(found, g))
})
