test_that("large outbreaks have the size that theory gives", {
  withr::local_seed(1)
  runs <- sir(sample_gnp(3000, 4 / 3000), beta = 1, gamma = 1, no.sim = 40)
  reached <- vapply(runs, function(run) max(run$NR), 0) / 3000
  # Half of the edges carry the infection, so each case causes two.
  expect_near(mean(reached[reached > 0.1]), 0.7968, 0.03)
  expect_true(all(vapply(runs, function(run) all(run$NS + run$NI + run$NR == 3000), NA)))
  expect_match(printed(runs)[[1]], "40 simulations on 3000 vertices")
})

test_that("summaries pool the events in each bin", {
  withr::local_seed(1)
  runs <- sir(karate(), 2, 1, 20)
  limits <- time_bins(runs, middle = FALSE)
  times <- unlist(lapply(runs, `[[`, "times"))
  first <- unlist(lapply(runs, `[[`, "NI"))[times <= limits[[2]]]
  expect_equal(range(limits), range(times))
  expect_equal(time_bins(runs)[[1]], limits[[2]] / 2)
  expect_equal(stats::median(runs)$NI[[1]], stats::median(first))
  expect_equal(stats::quantile(runs, "NI", c(0, 1))[[2]][[1]], max(first))
  withr::local_pdf(NULL)
  plot(runs, "NS", xlim = c(0, 100))
  expect_equal(graphics::par("usr"), c(-4, 104, -0.04 * 33, 1.04 * 33))
})
