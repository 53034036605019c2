# For each source, the number `reached`, and the `sum`, `inverse_sum` and `farthest` of distances.
distance_profiles <- function(g, sources, metric) {
  map_reduce_sources(
    "distances", profiles_from, list(g = g, metric = metric), sources,
    profile_schedule(g, sources, metric), "rows"
  )
}

profiles_from <- function(data, sources) rs_profiles(data$g, sources, data$metric)

# Unweighted searches go in batches, which are quickest when their sources lie close together.
profile_schedule <- function(g, sources, metric) {
  if (is.null(metric$weights)) {
    c(rs_locality_order(g, sources, metric$mode), part_len = 1)
  } else {
    plain_schedule(chosen_count(g, sources))
  }
}
