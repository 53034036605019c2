# What with_cluster() costs on one machine, and the rates from which docs/cluster.md estimates a
# large run. It needs Linux, 16 GB of memory and about 15 minutes.

suppressMessages(library(edgewise))
for (part in c("timing", "graphs")) source(sprintf("bench/%s.R", part))

show_row <- function(...) writeLines(table_row(...))

skewed_graph <- function(n, m) graph_from_edgelist(seeded(skewed_edges(n, m)), directed = FALSE)

# The three ways take turns, so that a slow minute hits them alike.
overhead <- function(label, call) {
  ways <- list(
    identity, function(code) with_cluster(code, threads = 1),
    function(code) with_cluster(code, tempfile(), threads = 1)
  )
  answers <- list()
  times <- replicate(3, vapply(ways, function(way) {
    seconds_of(answers[[length(answers) + 1]] <<- seeded(way(eval(call, globalenv()))))
  }, 0))
  stopifnot(length(unique(answers)) == 1)
  do.call(show_row, c(label, as.list(apply(times, 1, median))))
}

options(edgewise.threads = 2)
future::plan(future::multisession, workers = 2)
tiny <- make_ring(100)
middling <- skewed_graph(3e4, 1.5e5)
larger <- skewed_graph(2e5, 1e6)
show_row("Call", "Local, s", "Cluster, s", "With a checkpoint, s")
overhead("`betweenness`, 100 vertices", quote(betweenness(tiny)))
overhead("`betweenness`, 30,000 vertices and 150,000 edges", quote(betweenness(middling)))
overhead("`closeness`, 200,000 vertices and 1,000,000 edges", quote(closeness(larger)))
overhead(
  "`null_model_test`, 99 rewirings of 150,000 edges",
  quote(null_model_test(middling, transitivity, n = 99))
)

# The seconds that a fresh worker takes, and the gigabytes that it has held at most.
on_worker <- function(code, threads) {
  node <- parallelly::makeClusterPSOCK(1)
  on.exit(parallel::stopCluster(node))
  future::plan(future::cluster, workers = node)
  time <- seconds_of(with_cluster(code, threads = threads))
  status <- parallel::clusterEvalQ(node, readLines("/proc/self/status"))[[1]]
  c(time, as.double(gsub("\\D", "", grep("VmHWM", status, value = TRUE))) * 1024 / 1e9)
}

options(edgewise.threads = NULL)
show_row("Edges", "Sending, s", "Betweenness, ms", "Closeness, ms", "GB", "GB, 2 threads")
for (m in c(1e7, 1e8)) {
  g <- skewed_graph(m / 10, m)
  start <- on_worker(closeness(g, 1, cutoff = 1), 1)
  memory <- vapply(1:2, function(threads) on_worker(betweenness(g, samples = 64), threads)[[2]], 0)
  per_source <- rlang::with_options(edgewise.threads = 1, c(
    seconds_of(betweenness(g, samples = 64)) / 64, seconds_of(closeness(g, 1:512)) / 512
  ))
  do.call(show_row, as.list(c(m, start[[1]], 1000 * per_source, memory)))
}
