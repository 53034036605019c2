# Times every export that takes a graph on graphs of awkward shapes, at one size and at ten times
# that, and lists those whose time grows faster than their help page says. An argument runs only
# the calls that match it. Writes target/bench/growth.csv.

for (part in c("calls", "costs")) source(sprintf("bench/stress/%s.R", part))
options(edgewise.threads = 1)

with_weights <- function(g, weights) set_edge_attr(g, "weight", value = weights(ecount(g)))
sparse <- function(size) connect(make_ring(size / 4), 1) + edges(sample(size / 4, size, TRUE))

# Each has about `size` edges.
shapes <- list(
  star = function(size) make_star(size, "undirected"),
  path = function(size) make_ring(size, circular = FALSE),
  directed_path = function(size) make_ring(size, directed = TRUE, circular = FALSE),
  wheel = function(size) make_wheel(size / 2, mode = "undirected"),
  two_hubs = function(size) make_full_bipartite_graph(2, size / 2),
  bipartite = function(size) make_full_bipartite_graph(round(sqrt(size)), round(sqrt(size))),
  tiny_components = function(size) make_graph(seq_len(size), directed = FALSE),
  parallel_edges = function(size) make_graph(rep_len(c(1, 2, 2, 3, 3, 4, 4, 1), 2 * size), dir = FALSE),
  zero_weights = function(size) with_weights(simplify(sparse(size)), \(m) as.double(runif(m) < 0.5)),
  wide_weights = function(size) with_weights(simplify(sparse(size)), \(m) 10^runif(m, -12, 12))
)

# The larger size for a time that goes with each power of the size.
sizes <- c(5e4, 2000, 400)
patience <- 4
# Logarithms and caches account for this factor, and the clock for this many seconds.
allowed_factor <- 3.5
noise <- 0.3

set.seed(1)
scopes <- lapply(sizes, function(size) {
  lapply(shapes, function(shape) lapply(size / c(10, 1), function(size) scope_with(shape(size))))
})

time_call <- function(call) {
  power <- power_of(name_of(call))
  rows <- lapply(setdiff(names(shapes), excused_shapes(name_of(call))), function(shape) {
    timed <- function(scope) {
      ready <- prepared(call, scope)
      c(seconds = seconds_of(outcome <- outcome_of(ready, scope, patience)), outcome == "late")
    }
    small <- timed(scopes[[power]][[shape]][[1]])
    large <- if (small[[2]]) small else timed(scopes[[power]][[shape]][[2]])
    allowed <- max(noise, allowed_factor * 10^power * small[[1]])
    data.frame(
      call = substr(deparse1(call), 1, 60), shape, power, small = small[[1]], large = large[[1]],
      is_cliff = small[[2]] || large[[1]] > allowed
    )
  })
  do.call(rbind, rows)
}

calls <- Filter(function(call) !name_of(call) %in% exponential, calls)
found <- in_children(calls, time_call, 4 * patience * length(shapes))
is_lost <- !vapply(found, is.data.frame, NA)
rows <- do.call(rbind, found[!is_lost])
save_results(rows, "growth")
print(rows[rows$is_cliff, names(rows) != "is_cliff"], digits = 2, row.names = FALSE, width = 130)
for (call in calls[is_lost]) cat("Did not end:", deparse1(call), "\n")
cat(length(calls), "calls,", nrow(rows), "timings,", sum(rows$is_cliff), "too slow\n")
quit(status = any(rows$is_cliff) || any(is_lost))
