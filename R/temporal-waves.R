#' Make one temporal graph of the waves of a panel
#'
#' Each edge lasts from the beginning of its wave to the beginning of the next. Vertices are matched
#' by name, or by position if no wave has names, and are there only in the waves that list them.
#'
#' A wave's label serves as a time, as in `graph_at(g, "wave2")`. [graph_slices()], [over_time()],
#' [plot_slices()] and [cluster_multislice()] go by the waves unless they are given a `width`.
#'
#' @param waves A list of graphs, or of anything that [as_edgewise()] takes, in time order. Its
#'   names are the labels of the waves.
#' @param times When each wave begins, and if there is one more, when the last ends. Otherwise that
#'   lasts as long as the one before it. By default they are 1, 2, 3 and so on.
#' @param ... Further arguments of [as_edgewise()], such as `directed`.
#' @return A [temporal graph][temporal-networks]:
#' * Edges have their own attributes, `time`, `end`, and the factor `wave`.
#' * Vertices have a `time` and an `end` if the rosters differ. An attribute that changes from wave
#'   to wave becomes one for each, as `age_wave1` and `age_wave2`. So does one of the graphs.
#' * `g$waves` holds the times, named by the labels.
#' @section Cost:
#' Linear in the size of the waves.
#' @examples
#' panel <- graph_from_waves(list(
#'   wave1 = make_graph(~ ann - bo - cy), wave2 = make_graph(~ ann - cy - dee)
#' ))
#' graph_at(panel, "wave2")
#' over_time(panel, edge_density)
#' @export
graph_from_waves <- function(waves, times = NULL, ...) {
  if (!is.list(waves) || is_igraph(waves) || is.data.frame(waves) || length(waves) == 0L) {
    stop_argument("`waves` must be a list of one or more networks, not %s.", describe(waves))
  }
  labels <- wave_labels(waves)
  parts <- lapply(unclass(waves), function(wave) graph_parts(as_edgewise(wave, ...)))
  check_waves(stats::setNames(parts, labels))
  bounds <- wave_bounds(times, length(parts))
  names <- unique(unlist(lapply(parts, vertex_names)))
  rosters <- lapply(parts, function(g) match(vertex_names(g), names))
  if (is.null(names)) rosters <- lapply(parts, function(g) seq_len(g$n))
  n <- max(unlist(rosters), 0L)
  ends <- function(ids) as.integer(unlist(Map(`[`, rosters, lapply(parts, ids))))
  sizes <- lengths(lapply(parts, `[[`, "from"))
  wave <- rep(seq_along(parts), sizes)
  new_graph(
    rs_topology(n, parts[[1L]]$directed, ends(tail_ids), ends(head_ids)),
    c(
      attrs_by_wave(lapply(parts, `[[`, "graph_attrs"), labels),
      list(waves = stats::setNames(bounds[seq_along(labels)], labels))
    ),
    c(wave_vertex_attrs(parts, rosters, labels, n), roster_spells(rosters, n, bounds)),
    c(
      stack_rows(lapply(unname(parts), `[[`, "edge_attrs"), sizes),
      list(time = bounds[wave], end = bounds[wave + 1L], wave = factor(labels[wave], labels))
    )
  )
}

wave_labels <- function(waves) {
  labels <- names_of(waves)
  labels[labels %in% c("", NA)] <- which(labels %in% c("", NA))
  if (anyDuplicated(labels)) {
    stop_argument("Two waves have the label %s.", show_values(unique(labels[duplicated(labels)])))
  }
  labels
}

check_waves <- function(parts) {
  refuse <- function(is_wrong, problem, hint) {
    wrong <- names(parts)[vapply(parts, is_wrong, NA)]
    if (length(wrong)) stop_argument("Wave %s %s.", show_values(wrong), problem, hint = hint)
  }
  refuse(
    function(g) g$directed != parts[[1L]]$directed,
    "differs from the first in being directed or not",
    "Set `directed`, or use `as_directed()` or `as_undirected()`."
  )
  has_names <- any(lengths(lapply(parts, vertex_names)) > 0L)
  refuse(
    function(g) has_names && g$n > 0L && is.null(vertex_names(g)),
    "has no vertex names, as others have", "Name the vertices of all waves, or of none."
  )
  refuse(
    function(g) !has_names && g$n != parts[[1L]]$n,
    "differs from the first in its number of vertices",
    "Name the vertices, so that they can be matched."
  )
  refuse(
    function(g) anyDuplicated(vertex_names(g)) > 0L || anyNA(vertex_names(g)),
    "has a vertex name that is missing or repeated", NULL
  )
  has_reserved <- function(g) {
    any(c("time", "end") %in% names(c(g$edge_attrs, g$vertex_attrs))) ||
      "wave" %in% names(g$edge_attrs) || "waves" %in% names(g$graph_attrs)
  }
  refuse(has_reserved, "already has `time`, `end`, `wave` or `waves`", "Rename that attribute.")
}

