# Times edgewise beside igraph, and checks every answer. Writes target/bench/igraph.csv.
# An argument runs only the rows whose call and graph match it.

for (part in c("timing", "graphs", "harness")) source(sprintf("bench/%s.R", part))

for (file in list.files("bench/cases", full.names = TRUE)) {
  topic <- sub("[.]R$", "", basename(file))
  source(file)
}
save_results(results, "igraph")
if (length(disagreements)) stop(paste(disagreements, collapse = "\n"), call. = FALSE)
