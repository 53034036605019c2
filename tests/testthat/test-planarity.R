test_that("the atlas has the published numbers of planar graphs", {
  atlas <- lapply(0:1252, graph_from_atlas)
  sizes <- vapply(Filter(is_planar, atlas), vcount, 0)
  # OEIS A005470.
  expect_equal(tabulate(sizes + 1), c(1, 1, 2, 4, 11, 33, 142, 822))
})

test_that("a grid is planar and a torus is not", {
  expect_true(is_planar(shuffled(make_lattice(c(200, 200), directed = TRUE, mutual = TRUE))))
  expect_false(is_planar(shuffled(make_lattice(c(200, 200), periodic = TRUE))))
})
