test_that("components agree with reachability", {
  for (g in c(assorted_graphs(), list(random_graph(30, 35, TRUE)))) {
    for (mode in c("weak", "strong")) {
      found <- components(g, mode)
      d <- brute_distances(g, mode = if (mode == "weak") "all" else "out")
      expect_equal(outer(found$membership, found$membership, `==`), is.finite(d + t(d)))
      expect_equal(found$csize, tabulate(found$membership, found$no))
    }
  }
})
