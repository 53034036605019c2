# Ten million contacts over a thousand days, in no order.
delayedAssign("dated_file", {
  file <- file.path(tempdir(), "dated.txt")
  if (!file.exists(file)) {
    rows <- as.data.frame(seeded(skewed_edges(shrunk(5e5), shrunk(1e7))))
    rows$day <- as.Date("2020-01-01") + sample.int(1000, nrow(rows), TRUE) - 1L
    data.table::fwrite(rows, file, sep = " ", col.names = FALSE)
  }
  file
})

# The graph in time order, as either package's own.
dated <- quote({
  rows <- data.table::fread(dated_file, data.table = FALSE)
  rows <- rows[order(rows[[3]]), ]
  g <- graph_from_edgelist(cbind(rows[[1]], rows[[2]]))
  g <- set_edge_attr(g, "time", value = as.double(rows[[3]]))
  rm(rows)
})

measure(
  "`graph_from_file`", "dated", 10,
  setup = dated_file,
  code = graph_from_file(dated_file),
  peer_code = graph_from_data_frame(read.table(dated_file, col.names = c("from", "to", "time"))),
  answer = list(
    degree(result)[as.character(1:1000)], sort(format(unique(E(result)$time)))
  )
)
measure(
  "`graph_slices`, 100 windows", "dated", 10,
  setup = eval(dated),
  code = graph_slices(g, 10),
  peer_code = {
    time <- E(g)$time
    lapply(min(time) + 0:99 * 10, function(start) {
      subgraph.edges(g, which(time >= start & time < start + 10), delete.vertices = FALSE)
    })
  },
  answer = unname(lapply(result[c(1, 50, 100)], as_edgelist))
)
measure(
  "`graph_between`, one window", "dated", 10,
  setup = eval(dated),
  code = graph_between(g, 18700, 18710),
  peer_code = subgraph.edges(
    g, which(E(g)$time >= 18700 & E(g)$time < 18710), delete.vertices = FALSE
  ),
  answer = as_edgelist(result)
)
# igraph has no such function, so the peer is what its users would write.
measure(
  "`earliest_arrival`, one source", "dated", NA,
  setup = g <- edgewise::graph_from_file(dated_file),
  code = earliest_arrival(g, 1),
  peer = "base", peer_code = {
    ends <- edgewise::as_edgelist(g, names = FALSE)
    time <- as.double(edgewise::E(g)$time)
    arrival <- replace(rep(NA, edgewise::vcount(g)), 1, time[[1]])
    last <- cumsum(rle(time)$lengths)
    for (rows in Map(seq, c(0, last[-length(last)]) + 1, last)) {
      reached <- ends[rows, 2][!is.na(arrival[ends[rows, 1]])]
      arrival[reached[is.na(arrival[reached])]] <- time[[rows[[1]]]]
    }
    arrival
  },
  answer = as.double(result)
)

timed_graph <- function(rows, directed = TRUE) {
  g <- edgewise::graph_from_edgelist(unname(rows[, 1:2]), directed)
  edgewise::set_edge_attr(g, "time", value = unname(rows[, 3]))
}

# The other queries have no peer of this size, so they are set against that sorted earliest arrival.
unsorted_queries <- expression(
  earliest_arrival(g, 1), earliest_arrival(g, 1, strict = FALSE), latest_departure(g, 1),
  earliest_arrival(g, 1, max_wait = 30), temporal_path(g, 1, 2), temporal_path(g, 1, 2, "fastest"),
  temporal_path(g, 1, 2, "shortest", strict = FALSE), temporal_motifs(g, 30),
  temporal_motifs(g, 30, by = "vertex")
)
for (query in unsorted_queries) {
  do.call(measure, list(
    sprintf("`%s`", deparse1(query)), "dated, unsorted", NA,
    setup = quote({
      rows <- data.table::fread(dated_file, data.table = FALSE)
      rows[[3]] <- as.double(rows[[3]])
      g <- timed_graph(as.matrix(rows))
      sorted <- timed_graph(as.matrix(rows[order(rows[[3]]), ]))
    }),
    code = query, answer = TRUE, peer_code = quote(earliest_arrival(sorted, 1)), peer = "edgewise"
  ))
}

# As many people and contacts as in SocioPatterns' hospital ward, over four days.
ward_contacts <- function() {
  set.seed(1)
  pairs <- skewed_edges(75, 1500)
  pairs <- pairs[pairs[, 1] != pairs[, 2], ]
  rows <- cbind(pairs[sample(nrow(pairs), 32000, TRUE, rexp(nrow(pairs))^2), ], 0)
  rows[, 3] <- sort(20 * sample(17000, nrow(rows), TRUE))
  rows
}

# The size of one SIR outbreak, as an R user would write it.
outbreak_by_loop <- function(rows, probability, period) {
  infected_at <- replace(rep(Inf, 75), 1, rows[[1, 3]] - 1e-6)
  for (row in seq_len(nrow(rows))) {
    time <- rows[[row, 3]]
    a <- infected_at[[rows[[row, 1]]]]
    b <- infected_at[[rows[[row, 2]]]]
    is_exposed <- max(a, b) == Inf && min(a, b) < time && time < min(a, b) + period
    if (is_exposed && runif(1) < probability) {
      infected_at[[rows[[row, 1 + (b == Inf)]]]] <- time
    }
  }
  sum(infected_at < Inf)
}

measure(
  "`temporal_epidemic`, 1,000 runs", "ward", NA,
  setup = g <- timed_graph(rows <- ward_contacts(), FALSE),
  code = nrow(as.data.frame(temporal_epidemic(g, 0.02, 1, shrunk(1000), infectious = 86400))),
  peer = "base", peer_code = sum(replicate(shrunk(1000), outbreak_by_loop(rows, 0.02, 86400))),
  tolerance = max(0.1, slack)
)

if (requireNamespace("tsna", quietly = TRUE)) {
  measure(
    "`earliest_arrival`, 10 sources", "ward", NA,
    setup = {
      g <- edgewise::merge_contacts(timed_graph(ward_contacts(), FALSE), 20)
      net <- networkDynamic::as.networkDynamic(g)
    },
    code = earliest_arrival(g, 1:10, 0, strict = FALSE), answer = with_infinities(result),
    peer_code = t(sapply(1:10, function(v) tPath(net, v, start = 0, end = Inf)$tdist)),
    peer = "tsna"
  )
}
