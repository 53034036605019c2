test_that("pairs and triples are all counted", {
  g <- make_graph(c(1, 2, 2, 1, 2, 3, 2, 3, 1, 1), n = 4)
  expect_equal(dyad_census(g), list(mut = 1, asym = 1, null = 4))
  expect_equal(triad_census(g), replace(numeric(16), c(1:3, 8), 1))
  expect_equal(triad_census(make_empty_graph(3e6))[[1]], choose(3e6, 3))
})
