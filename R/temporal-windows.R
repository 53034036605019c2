# Durations, and the windows that they cut a timeline into.
#
# A span is `count` times a `unit`: "tick", or the calendar's "day" or "month". `ticks` is about
# how long that is, and `align` names the unit at whose beginning a first window starts.

unit_seconds <- c(
  secs = 1, seconds = 1, mins = 60, minutes = 60, hours = 3600, days = 86400, weeks = 604800,
  months = 2629746, quarters = 7889238, years = 31556952
)

max_windows <- 1e6

as_span <- function(clock, x, name = deparse(substitute(x))) {
  unit <- tick_unit(check_measurable(clock))
  if (!is.null(unit) && is_string(x)) {
    return(text_span(clock, x, name))
  }
  if (is.null(unit) && (is.character(x) || inherits(x, "difftime"))) {
    stop_argument(
      "`%s` must be a number, as the graph's times are, not %s.", name, describe(x),
      hint = "If they are seconds since 1970, use `.POSIXct()` on those of edges and vertices."
    )
  }
  count <- check_positive(if (inherits(x, "difftime")) as.double(x, units = unit) else x, name)
  list(count = count, unit = "tick", ticks = count)
}

# A duration as one number of ticks. It may be infinite, and with `zero_ok` zero.
duration_ticks <- function(clock, x, name, zero_ok = FALSE) {
  is_number <- (is.numeric(x) || inherits(x, "difftime")) && length(x) == 1L
  if (is_number && as.double(x) %in% c(Inf, if (zero_ok) 0)) {
    return(as.double(x))
  }
  as_span(clock, x, name)$ticks
}

text_span <- function(clock, text, name) {
  parts <- regmatches(text, regexec("^ *([0-9]*[.]?[0-9]*) *([A-Za-z]+?)s? *$", text))[[1L]]
  word <- paste0(tolower(parts[3L]), "s")
  count <- if (identical(parts[2L], "")) 1 else suppressWarnings(as.double(parts[2L]))
  months <- c(months = 1, quarters = 3, years = 12)[word] * count
  if (!word %in% names(unit_seconds) || !isTRUE(count > 0) || isTRUE(months %% 1 != 0)) {
    stop_argument(
      "`%s` must be a duration such as \"2 hours\" or \"1 month\", not %s.", name, describe(text),
      hint = "The units are secs, mins, hours, days, weeks, and whole months, quarters and years."
    )
  }
  seconds <- count * unit_seconds[[word]]
  ticks <- seconds / unit_seconds[[tick_unit(clock)]]
  if (clock$kind == "difftime") {
    return(list(count = ticks, unit = "tick", ticks = ticks))
  }
  counted <- if (!is.na(months)) {
    list(count = unname(months), unit = "month")
  } else if (word %in% c("days", "weeks") && seconds %% 86400 == 0) {
    list(count = seconds / 86400, unit = "day")
  } else {
    list(count = ticks, unit = "tick")
  }
  # Nobody agrees on the first day of a week.
  align <- switch(word, weeks = "days", seconds = "secs", minutes = "mins", word)
  c(counted, ticks = ticks, align = align)
}

to_calendar <- function(clock, ticks) {
  as.POSIXlt(.POSIXct(ticks * unit_seconds[[tick_unit(clock)]], clock_zone(clock)))
}

from_calendar <- function(clock, fields) {
  as.double(as.POSIXct(fields)) / unit_seconds[[tick_unit(clock)]]
}

align_tick <- function(clock, tick, span) {
  if (is.null(span$align)) {
    return(tick)
  }
  fields <- trunc(to_calendar(clock, tick), sub("quarters", "months", span$align))
  start <- from_calendar(clock, fields)
  if (span$align != "quarters") {
    return(start)
  }
  add_span(clock, start, list(count = 1, unit = "month"), -(fields$mon %% 3L))
}

# `ticks` plus so many `times` the span. A month after 31 January is the end of February.
add_span <- function(clock, ticks, span, times = 1) {
  steps <- span$count * times
  if (span$unit == "tick") {
    # Three steps of 0.1 should end at 0.3.
    is_rough <- span$count != trunc(span$count) & steps != 0 & abs(ticks) < 1e6
    return(ifelse(is_rough, signif(ticks + steps, 15L), ticks + steps))
  }
  fields <- to_calendar(clock, ticks + 0 * steps)
  if (span$unit == "month") {
    months <- 12 * fields$year + fields$mon + steps
    first_day <- function(months) as.Date(ISOdate(1900 + months %/% 12, months %% 12 + 1, 1))
    fields$mday <- pmin(fields$mday, as.integer(first_day(months + 1) - first_day(months)))
    fields$year <- as.integer(months %/% 12)
    fields$mon <- as.integer(months %% 12)
  } else {
    fields$mday <- fields$mday + as.integer(steps)
  }
  fields$isdst[] <- -1L
  fields$gmtoff <- NULL
  ifelse(steps + 0 * ticks == 0, ticks, from_calendar(clock, fields))
}

