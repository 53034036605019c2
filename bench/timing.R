# Clocks and memory gauges for every benchmark. The gauges need Linux.

only <- c(commandArgs(trailingOnly = TRUE), "")[[1]]

# Timings run in forked processes, which would otherwise take one thread.
options(edgewise.threads = parallel::detectCores())

# The smoke run shrinks the graphs, and keeps its figures apart.
is_smoke <- nzchar(Sys.getenv("BENCH_SMOKE"))
shrunk <- function(size, power = 1) if (is_smoke) ceiling(size * 0.02^power) else size

runs <- if (is_smoke) 1 else 5
# The share by which a heuristic's score may fall short. On tiny graphs it is mostly luck.
slack <- if (is_smoke) 1 else 0.005

result_file <- function(name) {
  folder <- file.path("target", if (is_smoke) "bench-smoke" else "bench")
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  file.path(folder, name)
}

save_results <- function(rows, name) {
  file <- result_file(paste0(name, ".csv"))
  if (NROW(rows) > 0) write.csv(rows, file, row.names = FALSE) else unlink(file)
}

seconds_of <- function(code) {
  started <- unclass(Sys.time())
  code
  unclass(Sys.time()) - started
}

# Of up to five runs, fewer once they add up to `budget` seconds. Short work is timed in batches.
median_seconds <- function(work, budget = 2) {
  times <- seconds_of(work())
  if (times < 0.002) {
    batch <- seq_len(0.01 / max(seconds_of(work()), 1e-5) + 1)
    return(median(replicate(runs, seconds_of(for (i in batch) work()))) / length(batch))
  }
  # One collection of garbage can use up a small budget.
  budget <- if (times < 0.5) max(budget, 1.5 * times) else budget
  while (length(times) < runs && sum(times) < budget) times <- c(times, seconds_of(work()))
  median(times)
}

memory_bytes <- function(field) {
  1024 * as.double(gsub("\\D", "", grep(field, readLines("/proc/self/status"), value = TRUE)))
}

# The most memory that `code` adds to the process.
peak_bytes <- function(code) {
  gc()
  cat("5", file = "/proc/self/clear_refs")
  before <- memory_bytes("^VmRSS")
  code
  memory_bytes("^VmHWM") - before
}

# In a child process, because what one row leaves in R's heap slows the collector for all others.
apart <- function(timing) {
  if (.Platform$OS.type != "unix") {
    return(timing)
  }
  found <- parallel::mccollect(parallel::mcparallel(timing))[[1]]
  if (!is.list(found)) stop("A timing failed: ", found, call. = FALSE)
  found
}

# The lines that a program prints.
output_of <- function(program, ...) {
  lines <- system2(program, shQuote(c(...)), stdout = TRUE)
  if (!is.null(attr(lines, "status"))) stop(program, " failed.", call. = FALSE)
  lines
}

# An environment in which one package's functions are found, and neither is attached.
scope_of <- function(package) {
  exports <- mget(getNamespaceExports(package), asNamespace(package), inherits = TRUE)
  new.env(parent = list2env(exports, parent = globalenv()))
}

table_row <- function(...) {
  cells <- lapply(list(...), function(x) {
    shown <- if (is.numeric(x)) formatC(signif(x, 3), 3, format = "fg", width = 1) else x
    replace(shown, is.na(x), "")
  })
  paste("|", do.call(paste, c(cells, sep = " | ")), "|")
}

# A call of each of the functions named, with the arguments that follow.
each <- function(names, ...) {
  arguments <- as.list(substitute(list(...)))[-1]
  lapply(strsplit(trimws(names), "\\s+")[[1]], function(name) as.call(c(as.name(name), arguments)))
}
