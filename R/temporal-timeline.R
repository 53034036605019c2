#' Time in a network
#'
#' Any graph with the edge attribute `time` is temporal, and every other function still works on
#' it. It may come from [graph_from_file()], from a data frame with such a column, or from a GEXF
#' or Pajek file.
#'
#' @section Attributes:
#' * `E(g)$time` alone makes each edge a contact at an instant.
#' * With `E(g)$end`, an edge lasts from its time up to, but not including, its end. One that ends
#'   at its own time is a contact at that instant.
#' * `V(g)$time` and `V(g)$end` say when vertices come and go. Without them, or where they are
#'   `NA`, a vertex is always there.
#' * A list gives each edge or vertex several spells.
#'
#' Where `E(g)$end` is `NA`, the edge lasts as long as its vertices do. Its time may be missing only
#' if the graph has ends, or if only its vertices have times; it then begins once both its vertices
#' are there. Ends are exclusive even if the file's format, as Pajek's does, counts them in.
#'
#' @section Times and durations:
#' Times are numbers, dates (`Date`), date-times (`POSIXct`) or time differences, and results are
#' of the same class. Where a function takes a date or a date-time, text such as
#' `"2020-03-01 14:30"` will do, in the graph's time zone. Times that are themselves text are
#' ordered as by [sort()], and serve wherever no duration is needed.
#'
#' 64-bit integers (`integer64`), such as nanoseconds since 1970, keep their order exactly. Give
#' such a time as an `integer64` or as its digits. A time that never comes is then `NA`, not `Inf`.
#' If the times span more than 2^52, which is 52 days of nanoseconds, a message says how exact
#' durations are.
#'
#' A duration is a number in the unit of the times (days for dates, seconds for date-times), a
#' [difftime], or text such as `"20 secs"`, `"2 hours"`, `"week"` or `"1 month"`. In text, days,
#' weeks, months, quarters and years follow the calendar, summer time included.
#'
#' @section Functions:
#' * Making: [graph_from_file()], [graph_from_waves()], [merge_contacts()], [as_edgewise()].
#' * Views: [graph_at()], [graph_between()], [graph_slices()], [collapse_time()].
#' * Measures: [over_time()], [growth_curve()], [burstiness()], [temporal_motifs()].
#' * Paths: [earliest_arrival()], [temporal_path()], [temporal_closeness()].
#' * Outbreaks: [temporal_epidemic()].
#' * Communities: [cluster_multislice()].
#' * Reference models: [shuffle_times()], [reverse_time()].
#' * Growth: [sample_growth()], [fit_attachment()], [as.PAFit_net()].
#' * Pictures: [plot_slices()], [plot_interactive()].
#' @examples
#' visits <- data.frame(
#'   from = c("ann", "bo", "cy"), to = c("bo", "cy", "dee"),
#'   time = as.Date(c("2020-03-02", "2020-03-09", "2020-03-05"))
#' )
#' g <- graph_from_data_frame(visits, directed = FALSE)
#' graph_at(g, "2020-03-05")
#' earliest_arrival(g, "ann")
#' @name temporal-networks
NULL

# A timeline is `g`, its `clock`, and the spells of its `edges` and `vertices` (NULL if none).
# Spells are ticks: `time`, `end` (NULL for instants), and `owner` (NULL for one each).
timeline <- function(g) {
  stored <- function(kind, name) flat_times(attrs_of(g, kind)[[name]])
  columns <- list(
    `E(graph)$time` = stored("edge", "time"), `V(graph)$time` = stored("vertex", "time"),
    `E(graph)$end` = stored("edge", "end"), `V(graph)$end` = stored("vertex", "end")
  )
  if (length(g$from) > 0L && is.null(columns[[1L]] %||% columns[[2L]])) stop_not_temporal(g)
  typed <- Filter(function(x) !is.null(x) && !(is.logical(x) && all(is.na(x))), columns)
  clock <- new_clock(c(typed, list(numeric())), names(typed)[1L])
  clock$waves <- wave_ticks(g, clock)
  ticks <- Map(function(x, name) if (!is.null(x)) to_ticks(clock, x, name), columns, names(columns))
  vertices <- vertex_spells(new_spells(g, "vertex", ticks[[2L]], ticks[[4L]]))
  edges <- new_spells(g, "edge", ticks[[1L]], ticks[[3L]])
  if (is.null(ticks[[1L]]) || !is.null(edges$end) || !rs_all_finite(edges$time)) {
    may_be_open <- is.null(ticks[[1L]]) || !is.null(ticks[[3L]] %||% ticks[[4L]])
    edges <- if (may_be_open) closed_by_vertices(g, edges, vertices) else stop_timeless(edges)
  }
  list(g = g, clock = clock, edges = edges, vertices = vertices)
}

stop_not_temporal <- function(g) {
  is_likely <- grepl("time|date|start|onset|year|^t$", names(g$edge_attrs), ignore.case = TRUE)
  stop_argument(
    "The graph has no edge attribute `time`.",
    hint = if (any(is_likely)) {
      sprintf(
        "To use another, set `E(g)$time <- edge_attr(g, %s)`.",
        show_values(names(g$edge_attrs)[is_likely][[1L]])
      )
    }
  )
}

stop_timeless <- function(edges) {
  stop_argument(
    "`E(graph)$time` is missing or infinite for edge %s.",
    show_values(spell_owners(edges, which(!is.finite(edges$time)))),
    hint = "Delete those edges. Or, if they were always there, set `E(g)$end <- NA`."
  )
}

