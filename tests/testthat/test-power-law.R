test_that("a continuous fit is the closed-form estimate", {
  x <- withr::with_seed(1, 2 * stats::runif(500)^(-1 / 1.7))
  fit <- fit_power_law(x, xmin = 2)
  expect_equal(fit$alpha, 1 + 500 / sum(log(x / 2)))
  law <- function(q) 1 - (q / 2)^(1 - fit$alpha)
  expect_lt(abs(fit$KS.stat - stats::ks.test(x, law)$statistic), 1 / 500 + 1e-12)
})

test_that("a discrete fit recovers the exponent and the start of the tail", {
  withr::local_seed(1)
  x <- c(sample(4, 3000, TRUE), sample(5:1e5, 4000, TRUE, (5:1e5)^-2.5))
  fit <- fit_power_law(x)
  expect_lt(abs(fit$alpha - 2.5), 0.08)
  expect_true(fit$xmin %in% 5:8)
  by_mle <- fit_power_law(x, 5, implementation = "R.mle")
  expect_equal(by_mle@coef[["alpha"]], fit_power_law(x, 5)$alpha, tolerance = 1e-3)
})

test_that("the test of fit tells a power law from a bell curve", {
  withr::local_seed(1)
  chance <- function(x) fit_power_law(x, 1, p.value = TRUE, p.precision = 0.05)$KS.p
  # Where the law holds, the p-value is uniform.
  expect_lt(abs(mean(replicate(30, chance(stats::runif(100)^-0.5))) - 0.5), 0.15)
  expect_lt(chance(stats::rnorm(300, 10)), 0.02)
})
