#' Measure a network over time
#'
#' `over_time()` applies a function to each of the [slices][graph_slices] of a graph, and stacks
#' the results. `growth_curve()` counts what has arrived by each time.
#'
#' @inheritParams graph_at
#' @param f A function of a graph, a formula such as `~max(degree(.))`, or a named list of those.
#'   Each gives a value, a vector, a named list or a data frame.
#' @param ... For `over_time()`, further arguments of `f`. For `plot()`, graphical parameters.
#' @param x A result of either function.
#' @return A data frame, which `plot()` draws with a panel for each measure.
#'
#' That of `over_time()` has the `start` and `end` of each slice, and then the results: as `value`,
#' or under the names that a list gives them. A result with a value for each vertex takes a row for
#' each, and the column `vertex` holds its name or its id in the whole graph. Any other vector gets
#' the column `name`, for its names or positions.
#'
#' That of `growth_curve()` has a row for each `time` at which anything arrives, with the numbers of
#' `vertices` and `edges` so far. A vertex without a time arrives with its first edge, and is there
#' from the start if it has none. If edges end, there are rows for that too, and `active_edges`
#' counts those that have not.
#' @section Cost:
#' That of `f` on each slice. Slices are not kept, and [with_cluster()] spreads them.
#' @references Holme, P. and Saramäki, J. (2012) Temporal networks. *Physics Reports* 519, 97-125.
#' @examples
#' g <- sample_growth(300, 2, directed = FALSE)
#' over_time(g, ecount, width = 100)
#' shape <- over_time(g, list(hub = ~max(degree(.)), distance = mean_distance), 20,
#'                    cumulative = TRUE)
#' plot(shape)
#' plot(growth_curve(g))
#' @export
over_time <- function(graph, f, width = NULL, ..., step = width, cumulative = FALSE, start = NULL,
                      end = NULL, vertices = c("present", "all", "active")) {
  line <- timeline(graph_parts(graph))
  measure <- as_measure(f)
  windows <- as_slicing(line, time_windows(line, width, step, start, end), cumulative)
  kept <- match_choice(vertices)
  bounds <- windows[c("selected_from", "ends")]
  results <- map_tasks(
    "over-time", length(windows$ends), measure_slices,
    list(line = line, bounds = bounds, kept = kept, measure = with_arguments(measure, ...)),
    identity = list(as_graph(line$g), f, list(...), bounds, kept)
  )
  counts <- vapply(results, function(result) result$count, 0)
  rows <- rep(seq_along(results), counts)
  columns <- c(
    list(start = as_times(line$clock, windows$starts[rows])),
    list(end = as_times(line$clock, windows$ends[rows])),
    key_column(results), stack_rows(lapply(results, `[[`, "columns"), counts)
  )
  names(columns) <- make.unique(names(columns), "_")
  new_series(columns, length(rows))
}

measure_slices <- function(data, items, seeded) {
  names <- vertex_names(data$line$g)
  map_slices(data$line, take_rows(data$bounds, items), data$kept, function(slice, vertices, edges) {
    slice_result(seeded(data$measure(slice)), if (is.null(names)) vertices else names[vertices])
  })
}

new_series <- function(columns, count) {
  structure(new_data_frame(columns, count), class = c("edgewise_series", "data.frame"))
}

as_measure <- function(f) {
  if (is.list(f)) {
    measures <- lapply(check_all_named(f, "`f`"), as_measure)
    return(function(...) lapply(measures, function(measure) measure(...)))
  }
  if (!is.function(f) && !rlang::is_formula(f, lhs = FALSE)) {
    stop_argument("`f` must be a function, a formula or a list of those, not %s.", describe(f))
  }
  rlang::as_function(f)
}

# One slice's result as `count` rows of `columns`, with their `keys`, and `vertices` if they can be
# those of the slice.
slice_result <- function(result, vertices) {
  is_table <- is.data.frame(result) || (is.list(result) && !is.object(result))
  columns <- if (is_table) as.list(result) else if (!is.null(result)) list(value = result)
  sizes <- lengths(columns)
  count <- if (any(sizes == 0L)) 0 else max(sizes, 0)
  is_plain <- vapply(columns, function(x) is_atomic_or_null(x) && length(dim(x)) < 2L, NA)
  if (!all(is_plain, sizes %in% c(1, count), nzchar(names_of(columns)))) {
    stop_argument(
      "`f` must give a vector, a data frame, or a named list of vectors of one length, not %s.",
      describe(result)
    )
  }
  keys <- if (!is.data.frame(result) && count > 0) names(columns[[which.max(sizes)]])
  is_per_vertex <- count == length(vertices) && (is.null(keys) || identical(keys, vertices))
  list(
    columns = lapply(columns, function(x) recycled(as_column(x), count)), count = count,
    keys = keys, vertices = if (is_per_vertex) vertices, is_frame = is.data.frame(result)
  )
}

key_column <- function(results) {
  results <- Filter(function(result) result$count > 0, results)
  field <- function(name) lapply(results, `[[`, name)
  is_single <- all(field("count") == 1) && length(unique(field("keys"))) <= 1L
  if (is_single || any(unlist(field("is_frame")))) {
    return(NULL)
  }
  if (all(lengths(field("vertices")) > 0L)) {
    return(list(vertex = unlist(field("vertices"))))
  }
  list(name = unlist(lapply(results, function(result) result$keys %||% seq_len(result$count))))
}

#' @rdname over_time
#' @export
growth_curve <- function(graph) {
  line <- timeline(graph_parts(graph))
  spells <- line$edges
  arrivals <- vertex_bound(line$vertices, line$g$n, "time")
  is_undated <- arrivals == -Inf
  if (any(is_undated)) arrivals[is_undated] <- or_else(first_contacts(line), -Inf)[is_undated]
  ticks <- sort(unique(c(spells$time, spells$end, arrivals)))
  ticks <- ticks[is.finite(ticks)]
  by_then <- function(times, ...) as.double(findInterval(ticks, sort(times), ...))
  columns <- list(
    time = as_times(line$clock, ticks), vertices = by_then(arrivals), edges = by_then(spells$time)
  )
  if (any(spells$end < Inf)) {
    is_instant <- spells$end == spells$time
    columns$active_edges <- columns$edges - by_then(spells$end[!is_instant]) -
      by_then(spells$end[is_instant], left.open = TRUE)
  }
  new_series(columns, length(ticks))
}

# The tick of each vertex's first edge, or NA.
first_contacts <- function(line) contact_bound(line, line$edges$time, "min")

# The "min" or "max" of the `ticks` of each vertex's edges, or NA.
contact_bound <- function(line, ticks, rule) {
  g <- spell_graph(line)
  rs_summarize(c(ticks, ticks), c(tail_ids(g), head_ids(g)), g$n, rule)
}
