progress <- new.env(parent = emptyenv())

# The bridge calls this ten times a second during a job, and with NaN seconds at its end.
show_progress <- function(seconds, fraction) {
  if (is.nan(seconds)) {
    if (!is.null(progress$bar)) cli::cli_progress_done(progress$bar)
    progress$bar <- NULL
  } else if (seconds >= getOption("cli.progress_show_after", 2) && rlang::is_interactive()) {
    total <- if (is.nan(fraction)) NA else 1000
    progress$bar <- progress$bar %||%
      cli::cli_progress_bar("Computing", total = total, auto_terminate = FALSE, .envir = progress,
                            .auto_close = FALSE)
    done <- if (!is.na(total)) floor(total * fraction)
    cli::cli_progress_update(id = progress$bar, set = done, total = total, force = TRUE)
  }
  NULL
}
