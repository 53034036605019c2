test_that("one module's code length is the entropy of the walk", {
  g <- set_vertex_attr(make_full_graph(5), "weight", value = 1:5)
  visits <- page_rank(g, personalized = 1:5)$vector
  expect_equal(code_len(cluster_infomap(g)), -sum(visits * log2(visits)))
  expect_equal(code_len(cluster_infomap(g, v.weights = NA)), log2(5))
})
