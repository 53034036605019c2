test_that("classes have igraph's numbers", {
  graphs <- list(
    make_ring(3, directed = TRUE), make_star(3, "in"), make_star(3, "out"), make_ring(4),
    make_star(4, "undirected"), make_star(4, "in"), make_full_graph(6)
  )
  expect_equal(vapply(graphs, isomorphism_class, 0), c(11, 2, 6, 8, 4, 3, 155))
  expect_equal(isomorphism_class(two_triangles(), c("d", "a", "c")), 2)
  expect_refused(isomorphism_class(karate()), "not for 34")
  expect_refused(motifs(make_ring(9, directed = TRUE), 5), "not for 5")
  expect_refused(graph_from_isomorphism_class(3, 16), "0 to 15")
})
