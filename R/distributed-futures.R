# One round of futures: each brings a worker the job and its chunks, once.

# Returns why workers were lost, if any were.
run_round <- function(job, state, threads) {
  local_any_globals()
  # Workers that see this file save their own chunks, and stop when it goes.
  unlink(list.files(state$folder, "^running-|[.]part$", full.names = TRUE), expand = FALSE)
  marker <- tempfile("running-", state$folder)
  on.exit(unlink(marker, expand = FALSE), add = TRUE)
  save_atomically(NULL, marker)
  task <- list(
    work = job$work, data = job$data, schedule = state$schedule, marker = marker,
    threads = threads, workers_per_host = workers_per_host(), settings = as.list(settings)
  )
  # Where any number of jobs can be queued, as many as future.batchtools allows by default.
  workers <- if (is.finite(future::nbrOfWorkers())) future::nbrOfWorkers() else 100
  keep_chunk <- function(sent) {
    if (sent$marker == marker) save_atomically(sent$result, chunk_path(state$folder, sent$chunk))
  }
  withCallingHandlers(edgewise_chunk = keep_chunk, {
    futures <- lapply(assign_chunks(state, workers), function(chunks) {
      unless_worker_lost(launch(c(task, list(chunks = chunks)), job$needs))
    })
    await(futures, state, job$merge)
  })
}

# A graph may be of any size, and its external pointer is only a cache.
local_any_globals <- function(frame = parent.frame()) {
  rlang::local_options(
    future.globals.maxSize = Inf, future.globals.onReference = "ignore", .frame = frame
  )
}

# The value of `code`, or the text of future's error if it cannot reach the worker.
# Its post-mortem is left out, as that blames the graph's cache, which does no harm.
unless_worker_lost <- function(code) {
  tryCatch(code, FutureError = function(error) sub(" Post-mortem.*", "", conditionMessage(error)))
}

# The task goes inside the expression, as future limits the size of globals when the plan is set.
# In an environment, it stays short in any message that shows the expression.
launch <- function(task, needs) {
  payload <- list2env(list(run = run_task, task = task), parent = emptyenv())
  code <- bquote({
    if (getNamespaceVersion("edgewise") != .(getNamespaceVersion("edgewise"))) {
      stop("it has version ", getNamespaceVersion("edgewise"))
    }
    .(payload)$run(.(payload)$task)
  })
  withCallingHandlers(FutureError = stop_if_too_large, future::future(
    code, globalenv(), substitute = FALSE, seed = NULL, packages = needs$packages,
    globals = as.list(needs$globals)
  ))
}

stop_if_too_large <- function(error) {
  if (grepl("maxSize", conditionMessage(error), fixed = TRUE)) {
    raise(
      "cluster", "The variables that your functions use are larger than the plan allows.",
      hint = "Set `options(future.globals.maxSize = Inf)`, and then set the plan again."
    )
  }
}

await <- function(futures, state, merge) {
  began <- Sys.time()
  on.exit(show_progress(NaN))
  # Each look at a batch job is a query to the scheduler.
  shortest_pause <- if (inherits(future::plan(), "batchtools")) 1 else 0
  losses <- character()
  repeat {
    outcomes <- lapply(futures, future_status)
    losses <- c(losses, unlist(Filter(is.character, outcomes)))
    futures <- futures[vapply(outcomes, isFALSE, NA)]
    if (length(futures) == 0L) {
      return(losses)
    }
    join_chunks(state, merge)
    seconds <- as.double(Sys.time() - began, units = "secs")
    show_progress(seconds, fraction_done(state))
    Sys.sleep(clamped(seconds / 100, shortest_pause, 5))
  }
}

# FALSE while the worker is busy, TRUE when it is done, or why it was lost.
future_status <- function(future) {
  if (is.character(future)) {
    return(future)
  }
  is_resolved <- unless_worker_lost(future::resolved(future))
  if (!isTRUE(is_resolved)) {
    return(is_resolved)
  }
  value <- tryCatch(unless_worker_lost(future::value(future)), error = function(error) {
    if (inherits(error, "edgewise_error")) stop(error)
    raise(
      "cluster", "A worker could not start the work: %s.", conditionMessage(error),
      hint = sprintf(
        "Each needs edgewise %s, and the packages that your functions use.",
        getNamespaceVersion("edgewise")
      )
    )
  })
  if (inherits(value, "edgewise_error")) value$call <- rlang::frame_call(user_call())
  if (inherits(value, "error")) stop(value)
  value
}

