# Times every function that igraph has too, with both packages, on small and on mid-sized inputs.
# Writes target/bench/sweep.csv. An argument runs only the calls that match it. Answers are the
# business of the tests, and are not compared here.

for (part in c("timing", "graphs", "sweep/calls")) source(sprintf("bench/%s.R", part))

simple_edges <- function(n, m) {
  edges <- seeded(skewed_edges(n, m))
  edges[edges[, 1] != edges[, 2] & !duplicated(t(apply(edges, 1, sort))), ]
}

sizes <- list(
  small = list(g = c(34, 90), h = c(34, 90), k = c(12, 24)),
  mid = list(g = c(1e4, 5e4), h = c(600, 2000), k = c(26, 60))
)

inputs_for <- function(package, size) {
  scope <- scope_of(package)
  scope$edge_lists <- lapply(size, function(counts) simple_edges(counts[[1]], counts[[2]]))
  suppressMessages(suppressWarnings(sys.source("bench/sweep/inputs.R", scope)))
  scope
}

time_call <- function(call, scope) {
  work <- rlang::new_function(NULL, call, scope)
  sink(nullfile())
  on.exit(sink())
  set.seed(1)
  tryCatch(
    suppressMessages(suppressWarnings(median_seconds(work, 0.1))),
    error = function(error) {
      message(deparse1(call), ": ", conditionMessage(error))
      NA_real_
    }
  )
}

# Old names are the same functions as the current ones.
unswept <- function() {
  ours <- mget(getNamespaceExports("edgewise"), asNamespace("edgewise"), inherits = TRUE)
  called <- unlist(lapply(calls, all.names))
  called <- c(called, paste0(called, "<-"))
  shared <- Filter(is.function, ours[intersect(names(ours), getNamespaceExports("igraph"))])
  is_called <- duplicated(c(ours[intersect(called, names(ours))], shared))
  missed <- names(shared)[!tail(is_called, length(shared))]
  estimates <- paste0("estimate_", c("betweenness", "closeness", "edge_betweenness"))
  old <- c("bonpow", "clusters", "evcent", "maxcohesion", estimates)
  setdiff(missed[!grepl(".", missed, fixed = TRUE)], c(old, "%>%"))
}

pdf(nullfile())
calls <- calls[grepl(only, vapply(calls, deparse1, ""))]
timings <- NULL
for (size in names(sizes)[c(TRUE, !is_smoke)]) {
  scopes <- lapply(c(edgewise = "edgewise", igraph = "igraph"), inputs_for, sizes[[size]])
  times <- t(vapply(calls, function(call) vapply(scopes, time_call, 0, call = call), numeric(2)))
  timings <- rbind(timings, data.frame(call = vapply(calls, deparse1, ""), size, times))
}
timings$ratio <- timings$igraph / timings$edgewise
save_results(timings, "sweep")
slower <- timings[which(timings$ratio < 1), ]
slower <- slower[order(slower$size, slower$ratio), ]
writeLines(do.call(table_row, slower))
if (only == "") cat("Not called:", unswept(), fill = TRUE)
# igraph's solvers start at random, and now and then fail.
if (anyNA(timings$edgewise)) stop("Some calls failed.")
