#' A network at a time, between two times, or in slices
#'
#' `graph_at()` holds all that has arrived by `time`, inclusive, and has not ended. Edges without an
#' `end` stay for good, so this is the network as it has grown.
#'
#' `graph_between()` holds what happens from `start` up to, but not including, `end`: the contacts
#' in that window, and the edges that last into it.
#'
#' `graph_slices()` is `graph_between()` for one window after another.
#'
#' An edge is left out if one of its vertices is not there. Edges and vertices keep their order and
#' all their attributes. Where an edge lasts beyond the window, the slice gets the graph attribute
#' `window_start` or `window_end`, so that durations and paths count only what lies inside.
#' See [temporal-networks] for how times and durations are given.
#'
#' @param graph A [temporal graph][temporal-networks].
#' @param time One time.
#' @param start,end One time each, or `NULL` for no limit. Slices run by default from the first edge
#'   to the last. With a `step` in text they start on the hour, at midnight, or on the first of the
#'   month, quarter or year; weeks start on the day of the first edge.
#' @param width,step The length of each window, and the distance between their starts. Windows
#'   overlap if `step` is less than `width`. Without them, a [panel][graph_from_waves] is cut into
#'   its waves.
#' @param cumulative Whether each slice also holds all that came before its window.
#' @param vertices Which vertices to keep: those `"present"` by their own `time` and `end`, if they
#'   have any; `"all"`, so that ids stay the same; or only the `"active"`, which have an edge.
#' @param collapse Whether each slice becomes a weighted graph, by [collapse_time()].
#' @param ... Must be empty.
#' @return A graph. `graph_slices()` returns a list of graphs, empty windows included, named by the
#'   start of each window. Its attributes `start` and `end` hold the bounds, and `as.data.frame()`
#'   gives those with the size of each slice.
#' @section Cost:
#' A pass over the graph, and the size of each slice.
#' @references Holme, P. and Saramäki, J. (2012) Temporal networks. *Physics Reports* 519, 97-125.
#' @seealso [over_time()] measures slices without keeping them.
#' @examples
#' g <- make_ring(6)
#' E(g)$time <- as.Date("2021-01-20") + c(0, 5, 12, 13, 45, 80)
#' ecount(graph_at(g, "2021-02-01"))
#' ecount(graph_between(g, "2021-02-01", "2021-03-01"))
#' months <- graph_slices(g, "1 month")
#' months
#' sapply(months, edge_density)
#' @export
graph_at <- function(graph, time, ..., vertices = c("present", "all", "active")) {
  line <- timeline(graph_parts(graph))
  check_dots_empty(...)
  tick <- one_tick(line$clock, time)
  since <- if (is.null(line$edges$end)) -Inf else tick
  if (would_inform("panel") && looks_like_panel(line) && tick > min(line$edges$time)) {
    inform_once(
      "panel", "The times look like the waves of a panel, but `graph_at()` holds all waves so far.",
      hint = "For one wave use `graph_between()`, or give the edges an `end`."
    )
  }
  edges <- window_members(line$edges, since, tick, closed = TRUE)
  present <- window_members(line$vertices, tick, tick, closed = TRUE)
  slice_of(line$g, edges[[1L]], present[[1L]], match_choice(vertices))
}

#' @rdname graph_at
#' @export
graph_between <- function(graph, start = NULL, end = NULL, ...,
                          vertices = c("present", "all", "active")) {
  line <- timeline(graph_parts(graph))
  check_dots_empty(...)
  window <- window_ticks(line$clock, start, end)
  windows <- list(selected_from = window[[1L]], ends = window[[2L]])
  map_slices(line, windows, match_choice(vertices))[[1L]]
}

#' @rdname graph_at
#' @export
graph_slices <- function(graph, width = NULL, step = width, cumulative = FALSE, ..., start = NULL,
                         end = NULL, vertices = c("present", "all", "active"), collapse = FALSE) {
  line <- timeline(graph_parts(graph))
  check_dots_empty(...)
  windows <- as_slicing(line, time_windows(line, width, step, start, end), cumulative)
  use <- if (check_flag(collapse)) function(slice, ...) collapse_time(slice) else only_slice
  structure(
    map_slices(line, windows, match_choice(vertices), use),
    names = windows$labels, start = as_times(line$clock, windows$starts),
    end = as_times(line$clock, windows$ends), class = c("edgewise_slices", "list")
  )
}

