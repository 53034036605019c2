#' Spread the work over several machines
#'
#' Evaluates an expression in which the measures that search from every vertex, and those that
#' repeat a function on many graphs, use the workers of the current [future::plan()]. Everything
#' else in it runs as usual. The results are those of a local run, to the last bit.
#'
#' These functions are spread: [betweenness()], [edge_betweenness()], [closeness()] without
#' `samples`, [harmonic_centrality()], [eccentricity()], [mean_distance()], [global_efficiency()],
#' [temporal_reach()], [temporal_closeness()], [temporal_betweenness()], [over_time()] and
#' [null_model_test()].
#'
#' @section Workers:
#' Start one worker on each machine, with the same version of edgewise. It uses that machine's
#' cores as threads, and must be able to hold the whole graph.
#'
#' ```r
#' hosts <- parallelly::makeClusterPSOCK(c("n1", "n2", "n3"))
#' future::plan(future::cluster, workers = hosts)
#' # Or, under Slurm:
#' future::plan(future.batchtools::batchtools_slurm, workers = 100)
#' ```
#'
#' Each call makes one future for each worker, which brings the graph and an equal number of shares
#' of the work. So the slowest worker sets the pace. A function of yours goes with the variables and
#' packages that it uses, as far as future can find them; what it assigns there stays there.
#'
#' @section Cost:
#' On loopback, a call cost 0.15 s, and a long one 4 to 8% more than it did locally. A cluster saves
#' time, not memory. As an estimate, exact betweenness on 100 million edges takes 100 workers of 16
#' cores four hours, and 43 GB in each. `docs/cluster.md` in the sources gives the method.
#'
#' @section When something fails:
#' The unfinished shares of a lost worker are dealt out again once the others are done. If you made
#' the cluster, the plan is narrowed to its survivors; if future did, the plan is restarted.
#' If that does not help, the error has the class `edgewise_error_cluster`. An error in your own
#' function or arguments is passed on, and not retried.
#'
#' After an error or Ctrl-C, workers that share a disk with this session stop at the end of their
#' share. Others run on until they are done, or you stop them.
#'
#' @section Checkpoints:
#' With `checkpoint`, each share is saved as it is finished. Run the same code again, with any
#' workers, and only the rest is computed. A call is recognised by its graph, its arguments, and the
#' code and variables of your functions, so one folder serves many calls. Results stay in it until
#' you delete it. Under Slurm, the jobs must be able to write to the folder.
#'
#' An unfinished `over_time()` or `null_model_test()` goes on with the random numbers that it began
#' with. Anything else that is random, such as `samples`, needs the same [set.seed()] both times.
#'
#' @param expr An expression.
#' @param checkpoint `NULL`, or the path of a folder, which is made if need be.
#' @param ... Must be empty.
#' @param threads The number of threads in each worker. By default it is the worker's cores, or its
#'   option `edgewise.threads`, divided by the greatest number of workers on one host.
#' @param retries How often lost shares are dealt out again.
#' @return The value of `expr`.
#' @examplesIf requireNamespace("future", quietly = TRUE)
#' g <- make_lattice(c(30, 30))
#' before <- future::plan(future::multisession, workers = 2)
#' scores <- with_cluster(betweenness(g))
#' identical(scores, betweenness(g))
#' future::plan(before)
#' @export
with_cluster <- function(expr, checkpoint = NULL, ..., threads = NULL, retries = 2) {
  check_dots_empty(...)
  check_installed("future")
  local_cluster(list(
    threads = if (!is.null(threads)) check_size(threads, 1), retries = check_count(retries),
    checkpoint = if (!is.null(checkpoint)) checkpoint_root(check_string(checkpoint))
  ))
  expr
}

spreading <- new.env(parent = emptyenv())

local_cluster <- function(terms, frame = parent.frame()) {
  rlang::local_bindings(terms = terms, .env = spreading, .frame = frame)
}

is_spreading <- function() !is.null(spreading$terms)

# A job is a list:
#
#   name       for the folder of its checkpoint
#   work       a function of `data` and of an itinerary that holds the items of one share
#   data       what every worker needs
#   identity   what decides the result; checkpoints are found by it, so it keeps its form
#   itinerary  all `items`, in a `batch` each; no share is cut below `part_len` batches
#   merge      a function that joins the results of two adjacent shares
#   needs      the `globals` and `packages` of users' functions
#
# Returns the result, and the itinerary that was followed.
spread <- function(job) {
  terms <- spreading$terms
  local_cluster(NULL)
  local_random_state()
  store <- if (is.null(terms$checkpoint)) {
    scratch <- tempfile("edgewise")
    on.exit(unlink(scratch, recursive = TRUE), add = TRUE)
    open_store(scratch, job$itinerary)
  } else {
    open_checkpoint(terms$checkpoint, job)
  }
  losses <- character()
  rounds <- 0
  while (is.null(result <- gathered(store, job$merge))) {
    if (rounds > terms$retries) stop_unfinished(store, losses, terms)
    if (length(losses)) {
      inform_user("A worker was lost, and its shares are dealt out again. %s", losses[[1L]])
      tryCatch(renew_plan(), error = function(error) {
        stop_unfinished(store, conditionMessage(error), terms)
      })
    }
    losses <- run_round(job, store, terms$threads)
    rounds <- rounds + 1
  }
  list(result = result, itinerary = store$itinerary)
}

stop_unfinished <- function(store, losses, terms) {
  raise(
    "cluster", "The workers finished only %s of the work. %s", percent_done(store),
    c(losses, "The rest did not arrive.")[[1L]],
    hint = if (is.null(terms$checkpoint)) {
      "With `checkpoint =`, finished work is kept for another try."
    } else {
      "That part is in the checkpoint. Set the plan anew, and run this again."
    }
  )
}
