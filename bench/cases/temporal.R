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
