test_that("a long job shows its progress when interactive, and closes the bar", {
  withr::local_options(rlang_interactive = TRUE, cli.progress_show_after = 1, cli.dynamic = FALSE)
  expect_silent(show_progress(0.5, 0.1))
  expect_message(show_progress(3, 0.25), "25%")
  suppressMessages(show_progress(NaN, NaN))
  expect_equal(cli::cli_progress_num(), 0)
})

test_that("a loop in R counts its own steps, whatever the jobs inside it report", {
  withr::local_options(rlang_interactive = TRUE, cli.progress_show_after = 0, cli.dynamic = FALSE)
  shown <- capture_messages(lapply_with_progress(1:4, function(i) {
    if (i == 3) lapply_with_progress(1:100, function(j) if (j == 1) show_progress(9, 0.01))
  }))
  expect_match(shown, "75%", all = FALSE)
  expect_equal(cli::cli_progress_num(), 0)
  expect_error(lapply_with_progress(1:2, stop))
  expect_null(watcher$loop)
})

test_that("a time limit stops a job with R's own error", {
  withr::defer(setTimeLimit())
  g <- make_ring(300)
  stopped <- tryCatch(error = conditionMessage, {
    setTimeLimit(elapsed = 0.3, transient = TRUE)
    layout_with_fr(g, niter = 1e15)
  })
  expect_identical(stopped, gettext("reached elapsed time limit", domain = "R"))
  expect_equal(diameter(g), 150)
})
