# Times edgewise beside NetworKit, graph-tool, python-igraph and rustworkx, and checks every answer.
# Writes target/bench/peers.csv. An argument runs only the rows whose job and family match it.

suppressMessages(library(edgewise))
for (part in c("timing", "graphs", "peers/jobs")) source(sprintf("bench/%s.R", part))

python <- "target/peers/bin/python"
peers <- c("graph-tool", "NetworKit", "python-igraph", "rustworkx")

build <- function(edges, form, lengths) {
  g <- graph_from_edgelist(edges, directed = form == "directed")
  if (form == "weighted") set_edge_attr(g, "weight", value = lengths) else g
}

# On a tiny graph, a single call would time the loading of code, or the page faults after a fork.
is_tiny <- function(edges) max(edges) < 100

# The first call is timed from the list of edges, as that is when peers build their indexes.
time_ours <- function(job, threads, edges, lengths) {
  options(edgewise.threads = threads)
  call <- rlang::new_function(list(g = NULL), job$call)
  from_edges <- function() call(build(edges, job$form, lengths))
  peak <- peak_bytes(first <- seconds_of(answer <- from_edges()))
  g <- build(edges, job$form, lengths)
  call(g)
  if (is_tiny(edges)) first <- median_seconds(from_edges)
  list(first = first, later = median_seconds(function() call(g)), peak = peak, answer = answer)
}

# A peer is stopped once it cannot beat `best`, the least times of those before it.
time_peer <- function(peer, best, form, files) {
  request <- c(files, list(
    library = peer, directed = form == "directed", weighted = form == "weighted",
    tasks = cbind(best, answer = tempfile(rep("answer", nrow(best))))
  ))
  request <- jsonlite::toJSON(request, auto_unbox = TRUE, digits = NA)
  jsonlite::fromJSON(output_of(python, "-B", "bench/peers/measure.py", request))
}

compare_on <- function(family, edges, names) {
  form <- jobs[[names[[1]]]]$form
  if (form == "split") edges <- with_stray_edge(edges)
  lengths <- lengths_for(edges)
  files <- list(n = max(edges), is_tiny = is_tiny(edges), ends = tempfile(), lengths = tempfile())
  writeBin(as.integer(t(edges) - 1), files$ends)
  writeBin(lengths, files$lengths)
  best <- expand.grid(threads = 1:2, job = names, first = 90, later = 90, stringsAsFactors = FALSE)
  ours <- Map(function(job, threads) {
    (if (is_tiny(edges)) identity else apart)(time_ours(jobs[[job]], threads, edges, lengths))
  }, best$job, best$threads)
  rows <- data.frame(
    family, best[c("job", "threads")], library = "edgewise",
    version = format(packageVersion("edgewise")),
    t(vapply(unname(ours), function(x) unlist(x[c("first", "later", "peak")]), numeric(3)))
  )
  g <- build(edges, form, lengths)
  for (peer in peers) {
    found <- time_peer(peer, best[best$threads == 1 | peer != "python-igraph", ], form, files)
    for (i in seq_len(NROW(found))) {
      row <- data.frame(family, library = peer, found[i, ])
      task <- which(best$job == row$job & best$threads == row$threads)
      theirs <- readBin(row$answer, 0, max(edges))
      same <- jobs[[row$job]]$agree(ours[[task]]$answer, theirs, g)
      if (!isTRUE(same)) {
        message(peer, " differs on ", row$job, ", ", family, ", and is left out: ", same[[1]])
        next
      }
      for (time in c("first", "later")) best[task, time] <- min(best[task, time], row[[time]])
      rows <- rbind(rows, row[names(rows)])
    }
  }
  unconfirmed <- setdiff(names, rows$job[rows$library != "edgewise"])
  if (length(unconfirmed)) stop("No peer has our answer to ", toString(unconfirmed), ", ", family)
  rows
}

timings <- NULL
for (family in families) {
  chosen <- jobs[grepl(only, paste(names(jobs), family))]
  # A search from each of its vertices would take the peers minutes.
  if (family == "enron") chosen <- Filter(function(job) job$size == "large", chosen)
  sizes <- vapply(chosen, `[[`, "", "size")
  for (size in unique(sizes)) {
    edges <- family_edges(family, size)
    of_size <- chosen[sizes == size]
    for (names in split(names(of_size), vapply(of_size, `[[`, "", "form"))) {
      rows <- compare_on(family, edges, names)
      print(rows[order(rows$job, rows$threads), ], digits = 3, row.names = FALSE)
      timings <- rbind(timings, rows)
    }
  }
}
save_results(timings, "peers")
