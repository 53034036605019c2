test_that("rings, stars, wheels and trees have the right edges", {
  expect_equal(edge_text(make_ring(3, TRUE, TRUE, circular = FALSE)), c("1-2", "2-1", "2-3", "3-2"))
  expect_equal(edge_text(make_star(3, center = 2)), c("1-2", "3-2"))
  expect_equal(degree(make_wheel(6, mode = "undirected", center = 3)), c(3, 3, 5, 3, 3, 3))
  expect_equal(edge_text(make_tree(5, 3)), c("1-2", "1-3", "1-4", "2-5"))
  expect_equal(degree(make_from_prufer(c(4, 4, 4, 5))), tabulate(c(4, 4, 4, 5), 6) + 1)
})

test_that("a lattice joins the points that are near in the city-block sense", {
  apart <- unname(as.matrix(dist(expand.grid(1:2, 1:3, 1:4), "manhattan")))
  for (nei in 1:2) expect_equal(dense(make_lattice(2:4, nei = nei)), 1 * (apart > 0 & apart <= nei))
  expect_equal(degree(make_lattice(c(2, 4), periodic = TRUE)), rep(3, 8))
})

test_that("rings with chords and word graphs have their known spectra and walks", {
  angles <- 2 * pi * (0:7) / 8
  expect_equal(
    eigen(dense(make_circulant(8, c(1, 4, 7))))$values, -sort(-2 * cos(angles) - cos(4 * angles))
  )
  heawood <- eigen(dense(graph_from_lcf(c(5, -5), repeats = 7)))$values
  expect_equal(heawood^2, c(9, rep(2, 12), 9))
  expect_equal(degree(make_chordal_ring(6, matrix(2))), rep(4, 6))
  words <- dense(make_de_bruijn_graph(3, 2))
  expect_equal(words %*% words, matrix(1, 9, 9))
  words <- dense(make_kautz_graph(2, 1))
  expect_equal(words %*% words + words, matrix(1, 6, 6))
})
