test_that("the log-likelihood is that of the events, summed directly", {
  withr::local_seed(1)
  g <- sample_growth(150, 2, 0.8, directed = FALSE)
  fit <- fit_attachment(g)
  edges <- as_data_frame(g)
  direct <- function(alpha) {
    sum(vapply(unique(edges$time)[-1], function(time) {
      degrees <- tabulate(unlist(edges[edges$time < time, 1:2]), 150)[V(g)$time < time]
      picks <- unlist(edges[edges$time == time, 1:2])
      sum(log(degrees[picks[V(g)$time[picks] < time]]^alpha / sum(degrees^alpha)))
    }, 0))
  }
  best <- optimize(direct, c(0, 2), maximum = TRUE, tol = 1e-7)
  expect_equal(coef(fit), c(alpha = best$maximum), tolerance = 1e-4)
  expect_equal(as.double(logLik(fit)), best$objective, tolerance = 1e-6)
  # The first vertex was picked at degree zero, so A(0) is a second parameter.
  expect_equal(AIC(fit), 4 - 2 * best$objective, tolerance = 1e-6)
  expect_equal(vcov(fit)[[1]], -1 / optimHess(best$maximum, direct)[[1]], tolerance = 1e-3)
  expect_equal(c(confint(fit, level = 0.8)), fit$alpha + qnorm(c(0.1, 0.9)) * fit$std_error)
  expect_equal(as.data.frame(fit), fit$attachment)
  expect_refused(logLik(fit_attachment(g, "newman")), "no likelihood")
})

test_that("graphs simulated from a fit have its exponent", {
  withr::local_seed(1)
  fit <- fit_attachment(sample_growth(5000, 3, 0.6))
  again <- simulate(fit, 2, seed = 1)
  expect_equal(lengths(again), c(5000, 5000))
  expect_near(coef(fit_attachment(again[[2]])), coef(fit), 4 * fit$std_error)
})

test_that("a simulation replays the arrivals, and picks only those who were there", {
  set.seed(1)
  g <- sample_growth(600, 3, alpha = 0.6)
  E(g)$time <- ceiling(E(g)$time / 10)
  V(g)$time <- ceiling(V(g)$time / 10)
  again <- simulate(fit_attachment(g))[[1]]
  expect_equal(list(V(again)$time, E(again)$time), list(V(g)$time, E(g)$time))
  ends <- lapply(list(g, again), as_edgelist)
  expect_equal(ends[[2]][, 1], ends[[1]][, 1])
  is_event <- V(g)$time[ends[[1]][, 2]] < E(g)$time
  expect_equal(ends[[2]][!is_event, 2], ends[[1]][!is_event, 2])
  expect_true(all(V(g)$time[ends[[2]][is_event, 2]] < E(g)$time[is_event]))
  expect_lt(mean(ends[[2]][is_event, 2] == ends[[1]][is_event, 2]), 0.1)
})