# When each wave begins, and when the last ends.
wave_bounds <- function(times, count) {
  times <- unname(as_column(times %||% as.double(seq_len(count + 1L))))
  if (!time_kind(times) %in% c("number", "difftime", "Date", "POSIXct") ||
        !length(times) %in% (count + 0:1) || !all(is.finite(times), diff(times) > 0)) {
    stop_argument(
      "`times` must be %d or %d increasing numbers, dates or date-times, not %s.",
      count, count + 1L, describe(times)
    )
  }
  if (length(times) == count) {
    times[count + 1L] <- times[count] + if (count > 1L) times[count] - times[count - 1L] else 1L
  }
  times
}

# The attributes of all waves in one list. `agreed` gives an attribute's one value, or else NULL.
attrs_by_wave <- function(attrs, labels, agreed = only_value) {
  merged <- lapply(unique(unlist(lapply(attrs, names))), function(name) {
    values <- Filter(Negate(is.null), stats::setNames(lapply(attrs, `[[`, name), labels))
    value <- agreed(values)
    if (is.null(value)) {
      return(stats::setNames(values, paste(name, names(values), sep = "_")))
    }
    stats::setNames(list(value), name)
  })
  do.call(c, merged)
}

only_value <- function(values) if (length(unique(values)) == 1L) values[[1L]]

wave_vertex_attrs <- function(parts, rosters, labels, n) {
  in_panel_order <- function(g, roster) take_rows(g$vertex_attrs, match(seq_len(n), roster))
  attrs <- Map(in_panel_order, parts, rosters)
  attrs_by_wave(attrs, labels, function(columns) {
    merged <- columns[[1L]]
    for (column in columns[-1L]) {
      is_known <- !is.na(merged) & !is.na(column)
      is_alike <- identical(attributes(column), attributes(merged)) &&
        isTRUE(all.equal(merged[is_known], column[is_known], tolerance = 0))
      if (!is_alike) return(NULL)
      merged[is.na(merged)] <- column[is.na(merged)]
    }
    merged
  })
}

# The `time` and `end` of each run of waves that list a vertex; NULL if all list all.
roster_spells <- function(rosters, n, bounds) {
  if (all(lengths(rosters) == n)) {
    return(NULL)
  }
  rows <- order(unlist(rosters))
  vertex <- unlist(rosters)[rows]
  wave <- rep(seq_along(rosters), lengths(rosters))[rows]
  is_new <- c(TRUE, diff(vertex) != 0L | diff(wave) != 1L)
  spells <- list(time = bounds[wave[is_new]], end = bounds[wave[c(is_new[-1L], TRUE)] + 1L])
  lapply(spells, spell_column, vertex[is_new], n)
}

# The times of spells as an attribute: a vector if each of `count` owners has one, and else a list.
spell_column <- function(times, owners, count) {
  if (length(owners) == count) times else unname(split(times, factor(owners, seq_len(count))))
}

# The ticks of `g$waves`, with their names, if it holds named times like the graph's.
wave_ticks <- function(g, clock) {
  waves <- g$graph_attrs[["waves"]]
  if (!is.null(names(waves)) && identical(time_kind(waves), clock$kind) && !anyNA(waves)) {
    sort(stats::setNames(to_ticks(clock, waves, "waves"), names(waves)))
  }
}

# The windows of a panel's waves, as time_windows() gives them.
wave_windows <- function(line, start, end) {
  starts <- unname(line$clock$waves) %||% stop_argument("Give the `width` of the slices.")
  count <- length(starts)
  last_end <- max(finite_range(line$edges$end, line$vertices$end), starts)
  if (last_end == starts[[count]]) last_end <- last_end + c(rev(diff(starts)), 1)[[1L]]
  limits <- window_ticks(line$clock, start, end)
  windows <- list(
    starts = pmax(starts, limits[[1L]]), ends = pmin(c(starts[-1L], last_end), limits[[2L]])
  )
  c(take_rows(windows, which(windows$starts < windows$ends)), are_waves = TRUE)
}
