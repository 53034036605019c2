test_that("a known exponent is recovered", {
  withr::local_seed(1)
  for (alpha in c(0, 0.5, 1, 1.3)) {
    g <- sample_growth(3e4, 2, alpha, directed = alpha != 0.5)
    methods <- if (alpha > 1) "mle" else c("mle", "jeong", "newman")
    for (method in methods) expect_lt(abs(fit_attachment(g, method)$alpha - alpha), 0.05)
  }
})

test_that("the interval covers the truth about as often as it says", {
  withr::local_seed(1)
  limits <- replicate(150, fit_attachment(sample_growth(600, 2, 0.8), level = 0.8)$interval)
  expect_lt(abs(mean(limits["lower", ] < 0.8 & limits["upper", ] > 0.8) - 0.8), 0.1)
})

test_that("the power law is the one of a Poisson regression with a term for each step", {
  withr::local_seed(1)
  g <- sample_growth(120, 2, directed = FALSE)
  E(g)$time <- ceiling(E(g)$time / 10)
  g <- delete_vertex_attr(g, "time")
  rows <- do.call(rbind, lapply(2:12, function(step) {
    k <- degree(graph_at(g, step - 1))
    data.frame(step, k, picks = degree(graph_at(g, step)) - k)[k > 0, ]
  }))
  model <- summary(glm(picks ~ log(k) + factor(step), poisson, rows))$coefficients
  fit <- fit_attachment(g)
  expect_equal(unlist(fit$power_law[1:2]), model[2, 1:2], tolerance = 1e-4, ignore_attr = TRUE)
  expect_equal(c(fit$events, fit$steps), c(sum(rows$picks), 12))
})

test_that("a function that is no power law is traced, and said to be none", {
  withr::local_seed(1)
  kernel <- function(k) pmin(k + 1, 6)
  fit <- fit_attachment(sample_growth(3e4, 2, kernel = kernel), bins = Inf)
  curve <- fit$attachment[fit$attachment$k <= 12, ]
  expect_equal(curve$A / curve$A[[1]], kernel(0:12), tolerance = 0.05)
  expect_lt(fit$power_law$p_value, 1e-10)
  expect_gt(fit$std_error, 3 * fit$power_law$std_error)
})

test_that("fitness is told apart from a preference for degree", {
  withr::local_seed(1)
  g <- sample_growth(1e4, 3, 0.5, fitness = function(n) rgamma(n, 2, 2))
  expect_gt(fit_attachment(g)$alpha, 0.65)
  joint <- fit_attachment(g, fitness = TRUE)
  expect_equal(joint$shape, 2, tolerance = 0.1)
  expect_lt(abs(joint$alpha - 0.5), 0.05)
  expect_gt(cor(joint$fitness[1:500], V(g)$fitness[1:500]), 0.8)
  expect_lt(sd(fit_attachment(sample_growth(1e4, 3, 0.5), fitness = TRUE)$fitness), 0.05)
})

test_that("only the order of the times matters", {
  withr::local_seed(1)
  g <- delete_vertex_attr(sample_growth(400, 2), "time")
  estimates <- function(graph) replace(fit_attachment(graph), "graph", NULL)
  fit <- estimates(g)
  edges <- as_data_frame(g)[sample(ecount(g)), ]
  for (time in list(as.Date("2000-01-01") + edges$time, sprintf("t%03d", edges$time))) {
    expect_equal(estimates(timed(edges$from, edges$to, time)), fit, tolerance = 1e-6)
  }
  expect_equal(estimates(as.PAFit_net(g)), fit, tolerance = 1e-6)
})

test_that("what cannot be estimated is refused", {
  for (method in c("mle", "jeong", "newman")) {
    for (g in list(make_empty_graph(0), stamped(1:9), timed(1:9, 1, 1))) {
      expect_refused(fit_attachment(g, method), "Too few")
    }
  }
  expect_refused(fit_attachment(stamped(1:9), fitness = TRUE), "Too few")
  expect_refused(fit_attachment(stamped(1:9), "jeong", TRUE), "Only")
  expect_refused(fit_attachment(stamped(1:9), shape = 2), "only with")
  expect_refused(fit_attachment(stamped(1:9), level = 1), "between 0 and 1")
})
