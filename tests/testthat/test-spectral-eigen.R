test_that("the spectrum agrees with eigen(), by either method", {
  for (g in list(make_graph("Petersen"), random_graph(260, 900, FALSE), make_lattice(c(15, 15)))) {
    a <- walk_matrix(g)
    values <- eigen(a, only.values = TRUE)$values
    top <- spectrum(g, which = list(pos = "LA", howmany = 4))
    expect_equal(top$values, values[1:4])
    expect_equal(a %*% top$vectors, top$vectors %*% diag(top$values), tolerance = 1e-7)
    expect_equal(spectrum(g, which = list(pos = "SA", howmany = 2))$values, rev(values)[1:2])
  }
  expect_refused(spectrum(make_ring(3), which = list(howmany = 4)), "`which$howmany`")
})
