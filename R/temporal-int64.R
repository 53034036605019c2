# Ticks for 64-bit integers that doubles cannot hold, such as nanoseconds since 1970.
#
#   origin   the time of tick zero. That is all it takes if the times span at most 2^53.
#   stamps   otherwise the distinct times in order, with
#   ticks    their distances from the origin, rounded and then moved apart by twice the
#   unit     in which doubles of that size count.

# NULL unless one of the columns has such a time.
int64_scale <- function(columns) {
  columns <- Filter(function(x) inherits(x, "integer64"), unname(columns))
  if (length(columns)) check_installed("bit64")
  stamps <- do.call(c, columns)
  stamps <- stamps[!is.na(stamps)]
  if (length(stamps) == 0L || max(abs(rough_doubles(range(stamps)))) < 2^53) {
    return(NULL)
  }
  origin <- min(stamps) %/% 1000000000L * 1000000000L
  span <- rough_doubles(max(stamps)) - rough_doubles(origin)
  if (span < 2^52) {
    return(list(origin = origin))
  }
  stamps <- sort(unique(stamps))
  unit <- 2^(ceiling(log2(span)) - 51)
  rounded <- round(rough_doubles(stamps - origin) / unit) * unit
  steps <- 2 * unit * seq_along(stamps)
  ticks <- cummax(rounded - steps) + steps
  inform_once(
    "long_int64", "These times keep their order, but durations may be off by up to %s.",
    as_label(2 * unit + max(ticks - rounded))
  )
  list(origin = origin, stamps = stamps, ticks = ticks, unit = unit)
}

are_digits <- function(x) is.character(x) && all(grepl("^-?[0-9]+$", x))

rough_doubles <- function(x) suppressWarnings(as.double(x))

# `x` may also be doubles, of which infinite ones stay, or digits.
int64_ticks <- function(scale, x) {
  times <- suppressWarnings(bit64::as.integer64(x))
  ticks <- rough_doubles(times - scale$origin)
  if (!is.null(scale$stamps)) {
    known <- bit64::match(times, scale$stamps)
    ticks[!is.na(known)] <- scale$ticks[known[!is.na(known)]]
    bounds <- c(-Inf, scale$ticks, Inf)
    for (i in which(is.na(known) & !is.na(ticks))) {
      around <- bounds[sum(scale$stamps < times[i]) + 1:2]
      ticks[[i]] <- clamped(ticks[[i]], around[[1L]] + scale$unit, around[[2L]] - scale$unit)
    }
  }
  if (is.double(x) && !is.object(x)) ticks[is.infinite(x)] <- x[is.infinite(x)]
  ticks
}

# Names and dimensions are kept. An infinite tick is NA, as these integers have no infinity.
int64_times <- function(scale, ticks) {
  times <- scale$origin + bit64::as.integer64(replace(ceiling(c(ticks)), !is.finite(ticks), NA))
  known <- match(ticks, scale$ticks)
  if (!all(is.na(known))) times[!is.na(known)] <- scale$stamps[known[!is.na(known)]]
  attributes(times) <- c(attributes(ticks), list(class = "integer64"))
  times
}
