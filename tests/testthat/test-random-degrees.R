test_that("every method keeps skewed degrees", {
  withr::local_seed(1)
  degrees <- degree(sample_pa(2000, m = 2))
  for (method in c("simple", "vl", "simple.no.multiple", "edge.switching.simple")) {
    g <- sample_degseq(degrees, method = method)
    expect_equal(degree(g), degrees)
    expect_equal(is_simple(g), method != "simple")
  }
  g <- sample_degseq(degrees, rev(degrees), "fast.heur.simple")
  expect_equal(c(degree(g, mode = "out"), degree(g, mode = "in")), c(degrees, rev(degrees)))
  expect_true(is_simple(g) && is_connected(sample_degseq(rep(2, 100), method = "vl")))
  expect_refused(sample_degseq(c(1, 1, 1)), "even sum")
  expect_refused(sample_degseq(c(3, 3, 1, 1), method = "configuration.simple"), "No simple graph")
  expect_refused(sample_degseq(rep(1, 4), method = "vl"), "No connected graph")
})

test_that("of the 70 cubic graphs on six vertices, 10 are bipartite", {
  withr::local_seed(1)
  expect_near(mean(replicate(1500, transitivity(sample_k_regular(6, 3)) == 0)), 1 / 7, 0.03)
  g <- sample_k_regular(60000, 2, directed = TRUE)
  expect_true(is_simple(g) && all(degree(g, mode = "in") == 2, degree(g, mode = "out") == 2))
})
