# Makes every call that takes a graph, and those of the generators, under several caps on address
# space. Lists those that end R, hang, fail for another reason, or leave the graph unusable. An
# argument runs only the calls that match it. Writes target/bench/memory-caps.csv.

source("bench/stress/calls.R")

options("rlang:::disable_trace_capture" = TRUE)

# Megabytes beyond what the process holds.
headrooms <- c(3, 20, 35, 60, 150)
# A call that is still at work by then is stopped, as Ctrl-C would stop it.
patience <- 1

# Each makes about a million edges.
generators <- c(
  each("make_ring make_star make_wheel make_tree sample_pa sample_tree sample_growing", 1e6),
  each("make_full_graph make_full_citation_graph", 1500),
  each("make_de_bruijn_graph make_kautz_graph", 10, 5),
  expression(
    make_lattice(c(700, 700)), make_full_bipartite_graph(1000, 1000), sample_gnm(2e5, 1e6),
    sample_gnp(2e5, 5e-5), sample_grg(2e5, 0.004), sample_smallworld(1, 2e5, 5, 0.1),
    sample_sbm(2e5, matrix(5e-5, 2, 2), c(1e5, 1e5)), sample_degseq(rep(10, 2e5)),
    sample_degseq(rep(10, 2e5), method = "vl"), sample_k_regular(2e5, 10), sample_lfr(1e5),
    realize_degseq(rep(10, 2e5)), sample_fitness_pl(2e5, 1e6, 2.5), sample_forestfire(3e5, 0.3),
    sample_pa_age(1e6, 1, -1), sample_growth(2e5, 5), sample_bipartite_gnm(1e5, 1e5, 1e6)
  )
)
calls <- c(calls, generators[grepl(only, vapply(generators, deparse1, ""))])

set.seed(1)
graph <- sample_bipartite_gnm(5e4, 5e4, 6e5)
scope <- scope_with(set_edge_attr(graph, "weight", value = runif(6e5, 1, 10)))
calls <- lapply(calls, prepared, scope)
# A copy, so that the call has to build the index too.
scope$g <- unserialize(serialize(scope$g, NULL))
degrees <- tabulate(as_edgelist(graph), vcount(graph))
invisible(gc())

capping <- function(bytes) sprintf("prlimit --pid %d --as=%s:", Sys.getpid(), bytes)

try_capped <- function(trial) {
  # Started now, since there may be no room to start it later. It acts when its input is closed.
  lifter <- pipe(paste("read line;", capping("unlimited")), "w")
  cap <- format(memory_bytes("^VmSize") + 1e6 * trial$headroom, scientific = FALSE)
  stopifnot(system(capping(cap)) == 0)
  outcome <- outcome_of(calls[[trial$call]], scope, patience)
  close(lifter)
  if (length(neighbors(scope$g, 1)) == degrees[[1]]) outcome else "damaged the graph"
}

run_trials <- function(headroom, call) {
  trials <- expand.grid(headroom = headroom, call = call)
  found <- in_children(split(trials, seq_len(nrow(trials))), try_capped, 10)
  trials$outcome <- vapply(found, function(outcome) c(outcome, "ended R, or hung")[[1]], "")
  trials
}

# A call that answers under the tightest cap needs no other.
tightest <- run_trials(headrooms[[1]], seq_along(calls))
trials <- rbind(tightest, run_trials(headrooms[-1], which(tightest$outcome != "answered")))
trials$call <- substr(vapply(calls, deparse1, ""), 1, 60)[trials$call]
# R's own code, as in Matrix or a graphics device, tells of a shortage in its own words.
is_refused_by_r <- grepl("allocate|[Oo]ut of memory|memory exhausted", trials$outcome)
trials$outcome[is_refused_by_r] <- "R's own error"
save_results(trials, "memory-caps")

is_sound <- trials$outcome %in% c("answered", "late", "R's own error") |
  startsWith(trials$outcome, "edgewise_error") & trials$outcome != "edgewise_error_internal"
print(table(trials$outcome[is_sound], trials$headroom[is_sound]))
print(trials[!is_sound, ], row.names = FALSE, width = 200)
cat(length(calls), "calls,", nrow(trials), "trials,", sum(!is_sound), "faults\n")
quit(status = !all(is_sound))
