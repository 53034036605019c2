#' Distribute the work over several machines
#'
#' Evaluates an expression in which the measures that search from every vertex, and those that
#' repeat a function on many graphs, use the workers of the current [future::plan()]. Everything
#' else in it runs as usual. The results are those of a local run, to the last bit.
#'
#' These functions are distributed: [betweenness()], [edge_betweenness()], [closeness()] without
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
#' Each call makes one future for each worker, which brings the graph and an equal number of chunks
#' of the work. So the slowest worker sets the pace. A function of yours goes with the variables and
#' packages that it uses, as far as future can find them; what it assigns there stays there.
#'
#' @section Cost:
#' Each call takes a fraction of a second to start, and sends the graph to every worker, so it pays
#' only for work of many seconds. A cluster saves time, not memory. `docs/cluster.md` in the sources
#' has measurements and estimates.
#'
#' @section When something fails:
#' The unfinished chunks of a lost worker are assigned again once the others are done. If you made
#' the cluster, the plan is narrowed to its survivors; if future did, the plan is restarted.
#' If that does not help, the error has the class `edgewise_error_cluster`. An error in your own
#' function or arguments is passed on, and not retried.
#'
#' After an error or Ctrl-C, workers that share a disk with this session stop at the end of their
#' chunk. Others run on until they are done, or you stop them.
#'
#' @section Checkpoints:
#' With `checkpoint`, each chunk is saved as it is finished. Run the same code again, with any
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
#' @param retries How often lost chunks are assigned again.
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

distribution <- new.env(parent = emptyenv())

local_cluster <- function(options, frame = parent.frame()) {
  rlang::local_bindings(options = options, .env = distribution, .frame = frame)
}

is_distributing <- function() !is.null(distribution$options)

# A job is a list:
#
#   name       for the folder of its checkpoint
#   work       a function of `data` and of a schedule that holds the items of one chunk
#   data       what every worker needs
#   identity   what decides the result; checkpoints are found by it, so it keeps its form
#   schedule   all `items`, in a `batch` each; no chunk is cut below `part_len` batches
#   merge      a function that joins the results of two adjacent chunks
#   needs      the `globals` and `packages` of users' functions
#
# Returns the result, and the schedule that was followed.
distribute <- function(job) {
  options <- distribution$options
  local_cluster(NULL)
  local_random_state()
  state <- if (is.null(options$checkpoint)) {
    scratch <- tempfile("edgewise")
    on.exit(unlink(scratch, recursive = TRUE), add = TRUE)
    open_state(scratch, job$schedule)
  } else {
    open_checkpoint(options$checkpoint, job)
  }
  losses <- character()
  rounds <- 0
  while (is.null(result <- final_result(state, job$merge))) {
    if (rounds > options$retries) stop_unfinished(state, losses, options)
    if (length(losses)) {
      inform_user("A worker was lost, and its chunks are assigned again. %s", losses[[1L]])
      tryCatch(renew_plan(), error = function(error) {
        stop_unfinished(state, conditionMessage(error), options)
      })
    }
    losses <- run_round(job, state, options$threads)
    rounds <- rounds + 1
  }
  list(result = result, schedule = state$schedule)
}

stop_unfinished <- function(state, losses, options) {
  raise(
    "cluster", "The workers finished only %s of the work. %s", percent_done(state),
    c(losses, "The rest did not arrive.")[[1L]],
    hint = if (is.null(options$checkpoint)) {
      "With `checkpoint =`, finished work is kept for another try."
    } else {
      "That part is in the checkpoint. Set the plan anew, and run this again."
    }
  )
}
