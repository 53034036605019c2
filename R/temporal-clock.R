# A clock turns a graph's times into plain numbers, called ticks, and back.
#
#   kind     "number", "difftime", "Date", "POSIXct" or "text"
#   like     the attributes that the times have
#   levels   for text, which has an order but no distances: the stamps in that order
#   int64    for 64-bit integers beyond doubles: what int64_scale() gives
#   waves    for a panel: the tick at which each wave begins, named by its label

# `columns` are all that hold times, the one that decides the kind first.
new_clock <- function(columns, name) {
  first <- columns[[1L]]
  kind <- time_kind(first)
  if (is.na(kind)) {
    stop_argument("`%s` must hold numbers, dates or date-times, not %s.", name, describe(first))
  }
  texts <- if (kind == "text") Filter(function(x) identical(time_kind(x), "text"), columns)
  list(
    kind = kind,
    int64 = if (kind == "number") int64_scale(columns),
    like = if (!kind %in% c("number", "text")) attributes(as_column(first[0L])),
    levels = if (is.ordered(first)) levels(first) else sort(unique(unlist(lapply(texts, as_label))))
  )
}

time_kind <- function(x) {
  if (inherits(x, "POSIXt")) {
    "POSIXct"
  } else if (inherits(x, c("Date", "difftime"))) {
    intersect(class(x), c("Date", "difftime"))
  } else if (is.character(x) || is.factor(x)) {
    "text"
  } else if (is.numeric(x)) {
    "number"
  } else {
    NA_character_
  }
}

kind_words <- c(
  number = "numbers", difftime = "time differences", Date = "dates", POSIXct = "date-times",
  text = "text"
)

clock_zone <- function(clock) if (clock$kind == "Date") "UTC" else c(clock$like$tzone, "")[[1L]]

to_ticks <- function(clock, x, name) {
  kind <- time_kind(x)
  if (kind %in% "text" && !is.null(clock$waves) && all(as_label(x) %in% names(clock$waves))) {
    return(unname(clock$waves[as_label(x)]))
  }
  if (!is.null(clock$int64) && (kind %in% "number" || are_digits(x))) {
    return(int64_ticks(clock$int64, x))
  }
  ticks <- switch(paste(kind, "as", clock$kind),
    "number as number" = ,
    "number as difftime" = as.double(x),
    "Date as Date" = ,
    "POSIXct as POSIXct" = bare_doubles(as_column(x)),
    "difftime as difftime" = as.double(x, units = clock$like$units),
    "POSIXct as Date" = as.double(as.POSIXct(format(x, "%F %T"), "UTC")) / 86400,
    "Date as POSIXct" = as.double(as.POSIXct(format(x), clock_zone(clock))),
    "text as Date" = parsed_seconds(as_label(x), "UTC", name) / 86400,
    "text as POSIXct" = parsed_seconds(as_label(x), clock_zone(clock), name),
    "text as text" = text_ticks(clock$levels, as_label(x), name),
    if (is_atomic_or_null(x) && all(is.na(x) | is.infinite(x))) as.double(x)
  )
  hint <- if (clock$kind == "text") text_hint
  if (!is.null(clock$waves)) hint <- sprintf("The waves are %s.", show_values(names(clock$waves)))
  if (startsWith(name, "V(")) hint <- "Convert it too, or delete it."
  ticks %||% stop_argument(
    "`%s` must be like the graph's times, which are %s, not %s.",
    name, kind_words[[clock$kind]], describe(x), hint = hint
  )
}

text_hint <- "Convert the times with `as.Date()`, `as.POSIXct()` or `as.numeric()`."

# Unlike as.double(), this makes no copy of a long vector.
bare_doubles <- function(x) {
  attributes(x) <- NULL
  as.double(x)
}

parsed_seconds <- function(texts, zone, name) {
  pattern <- "^([0-9]{4}-[0-9]{1,2}-[0-9]{1,2})[ T]?([0-9]{1,2}:[0-9]{2})?(:[0-9.]+)?$"
  part <- function(group, default) sub("^$", default, sub(pattern, group, texts))
  full <- paste0(part("\\1", ""), " ", part("\\2", "0:00"), part("\\3", ":00"))
  seconds <- as.double(as.POSIXct(full, zone, format = "%Y-%m-%d %H:%M:%OS"))
  wrong <- !is.na(texts) & (is.na(seconds) | !grepl(pattern, texts))
  if (any(wrong)) {
    stop_argument(
      "`%s` must be a time such as \"2020-03-01\" or \"2020-03-01 14:30\", not %s.",
      name, show_values(texts[wrong])
    )
  }
  seconds
}

# Text that is not one of the stamps falls between two.
text_ticks <- function(levels, texts, name) {
  ticks <- as.double(match(texts, levels))
  for (i in which(is.na(ticks) & !is.na(texts))) {
    if (is.unsorted(levels)) stop_argument("`%s` is not among the graph's times.", name)
    ticks[[i]] <- sum(levels < texts[[i]]) + 0.5
  }
  ticks
}

one_tick <- function(clock, x, name = deparse(substitute(x))) {
  tick <- if (length(x) == 1L) to_ticks(clock, x, name)
  if (is.null(tick) || is.na(tick)) {
    stop_argument("`%s` must be one time, not %s.", name, describe(x))
  }
  tick
}

# The finite ticks of one time for all of `count` items, or of one for each.
each_tick <- function(clock, x, count, unit, name) {
  ticks <- one_or_each(to_ticks(clock, x, name), count, unit, name)
  if (!all(is.finite(ticks))) stop_argument("`%s` must hold finite times.", name)
  ticks
}

# The ticks of `start` and `end`, either of which may be NULL for no limit.
window_ticks <- function(clock, start, end) {
  window <- c(
    if (is.null(start)) -Inf else one_tick(clock, start),
    if (is.null(end)) Inf else one_tick(clock, end)
  )
  if (window[[2L]] < window[[1L]]) stop_argument("`end` must not be before `start`.")
  window
}

# Names and dimensions are kept.
as_times <- function(clock, ticks) {
  if (!is.null(clock$int64)) {
    return(int64_times(clock$int64, ticks))
  }
  if (clock$kind == "text") {
    ticks[] <- clock$levels[clamped(ceiling(c(ticks)), 1, length(clock$levels))]
  }
  attributes(ticks) <- c(attributes(ticks), clock$like)
  ticks
}

tick_unit <- function(clock) {
  switch(clock$kind, Date = "days", POSIXct = "secs", difftime = clock$like$units)
}

as_durations <- function(clock, ticks) {
  if (is.null(tick_unit(clock))) ticks else .difftime(ticks, tick_unit(clock))
}

time_labels <- function(clock, ticks) {
  times <- as_times(clock, ticks)
  labels <- if (is.object(times)) trimws(format(times)) else as_label(times)
  or_else(names(clock$waves)[match(ticks, clock$waves)], labels) %||% labels
}

check_measurable <- function(clock) {
  if (clock$kind == "text") {
    stop_argument("The graph's times are text, so durations are unknown.", hint = text_hint)
  }
  clock
}
