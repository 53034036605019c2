# Makes every call that takes a graph under several caps on address space, each in a process of its
# own, and lists those that end R, hang, fail for another reason, or leave the graph unusable. An
# argument runs only the calls that match it. Writes target/bench/memory-caps.csv.

source("bench/stress/calls.R")

options("rlang:::disable_trace_capture" = TRUE)

# Megabytes beyond what the process holds.
headrooms <- c(3, 20, 35, 60, 150)
# A call that is still at work by then is stopped, as Ctrl-C would stop it.
patience <- 1

set.seed(1)
graph <- sample_bipartite_gnm(5e4, 5e4, 6e5)
scope <- scope_with(set_edge_attr(graph, "weight", value = runif(6e5, 1, 10)))
calls <- lapply(calls, prepared, scope)
# A copy, so that the call has to build the index too.
scope$g <- unserialize(serialize(scope$g, NULL))
degrees <- tabulate(as_edgelist(graph), vcount(graph))
invisible(gc())

cap_address_space <- function(bytes) {
  stopifnot(system2("prlimit", c("--pid", Sys.getpid(), sprintf("--as=%s:", bytes))) == 0)
}

try_capped <- function(trial) {
  cap_address_space(format(memory_bytes("^VmSize") + 1e6 * trial$headroom, scientific = FALSE))
  outcome <- outcome_of(calls[[trial$call]], scope, patience)
  cap_address_space("unlimited")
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
is_refused_by_r <- grepl("cannot allocate|could not allocate|[Oo]ut of memory|memory exhausted",
                         trials$outcome)
trials$outcome[is_refused_by_r] <- "R's own error"
save_results(trials, "memory-caps")

is_sound <- trials$outcome %in% c("answered", "late", "R's own error") |
  startsWith(trials$outcome, "edgewise_error") & trials$outcome != "edgewise_error_internal"
print(table(trials$outcome[is_sound], trials$headroom[is_sound]))
print(trials[!is_sound, ], row.names = FALSE, width = 200)
cat(length(calls), "calls,", nrow(trials), "trials,", sum(!is_sound), "faults\n")
quit(status = !all(is_sound))
