#' Communities that persist through time
#'
#' `cluster_multislice()` maximises multislice modularity (Mucha and others 2010) by the Leiden
#' method: the modularity of each slice, and a reward of `coupling` whenever a vertex is in the same
#' community as in the slice before. A community therefore has one number in all slices.
#'
#' A vertex that has no edge in a slice is in no community there. For the reward, it counts as
#' staying where it last was.
#'
#' `community_events()` lists where each community begins and ends. One that begins is a `"split"`
#' from another if more than half of its members were last in that one, and otherwise a `"birth"`.
#' One that ends is a `"merge"` into another if more than half are next in that one, and otherwise a
#' `"death"`. `plot()` draws how vertices flow between the communities.
#'
#' @inheritParams graph_at
#' @param graph A [temporal graph][temporal-networks], or a list of waves for [graph_from_waves()].
#' @param coupling The reward, in the unit of the weights. At zero the slices are independent, and a
#'   large one keeps every vertex in one community. Try several: where pairs have hundreds of
#'   contacts in a slice, a reward of 1 is next to nothing.
#' @param resolution A larger one gives smaller communities.
#' @param weights The strength of each edge, as for [strength()]. Repeated contacts add up, and an
#'   edge counts in full in each slice that it lasts into.
#' @param runs The best of so many runs is returned.
#' @param x The result.
#' @param ... For `plot()`, graphical parameters. Otherwise it must be empty.
#' @return A list of class `edgewise_multislice`. `membership` is a matrix with a row for each
#'   vertex and a column for each slice, `modularity` its score, and `start` and `end` the bounds of
#'   the slices. `as.data.frame()` has a row for each vertex and slice in which it is active.
#'
#'   `community_events()` returns a data frame of the `slice` in which the change first shows, its
#'   `time`, the `event`, the `community`, the `other` one, and the `size` of the first.
#' @section Cost:
#' That of [cluster_leiden()] on all the slices together.
#' @references Mucha, P. J., Richardson, T., Macon, K., Porter, M. A. and Onnela, J.-P. (2010)
#'   Community structure in time-dependent, multiscale, and multiplex networks. *Science* 328,
#'   876-878.
#' @examples
#' blocks <- function(...) sample_sbm(40, diag(0.6, ...length()) + 0.02, c(...))
#' found <- cluster_multislice(list(blocks(20, 20), blocks(20, 20), blocks(20, 10, 10)))
#' found
#' community_events(found)
#' plot(found)
#' @export
cluster_multislice <- function(graph, width = NULL, ..., coupling = 1, resolution = 1,
                               weights = NULL, step = width, start = NULL, end = NULL, runs = 1) {
  check_dots_empty(...)
  if (is.list(graph) && !is_igraph(graph)) graph <- graph_from_waves(without_times(graph))
  g <- graph_parts(graph)
  line <- within_vertex_spells(timeline(g))
  weights <- finite_strengths(g, weights) %||% rep(1, length(g$from))
  windows <- as_slicing(line, time_windows(line, width, step, start, end), FALSE)
  count <- length(windows$starts)
  rs_check_memory(4 * g$n * as.double(count))
  edges <- window_members(line$edges, windows$starts, windows$ends)
  copies <- vertex_copies(g, edges)
  weights <- weights[unlist(edges)]
  # In a directed graph, a coupling is an arc each way.
  copies$coupling <- check_finite(coupling, 0) * (1 + g$directed)
  copies$resolution <- check_finite(resolution, 0)
  if (sum(weights) == 0) stop_argument("No slice has an edge of any weight.")
  found <- rs_multislice(copies$graph, weights, copies, check_runs(runs), random_seed())
  membership <- matrix(NA_integer_, g$n, count)
  dimnames(membership) <- list(if (settings$add.vertex.names) vertex_names(g), windows$labels)
  cells <- (copies$slice - 1) * g$n + copies$vertex
  membership[cells] <- match(found$labels, unique(found$labels[order(cells)]))
  all_couplings <- copies$coupling * g$n * (count - 1)
  while_idle <- all_couplings - copies$coupling * sum(!is.na(copies$previous))
  structure(class = "edgewise_multislice", list(
    membership = membership,
    modularity = (found$surplus + while_idle) / (sum(weights) + all_couplings),
    start = as_times(line$clock, windows$starts), end = as_times(line$clock, windows$ends),
    coupling = coupling, resolution = resolution
  ))
}

