test_that("known graphs have their known connectivity", {
  graphs <- list(
    make_graph("Petersen"), make_full_graph(6), make_full_bipartite_graph(3, 5), two_triangles(),
    make_ring(5, directed = TRUE), make_lattice(rep(2, 4)), make_empty_graph(1), make_empty_graph(0)
  )
  expected <- c(3, 5, 3, 1, 1, 4, 0, 0)
  expect_equal(vapply(graphs, cohesion, 0), expected)
  expect_equal(vapply(graphs, adhesion, 0), expected)
})

test_that("paths may share a vertex but not an edge, or neither", {
  bowtie <- graph_from_literal(a - b - c - a, c - d - e - c)
  expect_equal(edge_disjoint_paths(bowtie, "a", "e"), 2)
  expect_equal(vertex_connectivity(bowtie, "a", "e"), 1)
  expect_equal(vertex_disjoint_paths(bowtie + edge("a", "b"), "a", "b"), 3)
  expect_equal(expect_noted(vertex_connectivity(bowtie, "b", "a"), "adjacent_ends"), vcount(bowtie))
  expect_equal(vertex_connectivity(make_ring(3, directed = TRUE), 2, 1), 1)
})

test_that("graphs with hubs have their known connectivity", {
  graphs <- list(
    make_star(3000, "undirected"), make_full_bipartite_graph(2, 3000),
    make_wheel(3000, mode = "undirected"), make_full_bipartite_graph(20, 300)
  )
  expect_equal(vapply(graphs, edge_connectivity, 0), c(1, 2, 3, 20))
  expect_equal(vapply(graphs, vertex_connectivity, 0), c(1, 2, 3, 20))
})