# Half-open windows, as the ticks of their `starts` and `ends`.
time_windows <- function(line, width, step = width, start = NULL, end = NULL) {
  clock <- line$clock
  force(step)
  if (is.null(width) && is.null(step)) {
    return(wave_windows(line, start, end))
  }
  width <- as_span(clock, width)
  step <- as_span(clock, step)
  limits <- window_ticks(clock, start, end)
  extent <- time_extent(line)
  if (is.null(extent) && !all(is.finite(limits))) {
    return(list(starts = numeric(), ends = numeric()))
  }
  origin <- if (is.finite(limits[[1L]])) limits[[1L]] else align_tick(clock, extent[[1L]], step)
  last <- if (is.finite(limits[[2L]])) limits[[2L]] else extent[[2L]]
  count <- max(last - origin, 0) / step$ticks
  if (count > max_windows) {
    raise(
      "too_large", "This would make %s slices.", as_label(ceiling(count)),
      hint = if (!is.null(tick_unit(clock))) sprintf("A plain number counts %s.", tick_unit(clock))
    )
  }
  grid <- add_span(clock, origin, step, 0:(count + 3))
  # Nothing is left at the end of a spell, so no window starts there.
  has_instant <- is.infinite(limits[[2L]]) && any(leading_spells(line)$time == last)
  count <- sum(grid < last | (grid == last & has_instant))
  starts <- grid[seq_len(count)]
  ends <- if (identical(width, step)) grid[-1L][seq_len(count)] else add_span(clock, starts, width)
  list(starts = starts, ends = pmin(cummax(as.double(ends)), limits[[2L]]))
}

# About `count` windows with round bounds, for when the user has named no width.
round_windows <- function(line, count, start = NULL, end = NULL) {
  clock <- line$clock
  limits <- window_ticks(clock, start, end)
  extent <- ifelse(is.finite(limits), limits, time_extent(line) %||% c(0, 0))
  is_dated <- clock$kind %in% c("Date", "POSIXct")
  breaks <- as.double(pretty(if (is_dated) as_times(clock, extent) else extent, count))
  is_whole <- has_whole_ticks(line)
  if (is_whole) breaks <- unique(ceiling(breaks))
  # The last window takes in the last time, even if that is itself round.
  beyond <- extent[[2L]] + if (is_whole) 1 else max(abs(extent), 1) * 1e-15
  outer <- ifelse(is.finite(limits), limits, range(breaks, extent, beyond))
  inner <- breaks[breaks > extent[[1L]] & breaks < extent[[2L]]]
  list(starts = c(outer[[1L]], inner), ends = c(inner, outer[[2L]]))
}

has_whole_ticks <- function(line) {
  spells <- leading_spells(line)
  are_whole <- function(ticks) is.null(ticks) || all(ticks == round(ticks))
  line$clock$kind != "POSIXct" && are_whole(spells$time) && are_whole(spells$end)
}

# Each window in words. Where times are whole days or numbers, it is named up to the last of them.
window_labels <- function(line, windows, cumulative = FALSE) {
  clock <- line$clock
  if (isTRUE(windows$are_waves)) {
    return(paste0(if (cumulative) "up to ", windows$labels))
  }
  bounds <- c(windows$starts, windows$ends)
  texts <- time_labels(clock, bounds)
  is_whole <- has_whole_ticks(line) && all(bounds == round(bounds))
  if (clock$kind == "POSIXct") {
    if (all(grepl(":[0-9]{2}:00$", texts))) texts <- sub(":00$", "", texts)
    is_whole <- !any(grepl(":", texts))
  }
  count <- length(windows$starts)
  from <- texts[seq_len(count)]
  to <- if (is_whole) time_labels(clock, windows$ends - 1) else texts[-seq_len(count)]
  if (is_whole && clock$kind == "POSIXct") to <- substr(to, 1L, 10L)
  if (cumulative) {
    return(paste(if (is_whole) "up to" else "before", to))
  }
  is_same_day <- clock$kind == "POSIXct" & substr(from, 1L, 11L) == substr(to, 1L, 11L)
  ifelse(from == to, from, paste(from, "to", ifelse(is_same_day, substring(to, 12L), to)))
}

# Each window's start becomes that of all time; `labels` still tell them apart.
as_slicing <- function(line, windows, cumulative) {
  windows$labels <- time_labels(line$clock, windows$starts)
  windows$selected_from <- windows$starts
  if (check_flag(cumulative) && length(windows$starts)) {
    windows$selected_from[] <- -Inf
    windows$starts[] <- min(windows$starts[[1L]], time_extent(line))
  }
  windows
}
