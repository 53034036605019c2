#' Shuffle the times of the edges
#'
#' A null model: the edges trade their times at random. Who meets whom, how often, and how busy each
#' hour is stay the same, while bursts and the order of events are lost. Compare a measure with its
#' values on many such graphs to see whether timing matters.
#'
#' An `end` moves with its time. The times of vertices stay as they are, and each edge stays within
#' the spells in which its two vertices were there. So in a graph that grows by a vertex at a time
#' no edge can move; delete `V(g)$time` to free them.
#'
#' If vertices have no times, they are taken to be there throughout. Where people came in shifts,
#' that lets them meet when they were away, and a message says so. Then shuffle one shift with
#' `start` and `end`, or each day with `width`.
#'
#' @inheritParams graph_at
#' @param start,end Only the edges from `start` up to, but not including, `end` trade their times.
#' @param width `NULL`, or the length of the windows of [graph_slices()] within which edges trade.
#' @return The graph, with the same edges in the same order.
#' @section Cost:
#' Linear in the size of the graph. With limits on the edges, a sort and 50 trial swaps for each.
#' @references Holme, P. and Saramäki, J. (2012) Temporal networks. *Physics Reports* 519, 97-125.
#' @examples
#' g <- make_ring(20, circular = FALSE)
#' E(g)$time <- 1:19
#' temporal_reach(g, 1)
#' mean(replicate(50, temporal_reach(shuffle_times(g), 1)))
#' E(shuffle_times(g, width = 5))$time
#' @export
shuffle_times <- function(graph, ..., start = NULL, end = NULL, width = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  line <- timeline(g)
  moved <- intersect(c("time", "end"), names(g$edge_attrs))
  if (length(g$from) == 0L) {
    return(as_graph(g))
  }
  if (!"time" %in% moved) stop_not_temporal(g)
  is_free <- is.null(line$vertices %||% start %||% end %||% width)
  sources <- if (is_free) sample.int(length(g$from)) else shuffled_within(line, start, end, width)
  g$edge_attrs[moved] <- take_rows(g$edge_attrs[moved], sources)
  if (is_free && would_inform("absent_vertices")) note_longer_presence(line, timeline(g))
  as_graph(g)
}

# For each edge, the edge whose time it gets.
shuffled_within <- function(line, start, end, width) {
  own <- own_extents(line)
  window <- window_ticks(line$clock, start, end)
  bounds <- lapply(list(time = window[[1L]], end = window[[2L]]), rep, length(own$time))
  if (!is.null(width)) {
    windows <- time_windows(line, width, width, start, end)
    index <- pmax(findInterval(own$time, windows$starts), 1L)
    bounds <- list(time = windows$starts[index], end = windows$ends[index])
  }
  # An edge may last beyond a window, but not beyond its vertices.
  last_end <- rep(Inf, length(own$time))
  if (!is.null(line$vertices)) {
    shared <- shared_presence(replace(line, "edges", list(list(time = own$time))))
    first <- match(seq_along(own$time), shared$row)
    bounds$time <- pmax(bounds$time, or_else(shared$from[first], Inf))
    last_end <- or_else(shared$until[first], -Inf)
  }
  bounds$end <- pmin(bounds$end, last_end)
  sources <- rs_shuffle_within(own, bounds, last_end, random_seed())
  if (length(sources) >= 20L && mean(own$time[sources] != own$time, na.rm = TRUE) < 0.1 &&
        is.null(start %||% end %||% width)) {
    inform_once(
      "fixed_times", "Hardly any edge could take another time while both its vertices were there.",
      hint = "To free the edges, use `delete_vertex_attr(g, \"time\")`."
    )
  }
  sources
}

# The first `time` and the last `end` that each edge has itself. One with no end lasts as long as
# its vertices do wherever it is put, so its time stands for its end.
own_extents <- function(line) {
  g <- line$g
  ticks <- function(name, rule) {
    column <- g$edge_attrs[[name]]
    if (is.null(column)) {
      return(rep(NA_real_, length(g$from)))
    }
    values <- to_ticks(line$clock, flat_times(column), name)
    if (!is.list(column) || is.object(column)) {
      return(values)
    }
    rs_summarize(values, rep(seq_along(column), pmax(lengths(column), 1L)), length(column), rule)
  }
  time <- ticks("time", "min")
  list(time = time, end = or_else(ticks("end", "max"), ticks("time", "max")))
}

note_longer_presence <- function(before, after) {
  presence <- function(line) {
    last <- contact_bound(line, line$edges$time, "max")
    sum(last - first_contacts(line), na.rm = TRUE)
  }
  if (length(before$g$from) >= 100L && isTRUE(presence(after) > 1.25 * presence(before))) {
    inform_once(
      "absent_vertices",
      "After shuffling, vertices have contacts long before or after all their real ones.",
      hint = "If they were away then, set `start` and `end`, or `width`, or give vertices times."
    )
  }
}
