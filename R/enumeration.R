# Searches that list many results. Each gives a `find(limit)`, which returns parallel lists of at
# most so many, and always the same ones first.

# Asks for one result more than is wanted, to learn whether there are more.
limited_results <- function(max_results, find, what) {
  limit <- if (identical(max_results, Inf)) Inf else check_count(max_results)
  lists <- find(limit + 1)
  if (length(lists[[1L]]) <= limit) {
    return(lists)
  }
  warn_user(
    "Stopped at %s %s; there are more.", as_label(limit), what,
    hint = "Raise `max_results` to see them."
  )
  lapply(lists, utils::head, limit)
}

# Calls `callback` with each result's one or two parts. The search restarts with a fourfold limit
# each time, so a callback that stops early is cheap.
feed_results <- function(max_results, find, what, callback) {
  done <- 0
  repeat {
    limit <- 4 * done + 256
    is_last <- limit >= check_number(max_results)
    found <- if (is_last) limited_results(max_results, find, what) else find(limit)
    for (i in done + seq_len(length(found[[1L]]) - done)) {
      first <- found[[1L]][[i]]
      answer <- if (length(found) == 1L) callback(first) else callback(first, found[[2L]][[i]])
      if (isTRUE(answer)) return(invisible())
    }
    done <- length(found[[1L]])
    if (done < limit || is_last) return(invisible())
  }
}

# For a `find(limit)` that returns one list of vertex ids.
vertex_sets <- function(g, find, max_results, what, callback = NULL) {
  find_sequences <- function(limit) list(sequence_results(g, "vertex", find(limit)))
  if (is.null(callback)) {
    return(limited_results(max_results, find_sequences, what)[[1L]])
  }
  feed_results(max_results, find_sequences, what, callback)
}

optional_callback <- function(callback, env) if (!is.null(callback)) as_callback(callback, env)

as_callback <- function(callback, env) {
  found <- if (is_string(callback)) get0(check_string(callback), env, "function") else callback
  if (!is.null(callback) && !is.function(found)) {
    stop_argument("A callback must be a function, not %s.", describe(callback))
  }
  found %||% function(...) FALSE
}
