#' Centrality along paths that respect time
#'
#' `temporal_reach()` counts the vertices that each can reach, itself included: the largest
#' outbreak that it could start.
#'
#' `temporal_closeness()` sums the inverse distances to the other vertices, as
#' [harmonic_centrality()] does, so those out of reach add nothing. For `"shortest"` paths the
#' distance is the number of edges. For the others it is `1 + time / unit`, where the time runs from
#' `start` to the `"earliest"` arrival, or is the duration of the `"fastest"` path.
#'
#' `temporal_betweenness()` sums, over ordered pairs of other vertices, the fraction of their best
#' paths that pass through a vertex (Buß and others 2020). Paths that differ in any contact count
#' separately. Time gives every path a direction, so the sum is not halved in an undirected graph.
#'
#' @inheritSection earliest_arrival The rules of a path
#' @inheritParams earliest_arrival
#' @param vids The vertices to measure.
#' @param mode `"out"` counts the vertices that each can reach, and `"in"` those that can reach it.
#' @param type Which paths are best, as in [temporal_path()]. For betweenness, `"shortest"` takes
#'   all with the fewest edges, and `"earliest"` all with the fewest among those that arrive first.
#' @param unit A duration. By default it is the median gap between the graph's distinct times, so
#'   the result is the same whether they are in seconds or in days.
#' @param normalized Whether to divide by the number of other vertices, or for betweenness by the
#'   number of their ordered pairs.
#' @return A number for each of `vids`.
#' @section Cost:
#' Reach and `"earliest"` closeness take a pass over the edges for every 64 sources, and the others
#' one for each source. With `max_wait` all take one for each.
#' @references Buß, S., Molter, H., Niedermeier, R. and Rymar, M. (2020) Algorithmic aspects of
#'   temporal betweenness. *Proceedings of KDD*, 2084-2092.
#' @examples
#' g <- make_graph(~ a - b - c - d)
#' E(g)$time <- c(1, 2, 3)
#' temporal_reach(g)
#' temporal_reach(g, mode = "in")
#' temporal_closeness(g)
#' temporal_betweenness(g)
#' @export
temporal_closeness <- function(graph, vids = V(graph), start = NULL, end = NULL, ...,
                               type = c("earliest", "fastest", "shortest"), unit = NULL,
                               normalized = FALSE, strict = TRUE, directed = TRUE,
                               max_wait = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  type <- match_choice(type)
  ids <- vertex_ids(g, vids)
  plan <- journey_plan(g, start, end, strict, directed, FALSE, max_wait, length(ids))
  if (type != "shortest") {
    unit <- as_span(plan$line$clock, unit %||% typical_contact_gap(plan), "unit")$ticks
  } else if (!is.null(unit)) {
    stop_argument("`unit` does not apply to \"shortest\" paths, which count edges.")
  }
  divisor <- if (check_flag(normalized)) max(g$n - 1, 1) else 1
  scores <- temporal_scores(plan, ids, type, unit %||% 1) / divisor
  if (type == "earliest" && is.null(plan[["starts"]]) && would_inform("first_come")) {
    note_arrival_order_bias(plan, ids, scores)
  }
  name_by_vertex(scores, g, ids)
}

# Says so if the scores mostly follow the time of each vertex's first contact, as they can because
# arrival times count from the start.
note_arrival_order_bias <- function(plan, ids, scores) {
  times <- plan$line$edges$time
  first <- contact_bound(plan$line, replace(times, times < plan$start, Inf), "min")[ids]
  is_active <- is.finite(first)
  if (length(unique(first[is_active])) >= 10L && length(unique(scores[is_active])) > 1L &&
        stats::cor(first[is_active], scores[is_active], method = "spearman") < -0.9) {
    inform_once(
      "first_come", "These scores mostly rank the vertices by when they had their first contact.",
      hint = "`type = \"fastest\"` and `type = \"shortest\"` leave out the wait for it."
    )
  }
}

typical_contact_gap <- function(plan) {
  gaps <- distinct_gaps(plan$times)
  if (length(gaps)) stats::median(gaps) else 1
}

#' @rdname temporal_closeness
#' @export
temporal_reach <- function(graph, vids = V(graph), start = NULL, end = NULL, ...,
                           mode = c("out", "in"), strict = TRUE, directed = TRUE, max_wait = NULL) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  ids <- vertex_ids(g, vids)
  backward <- match_choice(mode) == "in"
  plan <- journey_plan(g, start, end, strict, directed, backward, max_wait, length(ids))
  name_by_vertex(temporal_scores(plan, ids, "reach"), g, ids)
}

#' @rdname temporal_closeness
#' @export
temporal_betweenness <- function(graph, vids = V(graph), start = NULL, end = NULL, ...,
                                 type = c("shortest", "earliest"), normalized = FALSE,
                                 strict = TRUE, directed = TRUE) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  plan <- journey_plan(g, start, end, strict, directed)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  divisor <- if (check_flag(normalized)) max((g$n - 1) * (g$n - 2), 1) else 1
  name_by_vertex(take(temporal_betweenness_sums(plan, match_choice(type)), ids) / divisor, g, ids)
}

# The bridge needs all of a journey's plan but the timeline.
journey_data <- function(plan, ...) c(plan[names(plan) != "line"], list(...))

temporal_betweenness_sums <- function(plan, type) {
  map_reduce_sources(
    "temporal-betweenness", temporal_betweenness_from, journey_data(plan, type = type), NULL,
    rs_temporal_betweenness_schedule(plan), "sum"
  )
}

temporal_betweenness_from <- function(data, sources) {
  rs_temporal_betweenness(data, sources, data$type)
}

# A score for each source. `type` is "reach", or the kind of path for closeness.
temporal_scores <- function(plan, sources, type, unit = 1) {
  # One sweep over the contacts serves 64 sources.
  batch <- if (type %in% c("reach", "earliest")) 64 else 1
  data <- journey_data(plan, type = type, unit = unit)
  # Sources with starts of their own are handed out by their positions.
  if (!is.null(data[["starts"]])) {
    data$vertices <- sources
    sources <- seq_along(sources)
  }
  schedule <- plain_schedule(length(sources), batch)
  map_reduce_sources("temporal", temporal_scores_from, data, sources, schedule, "rows")$score
}

temporal_scores_from <- function(data, sources) {
  starts <- data[["starts"]][sources]
  vertices <- data[["vertices"]][sources] %||% sources
  list(score = if (data$type == "reach") {
    rs_temporal_reach(data, vertices, starts)
  } else {
    rs_temporal_closeness(data, vertices, starts, data$type, data$unit)
  })
}
