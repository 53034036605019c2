# A graph of `from to time` triples, with any further edge attributes.
timed <- function(from, to, time, ..., directed = TRUE) {
  graph_from_data_frame(data.frame(from = from, to = to, time = time, ...), directed = directed)
}

# A path with one edge for each time, which knows its own number as `id`.
stamped <- function(time, ...) {
  timed(seq_along(time), seq_along(time) + 1L, time, id = seq_along(time), ...)
}

random_contacts <- function(seed, n = 6, m = 14, directed = seed %% 2 == 0) {
  withr::local_seed(seed)
  g <- make_graph(sample.int(n, 2 * m, TRUE), n = n, directed = directed)
  set_edge_attr(g, "time", value = as.double(sample.int(7, m, TRUE)))
}

# Every time-respecting path from a vertex, as its `vertices` and `times`.
all_journeys <- function(g, from, strict = TRUE) {
  arcs <- cbind(as_edgelist(g, names = FALSE), E(g)$time)
  if (!is_directed(g)) arcs <- rbind(arcs, arcs[, c(2, 1, 3)])
  extend <- function(vertices, times) {
    last <- max(times, -Inf)
    fits <- arcs[, 1] == vertices[[length(vertices)]] & !arcs[, 2] %in% vertices &
      (arcs[, 3] > last | (!strict & arcs[, 3] == last))
    longer <- lapply(which(fits), function(i) extend(c(vertices, arcs[i, 2]), c(times, arcs[i, 3])))
    c(list(list(vertices = vertices, times = times)), unlist(longer, recursive = FALSE))
  }
  extend(from, numeric())[-1]
}

journeys_to <- function(journeys, to) {
  Filter(function(journey) utils::tail(journey$vertices, 1) == to, journeys)
}

paris <- function(text) as.POSIXct(text, "Europe/Paris")

ids_of <- function(slices) unname(lapply(slices, function(slice) E(slice)$id))