# Slices keep the times of the graph that they were cut from, which waves must not have.
without_times <- function(waves) {
  if (!inherits(waves, "edgewise_slices")) {
    return(waves)
  }
  lapply(unclass(waves), function(slice) {
    g <- without_vertex_times(graph_parts(slice))
    g$edge_attrs <- g$edge_attrs[intersect(names(g$edge_attrs), "weight")]
    g$graph_attrs <- no_attrs
    as_graph(g)
  })
}

# A copy of each `vertex` for each `slice` in which it has an edge, its `previous` copy, and the
# `graph` of the copies. `edges` are those of each slice.
vertex_copies <- function(g, edges) {
  count <- length(edges)
  slice <- rep(seq_len(count), lengths(edges))
  edges <- as.integer(unlist(edges))
  ends <- (c(tail_ids(g, edges), head_ids(g, edges)) - 1) * count + slice - 1
  keys <- sort(unique(ends), method = "radix")
  ends <- matrix(match(ends, keys), ncol = 2L)
  vertex <- keys %/% count + 1
  slice <- as.integer(keys %% count + 1)
  list(
    vertex = vertex, slice = slice, group = match(slice, unique(slice)),
    previous = replace(seq_along(keys) - 1L, !duplicated(vertex), NA),
    graph = topology_parts(rs_topology(length(keys), g$directed, ends[, 1L], ends[, 2L]))
  )
}

# The `vertex`, `slice` and `community` of each active copy, by vertex, with the communities of that
# vertex `before` and `after`.
active_copies <- function(x) {
  by_vertex <- t(x$membership)
  cells <- which(!is.na(by_vertex))
  vertex <- (cells - 1L) %/% nrow(by_vertex) + 1L
  community <- by_vertex[cells]
  list(
    vertex = vertex, slice = (cells - 1L) %% nrow(by_vertex) + 1L, community = community,
    before = replace(c(NA, community)[seq_along(cells)], !duplicated(vertex), NA),
    after = replace(c(community[-1L], NA), !duplicated(vertex, fromLast = TRUE), NA)
  )
}

#' @rdname cluster_multislice
#' @export
community_events <- function(x) {
  if (!inherits(x, "edgewise_multislice")) {
    stop_argument("`x` must be the result of `cluster_multislice()`, not %s.", describe(x))
  }
  copies <- active_copies(x)
  count <- max(copies$community)
  changes <- function(bound, neighbors, words) {
    slice <- rs_summarize(as.double(copies$slice), copies$community, count, bound)
    rows <- which(copies$slice == slice[copies$community])
    others <- unname(split(neighbors[rows], copies$community[rows]))
    other <- vapply(others, majority_of, 0L)
    list(
      slice = slice + (bound == "max"), event = words[1L + !is.na(other)],
      community = seq_len(count), other = other, size = lengths(others)
    )
  }
  events <- Map(
    c, changes("min", copies$before, c("birth", "split")),
    changes("max", copies$after, c("death", "merge"))
  )
  rows <- order(events$slice)
  events <- take_rows(events, rows[events$slice[rows] <= max(copies$slice)])
  labels <- colnames(x$membership)
  slices <- list(slice = factor(labels[events$slice], unique(labels)), time = x$start[events$slice])
  new_data_frame(c(slices, events[-1L]), length(events$event))
}

# The label that more than half have, or NA.
majority_of <- function(labels) {
  distinct <- unique(labels)
  distinct[tabulate(match(labels, distinct)) > length(labels) / 2][1L]
}

#' @export
as.data.frame.edgewise_multislice <- function(x, ...) {
  copies <- active_copies(x)
  copies <- take_rows(copies, order(copies$slice))
  labels <- colnames(x$membership)
  new_data_frame(row_count = length(copies$slice), list(
    slice = factor(labels[copies$slice], unique(labels)), start = x$start[copies$slice],
    end = x$end[copies$slice], vertex = rownames(x$membership)[copies$vertex] %||% copies$vertex,
    community = copies$community
  ))
}

#' @export
print.edgewise_multislice <- function(x, ...) {
  copies <- active_copies(x)
  events <- table(factor(community_events(x)$event, c("birth", "split", "merge", "death")))
  writeLines(c(
    sprintf(
      "EDGEWISE multislice communities: %d in %d slices, modularity %.3f", max(copies$community),
      ncol(x$membership), x$modularity
    ),
    sprintf("+ coupling %s, resolution %s", as_label(x$coupling), as_label(x$resolution)),
    sprintf(
      "+ vertices change community at %.0f of %.0f chances",
      sum(copies$before != copies$community, na.rm = TRUE), sum(!is.na(copies$before))
    ),
    paste("+", toString(paste0(names(events), "s ", events)))
  ))
  invisible(x)
}
