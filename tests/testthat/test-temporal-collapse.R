test_that("collapse_time() counts the contacts of each pair, and dates the first and the last", {
  for (seed in 1:4) {
    g <- random_contacts(seed, m = 40)
    E(g)$time <- paris("2020-06-01") + E(g)$time
    pair <- function(g) apply(as_edgelist(g), 1, paste, collapse = " ")
    collapsed <- collapse_time(g)
    groups <- unname(split(E(g)$time, pair(g))[pair(collapsed)])
    expect_equal(sum(E(collapsed)$weight), 40)
    expect_equal(edge_attr(collapsed), list(
      weight = lengths(groups), first = do.call(c, lapply(groups, min)),
      last = do.call(c, lapply(groups, max))
    ))
  }
  g <- timed("a", "b", as.Date("2020-01-01") + 0:1, weight = c(2, 5), cost = 3:4)
  E(g)$end <- E(g)$time + 2:3
  collapsed <- collapse_time(g, weights = NULL, edge.attr.comb = "max")
  expect_equal(
    edge_attr(collapsed)[c("weight", "duration", "cost")],
    list(weight = 7, duration = as.difftime(5, units = "days"), cost = 4)
  )
})
