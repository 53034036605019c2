test_that("an Eulerian trail uses each edge once", {
  looped <- make_full_graph(7, loops = TRUE)
  for (g in list(looped, make_de_bruijn_graph(2, 3), make_graph("House"))) {
    trail <- eulerian_path(g)
    walked <- cbind(utils::head(ids(trail$vpath), -1), ids(trail$vpath)[-1])
    if (!is_directed(g)) walked <- t(apply(walked, 1, sort))
    expect_equal(sort(ids(trail$epath)), seq_len(ecount(g)))
    expect_equal(ends(g, trail$epath), walked)
    expect_identical(has_eulerian_cycle(g), all(degree(g) %% 2 == 0))
  }
  expect_false(has_eulerian_path(make_ring(3) + make_ring(3)))
  expect_refused(eulerian_cycle(make_graph("House")), "no Eulerian cycle")
})
