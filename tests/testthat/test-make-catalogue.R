test_that("well-known graphs have their published properties", {
  petersen <- dense(make_graph("petersen"))
  expect_equal(eigen(petersen)$values, c(3, rep(1, 5), rep(-2, 4)))
  sizes <- list(Zachary = c(34, 78), Tutte = c(46, 69), Levi = c(30, 45), Meredith = c(70, 140))
  for (name in names(sizes)) {
    expect_equal(c(vcount(make_graph(name)), ecount(make_graph(name))), sizes[[name]])
  }
  expect_refused(make_graph("nonesuch"), "\"nonesuch\"")
})

test_that("the atlas has the known numbers of graphs, and of connected ones", {
  graphs <- lapply(0:1252, graph_from_atlas)
  sizes <- vapply(graphs, vcount, 0)
  connected <- vapply(graphs, function(g) components(g)$no == 1, NA)
  expect_equal(tabulate(sizes + 1), c(1, 1, 2, 4, 11, 34, 156, 1044))
  expect_equal(tabulate(sizes[connected]), c(1, 1, 2, 6, 21, 112, 853))
})
