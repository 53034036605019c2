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

test_that("each kind of edge allows its own sequences", {
  kinds <- c("simple", "loops", "multi", "all")
  allowed <- function(...) unname(vapply(kinds, function(kind) is_graphical(..., kind), NA))
  expect_equal(allowed(c(3, 1), NULL), c(FALSE, TRUE, FALSE, TRUE))
  expect_equal(allowed(c(4, 4), NULL), c(FALSE, FALSE, TRUE, TRUE))
  expect_equal(allowed(c(2, 0), c(0, 2)), c(FALSE, FALSE, TRUE, TRUE))
  expect_false(is_degseq(c(-1, 1)) || is_degseq(1:2, 3))
  expect_equal(dense(realize_degseq(c(3, 1), NULL, "loops")), rbind(c(1, 1), c(1, 0)))
  expect_equal(components(realize_degseq(rep(2, 6), method = "largest"))$no, 2)
  expect_true(is_connected(realize_degseq(rep(2, 6))))
  g <- realize_bipartite_degseq(c(3, 1), c(2, 2), allowed.edge.types = "multiple")
  expect_equal(list(degree(g), V(g)$type), list(c(3, 1, 2, 2), 1:4 > 2))
  expect_refused(realize_bipartite_degseq(c(3, 1), c(2, 2)), "No simple graph")
})
