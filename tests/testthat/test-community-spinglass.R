test_that("planted blocks are found by each rule", {
  withr::local_seed(1)
  anneal <- function(...) cluster_spinglass(planted(), cool.fact = 0.9, ...)
  for (found in list(anneal(), anneal(update.rule = "simple"), anneal(parupdate = TRUE))) {
    expect_partition(found, blocks_of_twelve)
    expect_equal(modularity(found), modularity(planted(), blocks_of_twelve))
  }
  expect_equal(sort(anneal(spins = 2)$csize), c(12, 24))
})

test_that("negative weights part two camps", {
  withr::local_seed(1)
  g <- make_full_graph(8)
  camps <- rep(1:2, c(3, 5))
  signs <- ifelse(crossing(camps, g), -1, 1)
  expect_partition(cluster_spinglass(g, signs, implementation = "neg"), camps)
  expect_refused(cluster_spinglass(g, signs), "implementation")
})

test_that("one vertex's community has the cohesion and adhesion of its links", {
  g <- planted()
  found <- cluster_spinglass(g, vertex = 14)
  expect_equal(found$community, 13:24)
  surplus <- modularity_matrix(g)
  expect_equal(found$cohesion, sum(surplus[13:24, 13:24]) / 2)
  expect_equal(found$adhesion, sum(surplus[13:24, -(13:24)]))
  expect_equal(found$outer.links, sum(dense(g)[13:24, -(13:24)]))
})