# The ids in each window; NULL, for all in each, if there are no `spells`.
window_members <- function(spells, starts, ends, closed = FALSE) {
  if (!is.null(spells)) {
    rows <- rs_window_members(spells, starts, ends, closed)
    if (is.null(spells$owner)) rows else lapply(rows, spell_owners, spells = spells)
  }
}

window_attrs <- c("window_start", "window_end")

# The graph's parts, with each bound of the window that one of these `edges` lasts beyond.
with_window <- function(line, edges, window) {
  g <- line$g
  spells <- line$edges
  if (!is.null(spells$end) && line$clock$kind != "text") {
    window <- within_slice(line, window)
    rows <- if (is.null(spells$owner)) edges else spells$owner %in% edges
    is_crossed <- c(any(spells$time[rows] < window[[1L]]), any(spells$end[rows] > window[[2L]]))
    bounds <- lapply(window[is_crossed], as_times, clock = line$clock)
    g$graph_attrs[window_attrs[is_crossed]] <- bounds
  }
  g
}

# The part of a window of ticks that lies within the window that the graph was cut to, if any.
within_slice <- function(line, window = c(-Inf, Inf)) {
  bounds <- unname(line$g$graph_attrs[window_attrs])
  own <- window_ticks(line$clock, bounds[[1L]], bounds[[2L]])
  clamped(window, own[[1L]], own[[2L]])
}

only_slice <- function(slice, ...) slice

slice_of <- function(g, edges, present, kept, use = only_slice) {
  found <- rs_slice(g, edges, present, kept)
  ids <- if (length(found$vertices) < g$n) found$vertices
  slice <- as_subgraph(g, ids, found$subgraph)
  use(slice, vertices = found$vertices, edges = found$subgraph$origins)
}

# So many ids may be listed at once.
max_window_members <- 2e8

# Calls `use` on each slice, with the ids that its `vertices` and `edges` have in the whole graph.
map_slices <- function(line, windows, kept, use = only_slice) {
  force(kept)
  all <- seq_along(windows$ends)
  size <- length(line$edges$time) + length(line$vertices$time)
  batches <- split(all, (all - 1L) %/% max(max_window_members %/% (size + 1), 1))
  advance <- local_progress(length(all))
  results <- lapply(batches, function(batch) {
    within <- function(spells) {
      window_members(spells, windows$selected_from[batch], windows$ends[batch])
    }
    edges <- within(line$edges)
    present <- within(line$vertices)
    lapply(seq_along(batch), function(i) {
      advance()
      window <- c(windows$selected_from[[batch[[i]]]], windows$ends[[batch[[i]]]])
      slice_of(with_window(line, edges[[i]], window), edges[[i]], present[[i]], kept, use)
    })
  })
  do.call(c, c(list(list()), unname(results)))
}

#' @export
`[.edgewise_slices` <- function(x, i) {
  chosen <- stats::setNames(seq_along(x), names(x))[i]
  structure(
    unclass(x)[chosen], start = attr(x, "start")[chosen], end = attr(x, "end")[chosen],
    class = class(x)
  )
}

#' @export
as.data.frame.edgewise_slices <- function(x, ...) {
  sizes <- function(count) vapply(unname(unclass(x)), count, 0)
  new_data_frame(
    list(start = attr(x, "start"), end = attr(x, "end"), vertices = sizes(vcount),
         edges = sizes(ecount)),
    length(x)
  )
}

#' @export
print.edgewise_slices <- function(x, n = 12, ...) {
  shown <- utils::head(x, n)
  cat(sprintf("EDGEWISE slices: %d\n", length(x)))
  if (length(shown)) print(as.data.frame(shown))
  if (length(x) > length(shown)) cat(sprintf("... and %d more\n", length(x) - length(shown)))
  invisible(x)
}
