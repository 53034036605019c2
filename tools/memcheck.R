# Makes an ordinary call of every export. With the argument "torture", each call of the bridge is
# repeated with a garbage collection at every allocation, and must give the same.

suppressMessages(library(edgewise))
options(edgewise.threads = 2)
calls_file <- normalizePath(file.path("tests", "testthat", "awkward", "calls.R"))
home <- asNamespace("edgewise")
entries <- setdiff(ls(home, pattern = "^rs_"), c("rs_start", "rs_stop", "rs_panic"))
is_torture <- identical(commandArgs(trailingOnly = TRUE), "torture")
# Their results depend on ids or addresses, which a saved copy does not have.
give_identities <- c("rs_graph_object", "rs_graph_objects", "rs_is_same_object")
visits <- setNames(integer(length(entries)), entries)

tortured <- function(entry, arguments) {
  on.exit(gctorture(FALSE))
  gctorture(TRUE)
  do.call(entry, arguments, quote = TRUE)
}

watched <- function(name, entry) {
  force(name)
  force(entry)
  function(...) {
    result <- entry(...)
    visits[[name]] <<- visits[[name]] + 1L
    if (is_torture && visits[[name]] <= 2L) {
      # A graph that was saved has no store, so the making of that is tortured too.
      again <- tortured(entry, unserialize(serialize(list(...), NULL)))
      is_same <- name %in% give_identities || isTRUE(all.equal(again, result, tolerance = 0))
      if (!is_same) stop(name, " differs under torture")
    }
    result
  }
}

for (name in entries) utils::assignInNamespace(name, watched(name, home[[name]]), home)
setwd(tempdir())
pdf(NULL)
quietly <- function(code) capture.output(suppressMessages(suppressWarnings(code)))
invisible(quietly(source(calls_file)))
for (call in c(calls, rare_calls)) {
  if (!rlang::call_name(call) %in% always_refused) quietly(eval(call))
}
cat(sum(visits > 0), "of", length(visits), "entry points were called\n")
if (any(visits == 0)) {
  writeLines(entries[visits == 0])
  stop("No call reaches those.")
}
