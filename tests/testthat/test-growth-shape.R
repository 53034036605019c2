test_that("the interval allows for the shape, as a normal likelihood says it should", {
  # The log of the shape has a variance of 1/4, and moves the exponent by a tenth of itself.
  profile <- shape_profile(function(shapes) {
    x <- log(shapes) - 1
    list(exponent = 0.5 + 0.1 * x, std_error = rep(0.12, length(x)), log_likelihood = -2 * x^2)
  })
  expect_near(profile_interval(profile, 0.95), 0.5 + qnorm(c(0.025, 0.975)) * 0.13, 0.002)
})

test_that("intervals with fitness cover the exponent", {
  withr::local_seed(1)
  covered <- replicate(80, {
    g <- sample_growth(300, 2, 0.6, fitness = function(n) rgamma(n, 2, 2))
    limits <- confint(fit_attachment(g, fitness = TRUE), level = 0.8)
    limits[[1]] < 0.6 && 0.6 < limits[[2]]
  })
  expect_gt(binom.test(sum(covered), 80, 0.8)$p.value, 0.01)
})
