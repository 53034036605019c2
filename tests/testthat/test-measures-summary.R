test_that("the karate club's summary has its published figures", {
  expect_identical(printed(graph_summary(make_graph("Zachary"))), c(
    "Size       34 vertices, 78 undirected edges (0 loops, 0 parallel)",
    "Density    0.139",
    "Components 1; the largest has 34 vertices; 0 isolates",
    "Degree     mean 4.59; min 1, quartiles 2 / 3 / 5, 99% 17, max 17",
    "Clustering global 0.256, mean local 0.588",
    "Distance   mean 2.41, longest 5"
  ))
})

test_that("sampled distances say so, and leave R's random numbers alone", {
  withr::local_seed(1)
  before <- .Random.seed
  found <- graph_summary(make_ring(300, circular = FALSE), samples = 40)
  expect_identical(.Random.seed, before)
  expect_lt(abs(found$mean_distance - 301 / 3), 2 * found$mean_distance_error)
  expect_match(printed(found)[[6]], "+/-.*at least")
})

test_that("every graph has a summary", {
  for (g in assorted_graphs()) {
    expect_match(printed(graph_summary(g))[[1]], paste(vcount(g), "vertices,", ecount(g)))
    expect_equal(graph_summary(g)$parallel_edges, sum(duplicated(edge_text(g))))
  }
})
