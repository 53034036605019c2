# Ten times a second during a job, the bridge calls show_progress() from this environment. It also
# leaves here, as `cause`, the interrupt or the error that stopped the job.
watcher <- new.env()

# NaN seconds end the bar, and a NaN fraction is not known. Within a loop, the loop's own counts.
show_progress <- function(seconds, fraction = NaN) {
  if (!is.null(watcher$loop)) {
    seconds <- now() - watcher$loop$began
    fraction <- watcher$loop$done / watcher$loop$steps
  }
  # cli does not recover from an interrupt in the middle of drawing.
  if (is.nan(seconds)) {
    suspendInterrupts(close_bar())
  } else if (seconds >= getOption("cli.progress_show_after", 2) && rlang::is_interactive()) {
    suspendInterrupts(draw_bar(fraction))
  }
  NULL
}

draw_bar <- function(fraction) {
  total <- if (is.nan(fraction)) NA else 1000
  watcher$bar <- watcher$bar %||% cli::cli_progress_bar(
    total = total, auto_terminate = FALSE, .envir = watcher, .auto_close = FALSE,
    format = "{cli::pb_spin} Computing {cli::pb_bar} {cli::pb_status}{cli::pb_elapsed}"
  )
  done <- if (!is.na(total)) floor(total * fraction)
  cli::cli_progress_update(
    id = watcher$bar, set = done, total = total, force = TRUE,
    status = if (is.na(total)) "" else sprintf("%.0f%% |", floor(100 * fraction))
  )
}

close_bar <- function() {
  if (!is.null(watcher$bar)) cli::cli_progress_done(watcher$bar)
  watcher$bar <- NULL
}

now <- function() proc.time()[[3L]]

# For a loop in R, until its function ends. Returns a function to call after each of the `steps`,
# which are NaN if their number is not known. Only the outermost loop counts.
local_progress <- function(steps = NaN, frame = parent.frame()) {
  if (!is.null(watcher$loop)) {
    return(function() NULL)
  }
  do.call(on.exit, list(as.call(list(end_loop)), add = TRUE), envir = frame)
  shown <- now()
  watcher$loop <- list(began = shown, done = 0, steps = steps)
  function() {
    watcher$loop$done <- watcher$loop$done + 1
    if (now() - shown >= 0.1) {
      shown <<- now()
      show_progress(0)
    }
  }
}

end_loop <- function() {
  watcher$loop <- NULL
  show_progress(NaN)
}

lapply_with_progress <- function(x, f) {
  advance <- local_progress(length(x))
  lapply(x, function(item) {
    advance()
    f(item)
  })
}

# Hands on what stopped a job of the bridge's.
resume_cause <- function() {
  cause <- watcher$cause
  watcher$cause <- NULL
  if (inherits(cause, "error")) stop(cause) else rlang::interrupt()
}
