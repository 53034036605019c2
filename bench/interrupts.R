# Sends Ctrl-C to long jobs at several moments, and reports the longest that each took to stop, the
# most memory that it then still held, and whether it showed progress. It needs Linux and 12 GB.
# An argument runs only the jobs that match it.

suppressMessages(library(edgewise))
for (part in c("timing", "long-jobs")) source(sprintf("bench/%s.R", part))
invisible(lapply(c("cli", "rlang", "Matrix"), loadNamespace))

moments <- c(0.4, 1.5, 4)
patience <- 8

# glibc keeps what has been freed, which would hide a leak or look like one.
trim_heap <- withr::with_tempdir(clean = FALSE, {
  writeLines(c("#include <malloc.h>", "void trim_heap(void) { malloc_trim(0); }"), "trim.c")
  stopifnot(tools::Rcmd(c("SHLIB", "trim.c"), stdout = FALSE) == 0)
  dyn.load("trim.so")$trim_heap
})

# R gives up its pages of small vectors only in some collections.
bytes_in_use <- function() {
  for (pass in 1:2) gc()
  .C(trim_heap)
  memory_bytes("^VmRSS")
}

# A signal that comes as the job ends must not stop the report.
run_until_stopped <- function(job, report) {
  log <- tempfile()
  sink(file(log, "w"), type = "message")
  options(rlang_interactive = TRUE, cli.progress_show_after = 0, cli.dynamic = FALSE)
  before <- memory_bytes("^VmRSS")
  outcome <- tryCatch(
    {
      allowInterrupts(eval(job, globalenv()))
      "finished"
    },
    interrupt = function(condition) "stopped", error = conditionMessage
  )
  ended <- Sys.time()
  saveRDS(file = report, list(
    outcome = outcome, ended = ended, held = bytes_in_use() - before,
    progress = any(grepl("Computing", readLines(log, warn = FALSE)))
  ))
}

# NULL if the job is over before that moment.
interrupt_at <- function(moment, job) {
  report <- tempfile()
  child <- parallel::mcparallel(suspendInterrupts(run_until_stopped(job, report)))
  sent <- NULL
  if (is.null(parallel::mccollect(child, wait = FALSE, timeout = moment))) {
    sent <- Sys.time()
    tools::pskill(child$pid, tools::SIGINT)
    if (is.null(suppressWarnings(parallel::mccollect(child, wait = FALSE, timeout = patience)))) {
      tools::pskill(child$pid, tools::SIGKILL)
      suppressWarnings(parallel::mccollect(child))
    }
  }
  if (!file.exists(report)) return(c(seconds = Inf, held = NA, progress = NA))
  found <- readRDS(report)
  if (!found$outcome %in% c("finished", "stopped")) stop(deparse1(job), ": ", found$outcome)
  if (is.null(sent) || found$ended < sent) return(NULL)
  c(
    seconds = as.double(found$ended - sent, units = "secs"),
    held = if (found$outcome == "stopped") found$held / 1e6 else 0, progress = found$progress
  )
}

# Inputs are made when a job first names them, here, so that their making is not interrupted.
measure <- function(job) {
  mget(intersect(all.names(job), ls(globalenv())), globalenv())
  bytes_in_use()
  found <- NULL
  for (moment in moments) {
    found <- rbind(found, latest <- interrupt_at(moment, job))
    if (is.null(latest) || latest[["seconds"]] == Inf) break
  }
  worst <- if (is.null(found)) c(0, 0, NA) else apply(found, 2, max)
  cat(sprintf(
    "%-62.62s %d %5.2f s %5.0f MB %s\n", deparse1(job), NROW(found), worst[[1]], worst[[2]],
    if (worst[[3]] %in% 0) "no progress" else ""
  ))
  data.frame(
    job = deparse1(job), signals = NROW(found), seconds = worst[[1]], megabytes = worst[[2]],
    progress = worst[[3]] > 0
  )
}

rows <- do.call(rbind, lapply(long_jobs[grepl(only, vapply(long_jobs, deparse1, ""))], measure))
save_results(rows, "interrupts")
cat(sum(rows$seconds <= 1), "of", nrow(rows), "jobs stopped within a second\n")
