# statnet's class `networkDynamic`. An edge or a vertex has its spells in the attribute `active`, a
# matrix of onsets and termini. One without it is always there.

#' @export
as_edgewise.networkDynamic <- function(x, ...) {
  g <- graph_parts(as_edgewise.network(x, ...))
  clash <- intersect(c("time", "end"), names(c(g$edge_attrs, g$vertex_attrs)))
  if (length(clash)) {
    stop_argument("Rename the network's attribute %s, as its spells need it.", show_values(clash))
  }
  like <- g$graph_attrs[[time_prototype_name]]
  g$graph_attrs[[time_prototype_name]] <- NULL
  as_time <- function(ticks) pafit_times(ticks, like)
  if (!is.null(g$vertex_attrs[["active"]])) {
    spells <- stacked_spells(g$vertex_attrs[["active"]], g$n)
    g$vertex_attrs[["active"]] <- NULL
    g$vertex_attrs[c("time", "end")] <- lapply(spells[c("time", "end")], function(ticks) {
      spell_column(as_time(ticks), spells$owner, g$n)
    })
  }
  activity <- g$edge_attrs[["active"]]
  spells <- stacked_spells(activity, length(g$from))
  g$edge_attrs[["active"]] <- NULL
  by_spell <- values_by_spell(g$edge_attrs, activity)
  g$edge_attrs[names(by_spell)] <- NULL
  g <- graph_parts(keep_edges(g, spells$owner))
  g$edge_attrs[sub("[.]active$", "", names(by_spell))] <- by_spell
  g$edge_attrs$time <- as_time(spells$time)
  are_instants <- identical(spells$time, spells$end) && all(is.finite(spells$time))
  if (!are_instants) g$edge_attrs$end <- as_time(spells$end)
  as_graph(g)
}

# The attribute of a network by which its numbers become dates again.
time_prototype_name <- "edgewise.times"

# The `time`, `end` and `owner` of all spells. Where one has no limit, it is NA.
stacked_spells <- function(activity, count) {
  always <- matrix(c(-Inf, Inf), 1L)
  spells <- as.list(activity %||% rep(NA, count))
  spells[!vapply(spells, is.matrix, NA)] <- list(always)
  all <- do.call(rbind, c(list(always[0L, ]), spells))
  # networkDynamic marks what is never there by the spell from Inf to Inf.
  is_never <- all[, 1L] == Inf
  list(
    time = replace(all[, 1L], all[, 1L] == -Inf, NA),
    end = replace(all[, 2L], all[, 2L] == Inf & !is_never, NA),
    owner = rep(seq_len(count), vapply(spells, nrow, 0L))
  )
}

# The changing attributes that have one value for each spell of the edges, as columns by spell.
values_by_spell <- function(attrs, activity) {
  fits <- function(own, spells) {
    is.list(own) && length(own) == 2L && isTRUE(all.equal(c(own[[2L]]), c(spells), tolerance = 0))
  }
  changing <- attrs[endsWith(names(attrs), ".active")]
  changing <- changing[!sub("[.]active$", "", names(changing)) %in% names(attrs)]
  all_fit <- function(column) length(activity) > 0L && all(mapply(fits, column, activity))
  changing <- Filter(all_fit, changing)
  lapply(changing, function(column) items_column(do.call(c, lapply(column, `[[`, 1L))))
}

#' @exportS3Method networkDynamic::as.networkDynamic
as.networkDynamic.edgewise_graph <- function(object, ...) {
  check_dots_empty(...)
  line <- timeline(graph_parts(object))
  g <- without_vertex_times(one_edge_per_spell(line))
  g$edge_attrs <- g$edge_attrs[setdiff(names(g$edge_attrs), c("time", "end"))]
  spells <- cbind(line$edges$time, line$edges$end %||% line$edges$time)
  ties <- tie_numbers(spell_pairs(line), spells)
  by_time <- order(spells[, 1L])
  members <- unname(split(by_time, ties[by_time]))
  firsts <- vapply(members, `[[`, 0L, 1L)
  is_alike_in_ties <- function(x) identical(unname(x), unname(take(x, firsts[ties])))
  is_fixed <- vapply(g$edge_attrs, is_alike_in_ties, NA)
  activity <- lapply(members, function(own) rows(spells, own))
  changing <- lapply(g$edge_attrs[!is_fixed], function(column) {
    Map(function(own, spells) list(column_items(take(column, own)), spells), members, activity)
  })
  names(changing) <- sprintf("%s.active", names(changing))
  g$edge_attrs <- g$edge_attrs[is_fixed]
  g <- graph_parts(keep_edges(g, firsts))
  g$edge_attrs <- c(g$edge_attrs, list(active = activity), changing)
  g$vertex_attrs$active <- vertex_activity(line)
  g$graph_attrs[[time_prototype_name]] <- time_prototype(line$clock)
  g$graph_attrs$net.obs.period <- g$graph_attrs[["net.obs.period"]] %||% observation_period(line)
  networkDynamic::as.networkDynamic(as.network.edgewise_graph(as_graph(g)))
}

# The spells of a pair make one edge of the network, unless some overlap; then each is an edge.
tie_numbers <- function(pairs, spells) {
  rows <- order(pairs, spells[, 1L])
  later <- rows[-1L]
  earlier <- rows[-length(rows)]
  overlaps <- pairs[later] == pairs[earlier] &
    (spells[later, 1L] < spells[earlier, 2L] | spells[later, 1L] == spells[earlier, 1L])
  keys <- ifelse(pairs %in% pairs[later[overlaps]], -seq_along(pairs), pairs)
  match(keys, unique(keys))
}

vertex_activity <- function(line) {
  spells <- line$vertices
  if (is.null(spells)) {
    return(NULL)
  }
  owners <- spells$owner %||% seq_len(line$g$n)
  merged <- rs_merge_spells(owners, spells)
  bound <- function(name, rule) rs_summarize(spells[[name]], merged, max(merged, 0L), rule)
  all <- cbind(bound("time", "min"), bound("end", "max"))
  owners <- factor(owners[match(seq_len(nrow(all)), merged)], seq_len(line$g$n))
  unname(lapply(split(seq_len(nrow(all)), owners), function(own) rows(all, own)))
}

observation_period <- function(line) {
  extent <- time_extent(line)
  if (is.null(extent)) {
    return(NULL)
  }
  # The period does not include its end, so it must go on after what begins last.
  if (any(line$edges$time == extent[[2L]])) {
    extent[[2L]] <- extent[[2L]] + max(time_resolution(line), diff(extent) == 0)
  }
  list(
    observations = list(extent), mode = "continuous", time.increment = NA,
    time.unit = tick_unit(line$clock) %||% "unknown"
  )
}
