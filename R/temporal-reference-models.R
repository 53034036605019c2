# The reference models of shuffle_times() that move more than time stamps.

reference_models <- c(
  "timestamp_shuffling", "topology_constrained_link_shuffling", "weight_constrained_link_shuffling",
  "inter_event_shuffling", "time_reversal"
)

# The parts of a random graph. Only the spells that begin in one of the `windows` change.
draw_reference_model <- function(line, model, windows) {
  times <- line$edges$time
  window <- findInterval(times, windows$starts)
  rows <- which(is.finite(times) & times < c(-Inf, windows$ends)[window + 1L])
  window <- window[rows]
  if (model == "time_reversal") {
    return(with_windows_reversed(line, rows, window, windows))
  }
  keys <- (spell_pairs(line)[rows] - 1) * length(windows$starts) + window
  timeline <- match(keys, unique(keys))
  if (model == "inter_event_shuffling") {
    return(with_gaps_shuffled(line, rows, timeline))
  }
  firsts <- which(!duplicated(timeline))
  weights <- if (model == "weight_constrained_link_shuffling") tabulate(timeline) else 0
  links <- rows[firsts][shuffled_in_groups(weights * length(windows$starts) + window[firsts])]
  g <- without_vertex_times(one_edge_per_spell(line))
  sources <- replace(seq_along(times), rows, links[timeline])
  topology <- rs_topology(g$n, g$directed, tail_ids(g, sources), head_ids(g, sources))
  graph_parts(with_topology(g, topology))
}

# A random permutation that moves each item only among those of its group.
shuffled_in_groups <- function(groups) {
  replace(seq_along(groups), order(groups), order(groups, sample.int(length(groups))))
}

without_vertex_times <- function(g) {
  g$vertex_attrs <- g$vertex_attrs[setdiff(names(g$vertex_attrs), c("time", "end"))]
  g
}

with_gaps_shuffled <- function(line, rows, timeline) {
  spells <- line$edges
  check_measurable(line$clock)
  if (any(spells$end[rows] == Inf)) {
    stop_argument("The gaps between edges are unknown, as some edges never end.")
  }
  order <- order(timeline, spells$time[rows])
  rows <- rows[order]
  timeline <- timeline[order]
  follows <- which(duplicated(timeline))
  gaps <- spells$time[rows[follows]] - (spells$end %||% spells$time)[rows[follows - 1L]]
  # The changes of a timeline's gaps add up to zero, so one running sum serves all.
  changes <- gaps[shuffled_in_groups(timeline[follows])] - gaps
  sums <- cumsum(replace(numeric(length(rows)), follows, changes))
  shifts <- replace(numeric(length(spells$time)), rows, sums - sums[match(timeline, timeline)])
  moved <- list(time = spells$time + shifts, end = if (!is.null(spells$end)) spells$end + shifts)
  with_spells(one_edge_per_spell(line), line$clock, moved)
}

# A window is mirrored between the first and the last time of the spells that begin in it.
with_windows_reversed <- function(line, rows, window, windows) {
  check_measurable(line$clock)
  count <- length(windows$starts)
  is_reversed <- stats::runif(count) < 0.5
  if (count == 1L && length(rows) == length(line$edges$time)) {
    return(if (is_reversed) graph_parts(reverse_time(as_graph(line$g))) else line$g)
  }
  spells <- line$edges
  ends <- spells$end %||% spells$time
  is_inside <- ends[rows] < Inf & ends[rows] <= windows$ends[window] & is_reversed[window]
  rows <- rows[is_inside]
  window <- window[is_inside]
  axes <- rs_summarize(spells$time[rows], window, count, "min") +
    rs_summarize(ends[rows], window, count, "max")
  moved <- list(
    time = replace(spells$time, rows, axes[window] - ends[rows]),
    end = if (!is.null(spells$end)) replace(ends, rows, axes[window] - spells$time[rows])
  )
  with_spells(without_vertex_times(one_edge_per_spell(line)), line$clock, moved)
}

#' @rdname shuffle_times
#' @export
reverse_time <- function(graph) {
  line <- timeline(graph_parts(graph))
  clock <- check_measurable(line$clock)
  axis <- sum(time_extent(line))
  mirrored <- function(spells) {
    ends <- if (!is.null(spells$end)) axis - spells$time
    list(time = axis - (spells$end %||% spells$time), end = ends)
  }
  g <- with_spells(one_edge_per_spell(line), clock, mirrored(line$edges))
  g$graph_attrs[c("waves", window_attrs)] <- NULL
  if (!is.null(line$vertices)) {
    spells <- mirrored(line$vertices)
    # A vertex is there at its time and gone at its end, so for instants both move on a little.
    if (is.null(line$edges$end)) {
      step <- least_gap(c(line$edges$time, line$vertices$time, line$vertices$end))
      spells <- lapply(spells, `+`, if (step > 0) step else 1)
    }
    owners <- line$vertices$owner %||% seq_len(g$n)
    g$vertex_attrs[c("time", "end")] <- lapply(spells, function(ticks) {
      spell_column(as_times(clock, replace(ticks, is.infinite(ticks), NA)), owners, g$n)
    })
  }
  as_graph(g)
}
