#' Reference models for the timing of edges
#'
#' Each model keeps some features of a temporal graph and destroys the rest. Compare a measure with
#' its values on many such graphs, as [null_model_test()] does, to see whether timing matters.
#' `shuffle_times()` draws one graph, `shuffling_times()` describes a model for the test, and
#' `reverse_time()` plays the graph backward.
#'
#' @section Models:
#' The names are those of Gauvin and others (2022), where a *link* is a pair of vertices, and its
#' *timeline* the times of its edges.
#'
#' * `"timestamp_shuffling"`: the edges trade their times. Who meets whom, how often, and how busy
#'   each hour is stay the same, while bursts and the order of events are lost.
#' * `"topology_constrained_link_shuffling"`: the links trade their whole timelines. The static
#'   graph and the bursts of each timeline stay, while the relations between neighbouring links are
#'   lost.
#' * `"weight_constrained_link_shuffling"`: the same, but only among links with equally many edges.
#' * `"inter_event_shuffling"`: each timeline keeps its first time and its gaps, in a new order.
#' * `"time_reversal"`: each window is reversed with a probability of one half. With a single window
#'   there are only two outcomes, so no p-value can be small; then just compare with
#'   `reverse_time()`.
#'
#' With `width` or `breaks`, a model acts within each window by itself. The link shufflings and the
#' reversal of windows drop the times of vertices, which they cannot respect. In all models but the
#' first, an edge with several spells becomes several edges.
#'
#' @section Timestamp shuffling:
#' An `end` moves with its time. The times of vertices stay as they are, and each edge stays within
#' the spells in which its two vertices were there. So in a graph that grows by a vertex at a time
#' no edge can move; delete `V(g)$time` to free them.
#'
#' If vertices have no times, they are taken to be there throughout. Where people came in shifts,
#' that lets them meet when they were away, and a message says so. Then shuffle one shift with
#' `start` and `end`, or each with `breaks` or `width`.
#'
#' @inheritParams graph_at
#' @param start,end Only the edges from `start` up to, but not including, `end` trade their times.
#' @param width `NULL`, or the length of the windows of [graph_slices()] within which edges trade.
#' @param breaks In place of `width`, the times at which one window gives way to the next.
#' @param model The name of a model.
#' @return A graph, with its edges in the same order. `shuffling_times()` returns a function of a
#'   graph. In `reverse_time()` the first and the last time trade places, and arcs keep their
#'   direction.
#' @section Cost:
#' Linear in the size of the graph. With limits on the edges, a sort and 50 trial swaps for each.
#' @references Gauvin, L., Génois, M., Karsai, M., Kivelä, M., Takaguchi, T., Valdano, E. and
#'   Vestergaard, C. L. (2022) Randomized reference models for temporal networks. *SIAM Review* 64,
#'   763-830.
#' @examples
#' g <- make_ring(20, circular = FALSE)
#' E(g)$time <- 1:19
#' temporal_reach(g, 1)
#' mean(replicate(50, temporal_reach(shuffle_times(g), 1)))
#' E(shuffle_times(g, width = 5))$time
#' temporal_reach(reverse_time(g), 1)
#' null_model_test(g, function(g) mean(temporal_reach(g)), shuffling_times(breaks = 10), n = 99)
#' @export
shuffle_times <- function(graph, ..., start = NULL, end = NULL, width = NULL, breaks = NULL,
                          model = "timestamp_shuffling") {
  g <- graph_parts(graph)
  check_dots_empty(...)
  model <- match_choice(model, reference_models)
  line <- timeline(g)
  moved <- intersect(c("time", "end"), names(g$edge_attrs))
  if (length(g$from) == 0L) {
    return(as_graph(g))
  }
  if (!"time" %in% moved) stop_not_temporal(g)
  windows <- shuffling_windows(line, start, end, width, breaks)
  if (model != "timestamp_shuffling") {
    return(as_graph(draw_reference_model(line, model, windows)))
  }
  has_limits <- !is.null(start %||% end %||% width %||% breaks)
  is_free <- is.null(line$vertices) && !has_limits
  sources <- if (is_free) sample.int(length(g$from)) else shuffled_within(line, windows, has_limits)
  g$edge_attrs[moved] <- take_rows(g$edge_attrs[moved], sources)
  if (is_free && would_inform("absent_vertices")) note_longer_presence(line, timeline(g))
  as_graph(g)
}

#' @rdname shuffle_times
#' @export
shuffling_times <- function(model = "timestamp_shuffling", ..., start = NULL, end = NULL,
                            width = NULL, breaks = NULL) {
  check_dots_empty(...)
  model <- match_choice(model, reference_models)
  # The settings go into the code, by which a checkpoint tells one model from another.
  draw <- eval(envir = topenv(), bquote(function(graph) {
    shuffle_times(
      graph, start = .(start), end = .(end), width = .(width), breaks = .(breaks), model = .(model)
    )
  }))
  has_windows <- !is.null(width %||% breaks)
  if (model == "time_reversal" && !has_windows) {
    warn_user(
      "Reversing all of time gives only one other graph, so no p-value can be small.",
      hint = "Reverse windows, as with `shuffling_times(\"time_reversal\", width = \"1 day\")`."
    )
  }
  structure(draw, null_model = paste0(gsub("_", " ", model), if (has_windows) " within windows"))
}

# The `starts` and `ends` of the windows within which edges are shuffled, as ticks.
shuffling_windows <- function(line, start, end, width, breaks) {
  if (!is.null(width)) {
    if (!is.null(breaks)) stop_argument("Give `width` or `breaks`, not both.")
    return(time_windows(line, width, width, start, end))
  }
  limits <- window_ticks(line$clock, start, end)
  ticks <- if (!is.null(breaks)) each_tick(line$clock, breaks, length(breaks), "break", "breaks")
  ticks <- sort(unique(ticks[ticks > limits[[1L]] & ticks < limits[[2L]]]))
  list(starts = c(limits[[1L]], ticks), ends = c(ticks, limits[[2L]]))
}

# For each edge, the edge whose time it gets.
shuffled_within <- function(line, windows, has_limits) {
  own <- own_extents(line)
  index <- pmax(findInterval(own$time, windows$starts), 1L, na.rm = TRUE)
  bounds <- list(time = windows$starts[index], end = windows$ends[index])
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
        !has_limits) {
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
