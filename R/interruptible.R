# LAPACK and the sparse solvers never look for Ctrl-C. So a call that will take long, by a rough
# count of its `steps`, is made in an R process of its own, which can be killed.
interruptibly <- function(steps, f, ...) {
  if (steps < 2e9 || !requireNamespace("callr", quietly = TRUE)) {
    return(f(...))
  }
  child <- callr::r_bg(
    value_or_error, list(f, ...), stdout = NULL, stderr = NULL, user_profile = FALSE, package = TRUE
  )
  on.exit(child$kill())
  advance <- local_progress()
  while (child$wait(50)$is_alive()) advance()
  result <- tryCatch(child$get_result(), error = function(error) {
    raise("too_large", "The process that did the linear algebra has died, likely out of memory.")
  })
  if (inherits(result, "error")) stop(result) else result
}

value_or_error <- function(f, ...) tryCatch(f(...), error = identity)

dense_eigen <- function(m, symmetric = isSymmetric(m)) {
  rs_check_memory(48 * length(m))
  interruptibly(nrow(m)^3 * if (symmetric) 1 else 8, eigen, m, symmetric)
}
