test_that("a series is drawn at its times and values", {
  series <- over_time(stamped(c(1, 1, 1, 2, 4)), ecount, 1)
  color_at <- pixels_of(plot(series, col = "red", lwd = 8))
  expect_equal(mapply(color_at, c(1, 3, 3), c(3, 0, 2.25)), c("#FF0000", "#FF0000", "#FFFFFF"))
})

test_that("every kind of series plots, and leaves the device as it was", {
  withr::local_pdf(NULL)
  before <- par(c("mfrow", "mar", "cex"))
  g <- stamped(as.Date("2020-01-01") + 1:20)
  all <- list(
    over_time(g, degree, 5), over_time(g, ~c(a = 1, b = NA), "week"), over_time(g, ~NA, 50),
    over_time(g, list(n = ecount, m = vcount), 5, cumulative = TRUE), growth_curve(stamped(letters))
  )
  for (series in all) expect_silent(plot(series))
  expect_equal(par(names(before)), before)
  expect_refused(plot(over_time(g, ~"text", 5)), "no numbers")
})
