test_that("a scan counts the edges of each neighbourhood, loops and parallel ones too", {
  for (g in small_graphs()) {
    them <- random_graph(vcount(g), 20, is_directed(g), seed = 9)
    for (k in 1:2) {
      inside <- function(graph, weights) {
        ends <- as_edgelist(graph)
        near <- brute_distances(g) <= k
        drop((near[, ends[, 1]] & near[, ends[, 2]]) %*% weights)
      }
      expect_equal(local_scan(g, k = k), inside(g, rep(1, ecount(g))))
      expect_equal(local_scan(g, k = k, FUN = ecount), inside(g, rep(1, ecount(g))))
      expect_equal(local_scan(g, them, k, weights = uneven(them)), inside(them, uneven(them)))
    }
    expect_equal(local_scan(g, k = 0), degree(g, mode = "out"))
  }
})

test_that("scan_stat() finds the time and place of a burst", {
  quiet <- make_ring(10)
  busy <- add_edges(quiet, c(5, 1, 5, 2, 5, 8, 5, 9))
  found <- scan_stat(list(quiet, quiet, quiet, busy), tau = 2)
  expect_equal(found, list(stat = c(NA, NA, 0, 6), arg_max_v = c(NA, NA, 1, 5)))
})
