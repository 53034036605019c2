test_that("a long job shows its progress when interactive, and closes the bar", {
  withr::local_options(rlang_interactive = TRUE, cli.progress_show_after = 1, cli.dynamic = FALSE)
  expect_silent(show_progress(0.5, 0.1))
  expect_message(show_progress(3, 0.25), "25%")
  suppressMessages(show_progress(NaN, NaN))
  expect_equal(cli::cli_progress_num(), 0)
})
