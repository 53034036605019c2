test_that("a correlated pair has that correlation and density", {
  withr::local_seed(1)
  pair <- sample_correlated_gnp_pair(300, 0.6, 0.2, permutation = 300:1)
  cells <- list(dense(pair$graph1), dense(pair$graph2)[300:1, 300:1])
  expect_near(c(stats::cor(c(cells[[1]]), c(cells[[2]])), mean(cells[[2]])), c(0.6, 0.2), 0.015)
})
