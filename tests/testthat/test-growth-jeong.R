test_that("the gain of a Yule process has its closed form", {
  gain <- birth_process_gain(c(1, 5, 40), c(log(0.3), 1))
  expect_equal(exp(gain$log_mean), c(1, 5, 40) * expm1(0.3))
  expect_equal(gain$variance_ratio, rep(exp(0.3), 3))
})

test_that("Jeong's interval covers an exponent for which the slope is biased", {
  withr::local_seed(1)
  fits <- replicate(60, simplify = FALSE, {
    fit_attachment(sample_growth(4000, 3, alpha = 0.6), "jeong", holdout = 0.5)
  })
  limits <- vapply(fits, confint, numeric(2))
  expect_gte(sum(limits[1, ] < 0.6 & 0.6 < limits[2, ]), 52)
  expect_lt(mean(vapply(fits, coef, 0)), 0.59)
  expect_equal(mean(vapply(fits, `[[`, 0, "corrected")), 0.6, tolerance = 0.015)
  expect_output(print(fits[[1]]), "around the corrected")
})

test_that("counts that no power law fits give a warning and no interval", {
  cohort <- list(k = c(1, 2, 3), exposure = c(9, 9, 9), events = c(0, 0, 5))
  expect_warning(found <- birth_process_exponent(cohort, 1), class = "edgewise_warning")
  expect_identical(found$std_error, NA_real_)
})
