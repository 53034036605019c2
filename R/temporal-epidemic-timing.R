# The times of an epidemic: its start and end, the cycles of its contacts, and its periods.

# The ticks of the `starts` and the `end`; and the `cycles`, which begin at `first`.
epidemic_timing <- function(line, start, end, runs, cycles, cycle_length) {
  clock <- line$clock
  window <- within_slice(line)
  extent <- clamped(time_extent(line) %||% c(0, 0), window[[1L]], window[[2L]])
  cycle_length <- cycle_ticks(line, extent, cycles, cycle_length)
  last <- extent[[2L]] + (cycles - 1) * cycle_length
  just_after <- last + max(abs(last), .Machine$double.xmin) * .Machine$double.eps
  end <- if (is.null(end)) just_after else one_tick(clock, end)
  if (cycles == 1) end <- min(end, window[[2L]])
  starts <- rep(extent[[1L]], runs)
  if (!is.null(start)) starts <- each_tick(clock, start, runs, "run", "start")
  if (end == Inf || any(starts >= end)) {
    stop_argument(
      "The outbreaks must start before their `end`, which must be finite.",
      hint = sprintf("The data run from %s.", paste(time_labels(clock, extent), collapse = " to "))
    )
  }
  list(
    starts = pmax(starts, window[[1L]]), end = end, cycles = cycles, cycle_length = cycle_length,
    extent = extent
  )
}

cycle_ticks <- function(line, extent, cycles, cycle_length) {
  if (cycles == 1) {
    if (!is.null(cycle_length)) stop_argument("`cycle_length` needs `cycles` above one.")
    return(1)
  }
  clock <- check_measurable(line$clock)
  span <- diff(extent)
  # What begins at the last time must not coincide with what begins at the first.
  ends_with_begin <- any(line$edges$time == extent[[2L]])
  if (is.null(cycle_length)) {
    cycle_length <- span + if (ends_with_begin) time_resolution(line) else 0
    if (cycle_length == 0) stop_argument("The data take no time, so give the `cycle_length`.")
    inform_once(
      "cycle_length", "The contacts repeat every %s.", format(as_durations(clock, cycle_length)),
      hint = "To keep days and nights in step, set `cycle_length` to whole days."
    )
    return(cycle_length)
  }
  ticks <- as_span(clock, cycle_length)$ticks
  if (ticks < span || (ticks == span && ends_with_begin)) {
    stop_argument(
      "`cycle_length` must be longer than the data, which take %s.",
      format(as_durations(clock, span))
    )
  }
  ticks
}

# Spells that repeat are cut to the time of the data, or one that never ends would pile up.
within_cycle <- function(spells, timing) {
  if (timing$cycles > 1 && !is.null(spells$end)) {
    spells$time <- pmax(spells$time, timing$extent[[1L]])
    spells$end <- pmax(pmin(spells$end, timing$extent[[2L]]), spells$time)
  }
  spells
}

# A period as the bridge takes it.
period_request <- function(clock, period, runs, name) {
  if (inherits(period, "edgewise_gamma_duration")) {
    return(list(mean = as_span(clock, period$mean, "mean")$ticks, shape = period$shape))
  }
  if (!is.function(period)) {
    return(list(mean = duration_ticks(clock, period, name, zero_ok = name == "latent")))
  }
  count <- clamped(100 * runs, 1e5, 1e6)
  lengths <- period(count)
  if (inherits(lengths, "difftime")) {
    lengths <- as.double(lengths, "secs") * as_span(clock, .difftime(1, "secs"), name)$ticks
  }
  check_measurable(clock)
  list(lengths = check_sampling_weights(lengths, count, "draw", paste0(name, "(n)"), FALSE))
}
