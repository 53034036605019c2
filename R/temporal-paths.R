#' Paths that respect time
#'
#' An infection or a rumour can follow a path only if its edges come in time order.
#' `earliest_arrival()` says how soon it can get to each vertex, and `latest_departure()` how late
#' it can leave each and still get to a target. `temporal_path()` finds one best path.
#'
#' @section The rules of a path:
#' One may wait at a vertex for any time, and crossing an edge takes none. An edge with an `end` may
#' be crossed at any moment before that; a departure at its end means just before. An edge can be
#' crossed only while both its vertices are there, by their own `time` and `end`. Weights play no
#' part.
#'
#' Contacts with equal stamps are simultaneous, and their order in the graph never matters. By
#' default a path cannot take one right after another: it must get to a contact before its time.
#' With `strict = FALSE` it can, which suits coarse stamps such as years.
#'
#' `max_wait` limits the time from the end of one edge to the beginning of the next, as when a
#' rumour is forgotten. The wait before the first edge is free. To keep within the limit, the best
#' route may come back to a vertex, so it is a walk; the best path is NP-hard to find.
#'
#' @inheritParams graph_at
#' @param from,to The vertices where paths begin and end; for `temporal_path()`, one each.
#' @param start,end Paths lie from `start` up to, but not including, `end`, as in
#'   [graph_between()]. `NULL` sets no limit. Each source may have a `start` of its own, and each
#'   target of `latest_departure()`, or of `temporal_reach(mode = "in")`, an `end`.
#' @param max_wait A duration, or `NULL` for no limit.
#' @param strict Whether a path must get to a contact before its time.
#' @param directed Whether edges are followed only in their direction.
#' @param type The path that is best:
#'   * `"earliest"` arrives first, and then has the fewest edges;
#'   * `"fastest"` takes the least time from its first edge to its last, and then arrives first;
#'   * `"shortest"` has the fewest edges, and then arrives first.
#' @return `earliest_arrival()` returns a matrix of times, with a row for each of `from`, a column
#'   for each vertex, and `NA` where there is no path. A source's arrival at itself is `start`, or
#'   else the graph's first time. `latest_departure()` has a row for each of `to`. A target's
#'   departure from itself is `end`, or else the graph's last time.
#'
#'   `temporal_path()` returns a list: the vertices `vpath`, the edges `epath`, the `times` at
#'   which those are crossed, and the `departure`, `arrival` and `duration`. Where there is no path
#'   the first three are empty and the rest `NA`. `as.data.frame()` gives a row for each step.
#' @section Cost:
#' About one pass over the edges for every 64 sources, or with `max_wait` for each, after a sort
#' unless they are in time order.
#' @references Wu, H., Cheng, J., Huang, S., Ke, Y., Lu, Y. and Xu, Y. (2014) Path problems in
#'   temporal graphs. *Proceedings of the VLDB Endowment* 7, 721-732.
#'
#'   Bentert, M., Himmel, A.-S., Nichterlein, A. and Niedermeier, R. (2020) Efficient computation of
#'   optimal temporal walks under waiting-time constraints. *Applied Network Science* 5, 73.
#' @examples
#' contacts <- data.frame(
#'   from = c("a", "b", "a", "c", "a"), to = c("b", "d", "c", "d", "d"), time = c(1, 5, 6, 7, 9)
#' )
#' g <- graph_from_data_frame(contacts)
#' earliest_arrival(g)
#' earliest_arrival(g, c("a", "a"), start = c(0, 2), max_wait = 2)
#' latest_departure(g, "d", end = 8)
#' temporal_path(g, "a", "d")
#' temporal_path(g, "a", "d", "fastest", end = 8)
#' @export
earliest_arrival <- function(graph, from = V(graph), start = NULL, end = NULL, ..., strict = TRUE,
                             directed = TRUE, max_wait = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  ids <- vertex_ids(g, from)
  time_matrix(journey_plan(g, start, end, strict, directed, FALSE, max_wait, length(ids)), ids)
}

#' @rdname earliest_arrival
#' @export
latest_departure <- function(graph, to = V(graph), start = NULL, end = NULL, ..., strict = TRUE,
                             directed = TRUE, max_wait = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  ids <- vertex_ids(g, to)
  time_matrix(journey_plan(g, start, end, strict, directed, TRUE, max_wait, length(ids)), ids)
}

