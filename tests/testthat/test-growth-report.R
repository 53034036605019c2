test_that("a fit prints its figures, and plots on log scales", {
  withr::local_seed(1)
  g <- sample_growth(500, 2, fitness = function(n) rgamma(n, 2, 2))
  fit <- fit_attachment(g, fitness = TRUE, shape = 2, level = 0.9)
  limits <- fit$interval
  figures <- sprintf("%.3f (90%% interval %.3f to %.3f)", fit$alpha, limits[[1]], limits[[2]])
  expect_output(print(fit), figures, fixed = TRUE)
  expect_output(print(summary(fit)), paste0("k_min.*Fittest vertices:\n +", which.max(fit$fitness)))
  expect_output(print(fit), "shape 2 (taken as known)", fixed = TRUE)
  expect_output(print(fit), "the exponent of the likeliest power law")
  expect_output(print(fit_attachment(g, "newman")), "Newman's method.*slope of a regression")
  expect_false(any(grepl("Likeliest|Fittest", capture.output(summary(fit_attachment(g, "jeong"))))))
  withr::local_pdf(NULL)
  plot(fit, main = "Growth", col = "red")
  expect_true(par("xlog") && par("ylog"))
  expect_gt(10^par("usr")[[2]], max(fit$attachment$k[fit$attachment$events > 0]))
})

test_that("a rejected power law is said to be, with its likeliest exponent", {
  withr::local_seed(1)
  fit <- fit_attachment(sample_growth(5000, 2, kernel = function(k) pmin(k + 1, 6)))
  likeliest <- sprintf("The likeliest exponent is %.3f", fit$power_law$alpha)
  expect_output(print(fit), paste0("slope of a regression.*power law is rejected.*", likeliest))
})
