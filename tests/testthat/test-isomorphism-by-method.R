test_that("mappings come in both directions", {
  path <- make_graph(c(1, 2, 2, 3))
  moved <- permute(path, c(2, 3, 1))
  expected <- list(iso = TRUE, map12 = c(2, 3, 1), map21 = c(3, 1, 2))
  expect_equal(graph.isomorphic.vf2(path, moved), expected)
  expect_equal(graph.isomorphic.bliss(path, moved)[1:3], expected)
  expect_equal(
    graph.subisomorphic.vf2(moved + vertices(1), path),
    list(iso = TRUE, map12 = c(3, 1, 2, 0), map21 = c(2, 3, 1))
  )
  expect_equal(graph.subisomorphic.lad(path, moved)[1:2], list(iso = TRUE, map = c(2, 3, 1)))
  none <- list(iso = FALSE, map12 = numeric(), map21 = numeric())
  expect_equal(graph.isomorphic.vf2(path, make_star(3)), none)
})

test_that("colours are passed on, and the first graph is the target", {
  ring <- set_vertex_attr(make_ring(4), "color", value = c(1, 2, 1, 1))
  path <- set_vertex_attr(make_ring(3, circular = FALSE), "color", value = c(1, 2, 1))
  expect_equal(graph.count.isomorphisms.vf2(ring, ring), 2)
  expect_length(graph.get.isomorphisms.vf2(ring, ring, NULL, NULL), 8)
  expect_equal(graph.count.subisomorphisms.vf2(ring, path, c(1, 2, 1, 2)), 4)
  expect_equal(lapply(graph.get.subisomorphisms.vf2(ring, path), ids), list(1:3, 3:1))
})
