# Times edgewise beside igraph, and writes the table to target/benchmark.md.
# An argument runs only the rows whose call and graph match it.

source("bench/harness.R")
source("bench/graphs.R")

writeLines(sprintf(
  "edgewise %s, igraph %s, %s, %d cores\n", packageVersion("edgewise"), packageVersion("igraph"),
  R.version.string, parallel::detectCores()
))
writeLines(header)
for (file in list.files("bench/cases", full.names = TRUE)) source(file)
dir.create("target", showWarnings = FALSE)
writeLines(c(header, results), "target/benchmark.md")