# A list of spells as one vector, in which an item without any has one that is missing.
flat_times <- function(column) {
  if (!is.list(column) || is.object(column)) {
    return(column)
  }
  is_known <- !vapply(column, function(times) is_atomic_or_null(times) && all(is.na(times)), NA)
  kinds <- unique(vapply(column[is_known], time_kind, ""))
  if (length(kinds) > 1L || anyNA(kinds)) {
    stop_argument("A list of spells must hold times of one kind.")
  }
  counts <- pmax(lengths(column), 1L)
  known <- if (any(is_known)) do.call(c, column[is_known]) else NA
  take(known, replace(cumsum(rep(is_known, counts)), !rep(is_known, counts), NA))
}

new_spells <- function(g, kind, time, end) {
  count <- count_of(g, kind)
  if (is.null(time %||% end) && kind == "vertex") {
    return(NULL)
  }
  lists <- Filter(is.list, attrs_of(g, kind)[c("time", "end")])
  sizes <- lapply(lists, function(column) pmax(lengths(column), 1L))
  if (length(unique(sizes)) > 1L) {
    uneven <- show_values(which(sizes[[1L]] != sizes[[2L]]))
    stop_argument("The `time` and the `end` of %s %s differ in length.", kind, uneven)
  }
  owner <- if (length(sizes)) rep(seq_len(count), sizes[[1L]])
  each <- function(ticks) if (length(ticks) == count) take(ticks, owner) else ticks
  spells <- list(time = each(time %||% rep(NA_real_, count)), end = each(end), owner = owner)
  if (!is.null(end) && any(spells$end < spells$time, na.rm = TRUE)) {
    early <- show_values(spell_owners(spells, which(spells$end < spells$time)))
    stop_argument("The `end` of %s %s is before its `time`.", kind, early)
  }
  spells
}

spell_owners <- function(spells, rows) {
  if (is.null(spells$owner)) rows else unique(spells$owner[rows])
}

vertex_spells <- function(spells) {
  if (!is.null(spells)) {
    spells$time <- or_else(spells$time, -Inf)
    spells$end <- or_else(spells$end %||% rep(Inf, length(spells$time)), Inf)
  }
  spells
}

# When each vertex first comes (`bound` "time") or last goes ("end").
vertex_bound <- function(vertices, n, bound) {
  if (is.null(vertices$owner)) {
    return(vertices[[bound]] %||% rep(if (bound == "time") -Inf else Inf, n))
  }
  rs_summarize(vertices[[bound]], vertices$owner, n, if (bound == "time") "min" else "max")
}

closed_by_vertices <- function(g, edges, vertices) {
  of_both <- function(bound, choose) {
    bounds <- vertex_bound(vertices, g$n, bound)
    choose(bounds[tail_ids(g, edges$owner)], bounds[head_ids(g, edges$owner)])
  }
  time <- or_else(edges$time, of_both("time", pmax))
  end <- or_else(edges$end %||% rep(NA_real_, length(time)), of_both("end", pmin))
  is_real <- time < Inf & (time < end | (time == end & !is.na(edges$time)))
  spells <- list(time = time, end = end, owner = edges$owner)
  if (all(is_real)) {
    return(spells)
  }
  spells$owner <- edges$owner %||% seq_along(time)
  take_rows(spells, which(is_real))
}

# The structure of the graph with one edge for each spell.
spell_graph <- function(line) {
  g <- line$g
  g$edge_attrs <- no_attrs
  if (is.null(line$edges$owner)) g else graph_parts(keep_edges(g, line$edges$owner))
}

# The graph's parts with one edge for each spell, and plain vectors as its times.
one_edge_per_spell <- function(line) {
  g <- line$g
  if (!is.null(line$edges$owner)) g <- graph_parts(keep_edges(g, line$edges$owner))
  with_spells(g, line$clock, line$edges)
}

# A spell that never began or never ends gets a missing time there.
with_spells <- function(g, clock, spells) {
  times <- function(ticks) as_times(clock, replace(ticks, is.infinite(ticks), NA))
  g$edge_attrs$time <- times(spells$time)
  g$edge_attrs$end <- if (!is.null(spells$end)) times(spells$end)
  g
}

# For each spell, the number of its pair of vertices.
spell_pairs <- function(line) rs_simplify(spell_graph(line), TRUE)$targets

time_resolution <- function(line) least_gap(line$edges$time)

# The gaps from each distinct finite tick to the next.
distinct_gaps <- function(ticks) {
  gaps <- diff(ticks[rs_time_order(ticks)])
  gaps[gaps > 0]
}

# Zero if there is only one tick.
least_gap <- function(ticks) {
  gaps <- distinct_gaps(ticks)
  if (length(gaps)) min(gaps) else 0
}

# The spells that say how long the graph runs: those of the edges, if they have any dates.
leading_spells <- function(line) {
  dated <- function(spells) !is.null(finite_range(spells$time, spells$end))
  if (is.null(line$edges$end) && length(line$edges$time)) {
    return(line$edges)
  }
  Find(dated, line[c("edges", "vertices")])
}

# The first and the last tick; NULL if there is none.
time_extent <- function(line) {
  spells <- leading_spells(line)
  finite_range(spells$time, spells$end)
}