# What the bridge needs to follow paths from `count` sources. `origin` is the tick at which they set
# out, unless `starts` has one for each.
journey_plan <- function(g, start, end, strict, directed, backward = FALSE, max_wait = NULL,
                         count = 1L) {
  whole <- timeline(g)
  line <- within_vertex_spells(whole)
  limits <- list(start = start, end = end)
  side <- 1L + backward
  starts <- NULL
  if (length(limits[[side]]) > 1L && count > 1L) {
    starts <- each_tick(line$clock, limits[[side]], count, "vertex", names(limits)[[side]])
    limits[side] <- list(NULL)
  }
  window <- window_ticks(line$clock, limits$start, limits$end)
  if (any(starts < window[[1L]] | starts > window[[2L]])) {
    stop_argument("`end` must not be before `start`.")
  }
  window <- within_slice(line, window)
  origin <- window[[side]]
  if (is.infinite(origin)) {
    extent <- time_extent(whole) %||% c(0, 0)
    origin <- clamped(extent[[side]], window[[1L]], window[[2L]])
  }
  plan <- list(
    line = line, g = spell_graph(line), times = line$edges$time, ends = line$edges$end,
    start = window[[1L]], end = window[[2L]], origin = origin, strict = check_flag(strict),
    directed = check_flag(directed), backward = backward
  )
  # A checkpoint is told by its plan, so one that does not use these must not have them.
  plan$starts <- if (!is.null(starts)) clamped(starts, window[[1L]], window[[2L]])
  plan$max_wait <- if (!is.null(max_wait)) duration_ticks(line$clock, max_wait, "max_wait")
  plan
}

time_matrix <- function(plan, ids) {
  g <- plan$line$g
  ticks <- rs_arrival_matrix(plan, ids, plan[["starts"]])
  times <- as_times(plan$line$clock, name_by_vertices(ticks, g, ids, NULL))
  if (is.object(times)) class(times) <- c("edgewise_times", class(times))
  times
}

#' @rdname earliest_arrival
#' @export
temporal_path <- function(graph, from, to, type = c("earliest", "fastest", "shortest"),
                          start = NULL, end = NULL, ..., strict = TRUE, directed = TRUE,
                          max_wait = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  type <- match_choice(type)
  plan <- journey_plan(g, start, end, strict, directed, max_wait = max_wait)
  clock <- plan$line$clock
  if (type == "fastest") check_measurable(clock)
  from <- one_vertex(g, from)
  found <- rs_temporal_path(plan, from, one_vertex(g, to), type)
  edges <- as.integer(take(plan$line$edges$owner, as.integer(found$edges)) %||% found$edges)
  ticks <- pmax(as.double(found$times), plan$origin)
  bounds <- range(if (is.null(found)) NA_real_ else if (length(ticks)) ticks else plan$origin)
  # An edge leads to the sum of its ends, less the one it was entered at.
  onward <- function(vertex, edge) tail_ids(g, edge) - vertex + head_ids(g, edge)
  vertices <- if (!is.null(found)) Reduce(onward, edges, from, accumulate = TRUE)
  structure(class = "edgewise_temporal_path", list(
    vpath = sequence_result(g, "vertex", as.integer(vertices)),
    epath = sequence_result(g, "edge", edges),
    times = as_times(clock, ticks),
    departure = as_times(clock, bounds[[1L]]),
    arrival = as_times(clock, bounds[[2L]]),
    duration = if (clock$kind == "text") NA_real_ else as_durations(clock, diff(bounds))
  ))
}

#' @export
as.data.frame.edgewise_temporal_path <- function(x, ...) {
  stops <- if (is_sequence(x$vpath)) as_ids(x$vpath) else x$vpath
  steps <- seq_along(x$times)
  new_data_frame(
    list(from = stops[steps], to = stops[steps + 1L], time = x$times, edge = as.integer(x$epath)),
    length(steps)
  )
}

#' @export
print.edgewise_temporal_path <- function(x, ...) {
  count <- length(x$times)
  if (length(x$vpath) == 0L) {
    cat("No time-respecting path\n")
  } else {
    lasting <- if (is.na(x$duration)) "" else paste(", taking", format(x$duration))
    cat("A time-respecting path of ", count, " edge", if (count != 1L) "s", lasting, "\n", sep = "")
  }
  if (count > 0L) print(as.data.frame(x), ...)
  invisible(x)
}
