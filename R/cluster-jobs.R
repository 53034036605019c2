# The work that with_cluster() can spread. Each function here also does it locally.

# The sum of what `work` gives for the sources of an itinerary.
sum_over_sources <- function(name, work, data, itinerary) {
  if (!is_spreading() || length(itinerary$items) == 0L) {
    return(work(data, itinerary))
  }
  data$g <- bare_structure(data$g)
  spread(list(
    name = name, work = work, data = data, itinerary = itinerary, merge = `+`,
    identity = list(with_sealed_graph(data), sort(itinerary$items))
  ))$result
}

# What `work` gives for the vertices `ids`: a list of columns with a row for each.
rows_by_source <- function(name, work, data, ids, itinerary = in_order(length(ids))) {
  if (!is_spreading() || chosen_count(data$g, ids) == 0L) {
    return(work(data, ids))
  }
  data$ids <- ids %||% seq_len(data$g$n)
  data$g <- bare_structure(data$g)
  done <- spread(list(
    name = name, work = rows_of_share, data = c(data, work = work), itinerary = itinerary,
    merge = joined_rows, identity = with_sealed_graph(data)
  ))
  take_rows(done$result, order(done$itinerary$items))
}

rows_of_share <- function(data, share) data$work(data, data$ids[share$items])

joined_rows <- function(first, second) Map(c, first, second)

in_order <- function(count, batch = 1) list(items = seq_len(count), batch = batch, part_len = 1)

bare_structure <- function(g) {
  g[c("graph_attrs", "vertex_attrs", "edge_attrs")] <- list(no_attrs)
  g
}

# A checkpoint knows a graph by its content, and would take a list of parts for any other list.
with_sealed_graph <- function(data) `[[<-`(data, "g", seal(data$g))

betweenness_sums <- function(g, sources, kind, metric, squares) {
  data <- list(g = g, kind = kind, metric = metric, squares = squares)
  itinerary <- rs_betweenness_itinerary(g, sources, metric)
  sum_over_sources("betweenness", betweenness_work, data, itinerary)
}

betweenness_work <- function(data, share) {
  rs_betweenness(data$g, share, data$kind, data$metric, data$squares)
}

# For each source, the number `reached`, and the `sum`, `inverse_sum` and `farthest` of distances.
distance_profiles <- function(g, ids, metric) {
  rows_by_source(
    "distances", profile_work, list(g = g, metric = metric), ids,
    if (is.null(metric$weights)) {
      c(rs_locality_order(g, ids, metric$mode), part_len = 1)
    } else {
      in_order(chosen_count(g, ids))
    }
  )
}

profile_work <- function(data, ids) rs_profiles(data$g, ids, data$metric)

# The bridge needs all of a journey's plan but the timeline.
journey_data <- function(plan, ...) c(plan[names(plan) != "line"], list(...))

temporal_betweenness_sums <- function(plan, type) {
  data <- journey_data(plan, type = type)
  sum_over_sources("temporal-betweenness", journey_sum_work, data, rs_temporal_itinerary(plan))
}

journey_sum_work <- function(data, share) rs_temporal_betweenness(data, share, data$type)

# `type` is "reach", or the kind of path for closeness.
temporal_scores <- function(plan, ids, type, unit = 1) {
  # One sweep over the contacts serves 64 sources.
  batch <- if (type %in% c("reach", "earliest")) 64 else 1
  data <- journey_data(plan, type = type, unit = unit)
  rows_by_source("temporal", journey_row_work, data, ids, in_order(length(ids), batch))$score
}

journey_row_work <- function(data, ids) {
  list(score = if (data$type == "reach") {
    rs_temporal_reach(data, ids)
  } else {
    rs_temporal_closeness(data, ids, data$type, data$unit)
  })
}

# The list of what `count` tasks give that run users' code. `work(data, items, seeded)` does the
# tasks `items` in turn, each inside `seeded()`. Every task has its own seed, so that it is the
# same wherever it runs. `identity` must hold all of the users' functions.
map_tasks <- function(name, count, work, data, identity) {
  before <- random_state()
  itinerary <- in_order(count)
  itinerary$dice <- list(seeds = sample.int(.Machine$integer.max, count), kinds = RNGkind())
  data$work <- work
  rows <- if (is_spreading() && count > 0) {
    needs <- needs_of(identity)
    done <- spread(list(
      name = name, work = seeded_work, data = data, itinerary = itinerary, merge = joined_rows,
      identity = list(identity, count, needs$used), needs = needs
    ))
    if (any(done$result$is_random) && !identical(done$itinerary$dice, itinerary$dice)) {
      inform_user("The random numbers are those with which the checkpoint was begun.")
    }
    done$result
  } else {
    seeded_work(data, itinerary)
  }
  # Work that draws nothing leaves the generator as it was.
  if (!any(rows$is_random)) set_random_state(before)
  rows$value
}

seeded_work <- function(data, share) {
  local_random_state()
  if (!identical(RNGkind(), share$dice$kinds)) {
    suppressWarnings(do.call(RNGkind, as.list(share$dice$kinds)))
  }
  is_random <- logical(length(share$items))
  done <- 0L
  seeded <- function(code) {
    done <<- done + 1L
    set.seed(share$dice$seeds[[share$items[[done]]]])
    fresh <- random_state()
    force(code)
    is_random[[done]] <<- !identical(random_state(), fresh)
    code
  }
  list(value = data$work(data, share$items, seeded), is_random = is_random)
}

# `f` with its further arguments, in a closure that holds nothing else.
with_arguments <- function(f, ...) {
  list(f, ...)
  function(graph) f(graph, ...)
}
