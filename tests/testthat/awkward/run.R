# Makes each call with each argument awkward in turn, and prints a line for every fault. Each call
# has a process of its own, so that one that dies can be named.
#
#   Rscript run.R FOLDER SERVER [PATTERN]

suppressMessages(library(edgewise))
arguments <- commandArgs(trailingOnly = TRUE)
server <- arguments[[2]]
Sys.setenv(R_USER_CACHE_DIR = tempdir())
options(
  edgewise.netzschleuder_url = server, edgewise.threads = 2, "rlang:::disable_trace_capture" = TRUE
)
set.seed(1)
files <- normalizePath(file.path(arguments[[1]], c("calls.R", "values.R")))
setwd(tempdir())
for (file in files) suppressMessages(suppressWarnings(source(file)))

# Now, so that no time limit falls within their loading.
for (package in c("Matrix", "cli", "edgewise", "future", "graph", "igraph", "rlang")) {
  if (requireNamespace(package, quietly = TRUE)) invisible(as.list(asNamespace(package)))
}

one_line <- function(call) paste(trimws(deparse(call, 500)), collapse = " ")

# NULL for an answer or one of our own errors. R's warnings count, as they show a value that
# nothing had checked.
fault_of <- function(call, is_huge = FALSE, may_refuse = TRUE) {
  seconds <- if (is_huge) 0.2 else 30
  began <- proc.time()[["elapsed"]]
  judge <- function(condition) {
    is_ours <- inherits(condition, "edgewise_error") && may_refuse &&
      !inherits(condition, "edgewise_error_internal")
    # Code that catches the error of the time limit may raise another in its place.
    is_late <- proc.time()[["elapsed"]] - began >= seconds && !inherits(condition, "edgewise_error")
    is_stopped <- is_huge && (is_late || grepl("time limit", conditionMessage(condition)))
    if (!is_ours && !is_stopped) conditionMessage(condition)
  }
  quiet <- function(condition) tryInvokeRestart("muffleWarning")
  limited <- function() {
    on.exit(setTimeLimit())
    setTimeLimit(elapsed = seconds)
    eval(call, globalenv())
  }
  # The outer handler is for a limit that is reached while the call unwinds.
  tryCatch(error = judge, tryCatch(error = judge, warning = judge, {
    answer <- suppressMessages(withCallingHandlers(limited(), edgewise_warning = quiet))
    if (is_igraph(answer) && !is_igraph_input(call)) vcount(answer)
    NULL
  }))
}

# A few functions only hand back what they were given.
is_igraph_input <- function(call) grepl("damaged|structure", one_line(call))

# Every argument that the function names, or that the call gives.
places_in <- function(call) {
  f <- get(as.character(call[[1]]))
  formal <- if (!is_method(call)) setdiff(names(formals(f)), c("...", names(call)))
  c(as.list(seq_along(call)[-1]), formal)
}

is_method <- function(call) any(vapply(methods, identical, NA, call))

# With anything but our own objects in some places, the call would go to R's code and not to ours.
values_for <- function(call, place) {
  name <- as.character(call[[1]])
  graphs <- if (is_igraph(eval(as.list(call)[place][[1]]))) awkward_graphs
  is_passed_on <- name %in% c("%u%", "decompose", "graph.union", "spectrum", "union")
  if (identical(place, 2L) && (is_passed_on || is_method(call))) {
    return(head(graphs, -2))
  }
  has_operators <- grepl("^(factor|Sys.Date|data.frame|V)[(]", as.character(awkward))
  skipped <- (name %in% c("+", "-", "*") & has_operators) |
    (name == "over_time" & as.character(awkward) == "~a")
  c(awkward[!skipped], graphs)
}

faults_around <- function(call, log) {
  try_one <- function(variant, ...) {
    saveRDS(variant, log, compress = FALSE)
    fault <- fault_of(variant, ...)
    if (!is.null(fault)) paste(one_line(variant), "=>", gsub("\n", " ", fault))
  }
  faults <- try_one(call, may_refuse = as.character(call[[1]]) %in% always_refused)
  for (place in if (is.null(faults)) places_in(call)) {
    values <- values_for(call, place)
    for (i in seq_along(values)) {
      variant <- as.list(call)
      variant[place] <- list(values[[i]])
      is_huge <- any(vapply(huge, identical, NA, values[[i]]))
      faults <- c(faults, try_one(as.call(variant), is_huge = is_huge))
    }
  }
  as.character(faults)
}

in_own_process <- function(i) {
  sink(nullfile())
  pdf(NULL)
  # A folder for each process, since awkward names of files are written to.
  folder <- file.path(tempdir(), i)
  dir.create(folder)
  file.copy(Sys.glob("in.*"), folder)
  setwd(folder)
  faults_around(calls[[i]], "call.rds")
}

chosen <- grep(c(arguments[-(1:2)], "")[[1]], vapply(calls, one_line, ""))
results <- parallel::mclapply(chosen, in_own_process, mc.preschedule = FALSE, mc.cores = 2)
for (i in which(!vapply(results, is.character, NA))) {
  results[[i]] <- paste(one_line(readRDS(file.path(chosen[[i]], "call.rds"))), "=> ended R")
}
writeLines(c(unlist(results), paste(length(chosen), "calls")))
