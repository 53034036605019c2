# Memory, the time to load, a million points, and growth at ten times the size. Writes memory.csv,
# points.csv and growth.csv in target/bench. It needs Linux and 12 GB of memory.

for (part in c("timing", "graphs")) source(sprintf("bench/%s.R", part))

# In a new R process, so that no memory that was freed before is at hand.
in_new_process <- function(package, code, ...) {
  code <- do.call(substitute, list(substitute(code), list(...)))
  script <- c(
    'source("bench/timing.R")', sprintf("suppressMessages(library(%s))", package),
    deparse(bquote(cat(.(code))))
  )
  as.double(output_of("Rscript", "-e", paste(script, collapse = "\n")))
}

bytes_held <- function(file) {
  in_new_process("edgewise", file = file, {
    invisible(neighbors(make_ring(1e5, TRUE), 1, "all"))
    gc()
    before <- memory_bytes("^VmRSS")
    g <- read_graph(file, "edgelist")
    neighbors(g, 1, "all")
    gc()
    (memory_bytes("^VmRSS") - before) / ecount(g)
  })
}

reading_peak <- function(package, file) {
  in_new_process(package, peak_bytes(read_graph(file, "edgelist")) / 1e6, file = file)
}

loading_time <- function(package) {
  code <- sprintf('cat(system.time(suppressMessages(library(%s)))[["elapsed"]])', package)
  median(replicate(2 * runs + 1, as.double(output_of("Rscript", "-e", code))))
}

# Each job runs on a new graph, so it builds the index that it needs. The last two rows are what
# the machine needs to read an array in order and at random, once for each edge.
job_seconds <- function(size) {
  n <- shrunk(5e5) * size
  file <- apart(list(edge_list_file(seeded(skewed_edges(n, 10 * n)))))[[1]]
  on.exit(unlink(file))
  on_graph <- function(job, directed = TRUE) {
    median(replicate(min(runs, 3), apart({
      g <- edgewise::read_graph(file, "edgelist", directed = directed)
      list(seconds_of(job(g)))
    })[[1]]))
  }
  plain <- apart({
    ids <- sample.int(n, 10 * n, TRUE)
    values <- runif(n)
    list(median_seconds(function() ids + 1L), median_seconds(function() values[ids]))
  })
  c(
    "`read_graph`" = on_graph(function(g) edgewise::read_graph(file, "edgelist")),
    "`components`" = on_graph(edgewise::components),
    "`page_rank`" = on_graph(edgewise::page_rank),
    "`cluster_louvain`" = on_graph(edgewise::cluster_louvain, FALSE),
    "Base R: `ids + 1L`" = plain[[1]], "Base R: `values[ids]`" = plain[[2]]
  )
}

# The seconds and the peak of megabytes from a million points, which are not counted, to clusters.
points_to_clusters <- function() {
  in_new_process("edgewise", {
    source("bench/graphs.R")
    points <- seeded(clustered_points(shrunk(1e6)))
    peak <- peak_bytes({
      joining <- seconds_of(g <- graph_from_points(points, 20, "shared"))
      clustering <- seconds_of(cluster_leiden(g, "modularity"))
    })
    paste(c(joining, clustering, peak / 1e6), collapse = "\n")
  })
}

packages <- c(edgewise = "edgewise", igraph = "igraph")
if (grepl(only, "memory")) {
  rows <- rbind(
    "Large directed graph with both indexes, bytes an edge" = c(bytes_held(large_file), NA),
    "Peak while reading it, MB" = vapply(packages, reading_peak, 0, large_file),
    "`library()`, s" = vapply(packages, loading_time, 0)
  )
  print(rows)
  save_results(data.frame(measure = rownames(rows), rows), "memory")
}
if (grepl(only, "points")) {
  steps <- c("`graph_from_points(k = 20, \"shared\")`, s", "`cluster_leiden`, s", "Peak memory, MB")
  rows <- data.frame(measure = steps, value = points_to_clusters())
  print(rows)
  save_results(rows, "points")
}
if (grepl(only, "growth")) {
  rows <- cbind(large = job_seconds(1), tenfold = job_seconds(10))
  print(rows)
  save_results(data.frame(job = rownames(rows), rows), "growth")
}
