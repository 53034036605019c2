# The steps of the interactive page's time slider, as a tree for `to_json()`.

max_slider_steps <- 2000

# NULL for no slider. One that was not asked for is left out if the times make none.
slider_data <- function(g, slider, shown) {
  if (is.null(slider)) {
    unasked <- function() slider_data(g, TRUE)
    return(if ("time" %in% shown) tryCatch(unasked(), edgewise_error = function(error) NULL))
  }
  if (isFALSE(slider)) {
    return(NULL)
  }
  line <- timeline(g)
  windows <- slider_windows(line, slider)
  if (!length(windows$starts) %in% 2:max_slider_steps) {
    stop_argument(
      "A `slider` needs from 2 to %d steps, not %d.", max_slider_steps, length(windows$starts)
    )
  }
  spells <- function(spells) {
    if (is.null(spells)) {
      return(NULL)
    }
    steps <- rs_window_ranges(spells, windows$starts, windows$ends)
    list(
      from = as.integer(steps$from), to = as.integer(steps$to),
      owner = if (!is.null(spells$owner)) spells$owner - 1L
    )
  }
  list(labels = windows$labels, edges = spells(line$edges), vertices = spells(line$vertices))
}

# By default each time is a step, unless there are many.
slider_windows <- function(line, width) {
  if (isTRUE(width)) {
    ticks <- unique(c(line$edges$time, line$edges$end, line$vertices$time, line$vertices$end))
    ticks <- sort(ticks[is.finite(ticks)])
    if (length(ticks) <= 200L) {
      labels <- time_labels(line$clock, ticks)
      return(list(starts = ticks, ends = c(ticks[-1L], Inf), labels = labels))
    }
  }
  windows <- if (isTRUE(width)) round_windows(line, 100) else time_windows(line, width)
  c(windows, list(labels = window_labels(line, windows)))
}
