# Times every export that takes a graph on graphs of awkward shapes, at one size and at ten times
# that, and lists those whose time grows faster than their help page says. An argument runs only
# the calls that match it. Writes target/bench/growth.csv.

for (part in c("calls", "costs")) source(sprintf("bench/stress/%s.R", part))
options(edgewise.threads = 1)

# A ring with chords, and these weights.
weighted_ring <- function(size, weights) {
  g <- simplify(make_ring(size / 2) + edges(sample(size / 2, size, TRUE)))
  set_edge_attr(g, "weight", value = weights(ecount(g)))
}

# Each has about `size` edges.
shapes <- list(
  star = function(size) make_star(size, "undirected"),
  path = function(size) make_ring(size, circular = FALSE),
  directed_path = function(size) make_ring(size, directed = TRUE, circular = FALSE),
  wheel = function(size) make_wheel(size / 2, mode = "undirected"),
  two_hubs = function(size) make_full_bipartite_graph(2, size / 2),
  bipartite = function(size) make_full_bipartite_graph(round(sqrt(size)), round(sqrt(size))),
  tiny_components = function(size) make_graph(seq_len(size), directed = FALSE),
  parallel_edges = function(size) make_undirected_graph(rep(c(1, 2, 2, 3, 3, 4, 4, 1), size / 4)),
  zero_weights = function(size) weighted_ring(size, function(m) as.double(runif(m) < 0.5)),
  wide_weights = function(size) weighted_ring(size, function(m) 10^runif(m, -12, 12))
)

# For a time that goes with each power of the size. A call goes on to the next size while the time
# that it may take there is within `patience` seconds.
sizes <- list(c(500, 5e3, 5e4), c(20, 200, 2000), c(40, 400))
patience <- 6
# Logarithms and caches account for this factor, and the clock for this many seconds.
allowed_factor <- 3.5
noise <- 0.3

set.seed(1)
scopes <- lapply(sizes, function(sizes) {
  lapply(shapes, function(shape) lapply(sizes, function(size) scope_with(shape(size))))
})

# The last step of ten that the call took on one shape.
last_step <- function(call, shape) {
  power <- power_of(call, shape)
  timed <- function(rung, limit) {
    scope <- scopes[[power]][[shape]][[rung]]
    ready <- prepared(call, scope)
    seconds_of(outcome_of(ready, scope, limit))
  }
  large <- timed(1, patience)
  for (rung in seq_along(sizes[[power]])[-1]) {
    allowed <- max(noise, allowed_factor * 10^power * large)
    if (rung > 2 && allowed > patience) break
    small <- large
    size <- sizes[[power]][[rung]]
    large <- timed(rung, min(allowed, patience))
    # The first large result makes R's heap grow.
    if (large > allowed) large <- timed(rung, allowed)
    verdict <- if (large > allowed) "too slow" else if (large > patience) "unknown" else "fine"
    if (verdict != "fine") break
  }
  data.frame(call = substr(deparse1(call), 1, 60), shape, power, size, small, large, verdict)
}

time_call <- function(call) do.call(rbind, lapply(names(shapes), last_step, call = call))

calls <- Filter(function(call) !name_of(call) %in% exponential, calls)
found <- in_children(calls, time_call, 4 * patience * length(shapes))
is_lost <- !vapply(found, is.data.frame, NA)
rows <- do.call(rbind, found[!is_lost])
save_results(rows, "growth")
print(rows[rows$verdict != "fine", ], digits = 2, row.names = FALSE, width = 130)
for (call in calls[is_lost]) cat("Did not end:", deparse1(call), "\n")
cat(length(calls), "calls,", nrow(rows), "timings,", sum(rows$verdict == "too slow"), "too slow\n")
quit(status = any(rows$verdict == "too slow") || any(is_lost))