# Runs on a worker. Returns TRUE, or the error that the work raised.
run_task <- function(task) {
  rlang::local_options(
    edgewise.threads = task$threads %||% max(rs_allowed_threads() %/% task$workers_per_host, 1),
    rlang_interactive = FALSE
  )
  has_disk <- shares_file_system(task$marker)
  work <- function(chunk) {
    result <- task$work(task$data, chunk_schedule(task$schedule, chunk))
    if (!has_disk) {
      # future relays a condition of this class while the worker goes on.
      rlang::signal(
        "", c("edgewise_chunk", "immediateCondition"), marker = task$marker, chunk = chunk,
        result = result
      )
    } else if (dir.exists(dirname(task$marker))) {
      save_atomically(result, chunk_path(dirname(task$marker), chunk))
    }
  }
  tryCatch(error = function(error) `$<-`(error, "trace", NULL), {
    with_igraph_opt(task$settings, for (chunk in task$chunks) {
      if (!has_disk || file.exists(task$marker)) work(chunk)
    })
    TRUE
  })
}

shares_file_system <- function(marker) file.exists(marker)

# The variables that each function in `x` has `used`, and the `globals` and `packages` to send.
dependencies_of <- function(x) {
  local_any_globals()
  found <- lapply(functions_in(x), function(f) {
    future::getGlobalsAndPackages(quote(.edgewise), rlang::env(globalenv(), .edgewise = f))
  })
  used <- lapply(found, function(one) {
    one$globals[sort(setdiff(names(one$globals), ".edgewise"), method = "radix")]
  })
  # Local variables travel inside their closures.
  is_global <- function(name) exists(name, globalenv())
  global <- Filter(is_global, unique(as.character(unlist(lapply(used, names)))))
  packages <- unique(as.character(unlist(lapply(found, `[[`, "packages"))))
  list(
    used = lapply(used, function(values) lapply(values, identity)),
    globals = mget(global, globalenv(), inherits = TRUE),
    # They must mask each other as they do here.
    packages = packages[order(match(sprintf("package:%s", packages), search()), decreasing = TRUE)]
  )
}

functions_in <- function(x) {
  if (is.function(x) || rlang::is_formula(x, lhs = FALSE)) {
    f <- rlang::as_function(x)
    if (!isNamespace(environment(f) %||% .BaseNamespaceEnv)) list(f)
  } else if (is.list(x) && !is.object(x)) {
    do.call(c, lapply(unname(x), functions_in))
  }
}

# The `workers` of the plan, if that is a cluster: a number, names of hosts, or the nodes.
planned_workers <- function() {
  plan <- future::plan()
  if (inherits(plan, "cluster")) eval(formals(plan)$workers, asNamespace("future"))
}

workers_per_host <- function() {
  hosts <- planned_workers()
  if (inherits(hosts, "cluster")) hosts <- vapply(hosts, function(node) toString(node$host), "")
  if (is.character(hosts)) {
    max(table(hosts))
  } else if (inherits(future::plan(), "batchtools") || is.infinite(future::nbrOfWorkers())) {
    1
  } else {
    future::nbrOfWorkers()
  }
}

# future would go on handing work to a dead node.
renew_plan <- function() {
  nodes <- planned_workers()
  plans <- future::plan("list")
  if (inherits(nodes, "cluster")) {
    answers <- function(i) !inherits(try(parallel::clusterEvalQ(nodes[i], 1), TRUE), "try-error")
    alive <- nodes[vapply(seq_along(nodes), answers, NA)]
    if (length(alive) == 0L) stop("No worker answers.")
    future::plan(c(list(with_workers(plans[[1L]], alive)), plans[-1L]))
  } else if (!is.null(nodes)) {
    future::plan(future::sequential)
    future::plan(plans)
  }
}

# A cluster plan with other workers and the same settings. From version 1.40, future cannot tweak a
# setting twice, and lists those that were tweaked.
with_workers <- function(plan, workers) {
  tweaks <- attr(plan, "tweaks")
  if (is.null(tweaks)) {
    return(future::tweak(plan, workers = workers))
  }
  tweaks$workers <- workers
  do.call(future::tweak, c(list(future::cluster), tweaks))
}
