test_that("contacts merge up to the largest gap, and the last is inside its spell", {
  g <- timed(c(1, 1, 2, 1, 1), c(2, 2, 1, 2, 2), c(240, 0, 20, 40, 200), x = 1:5, directed = FALSE)
  spells <- function(...) as.matrix(as_data_frame(merge_contacts(g, ...))[-(1:2)])
  expect_equal(spells(20), cbind(c(0, 200, 240), c(60, 220, 260), c(3, 1, 1)), ignore_attr = TRUE)
  expect_equal(spells(40, duration = 5), cbind(c(0, 200), c(45, 245), 3:2), ignore_attr = TRUE)
  expect_equal(unname(spells(Inf, edge.attr.comb = "sum")[1, ]), c(0, 260, 5, 15))
  expect_refused(merge_contacts(g, -1), "above zero")
})

test_that("spells cover the moments that their contacts covered", {
  for (seed in 1:5) {
    g <- random_contacts(seed, n = 3)
    E(g)$end <- E(g)$time + seq_len(14) %% 3 + 1
    merged <- merge_contacts(g, 0)
    for (time in 1:10) {
      pairs <- lapply(list(g, merged), function(x) which_multiple(graph_at(x, time)))
      expect_equal(length(pairs[[2]]), sum(!pairs[[1]]))
    }
    expect_equal(sum(E(merged)$contacts), 14)
  }
})
