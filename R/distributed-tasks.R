# Repeats of a user's function, run locally or by the workers of with_cluster().

# The list of what `count` tasks give that run users' code. `work(data, items, seeded)` does the
# tasks `items` in turn, each inside `seeded()`. Every task has its own seed, so that it is the
# same wherever it runs. `identity` must hold all of the users' functions.
map_tasks <- function(name, count, work, data, identity) {
  before <- random_state()
  schedule <- plain_schedule(count)
  schedule$random <- list(seeds = sample.int(.Machine$integer.max, count), kinds = RNGkind())
  data$work <- work
  rows <- if (is_distributing() && count > 0) {
    needs <- dependencies_of(identity)
    done <- distribute(list(
      name = name, work = seeded_work, data = data, schedule = schedule, merge = bind_rows,
      identity = list(identity, count, needs$used), needs = needs
    ))
    if (any(done$result$is_random) && !identical(done$schedule$random, schedule$random)) {
      inform_user("The random numbers are those with which the checkpoint was begun.")
    }
    done$result
  } else {
    seeded_work(data, schedule)
  }
  # Work that draws nothing leaves the generator as it was.
  if (!any(rows$is_random)) set_random_state(before)
  rows$value
}

seeded_work <- function(data, chunk) {
  local_random_state()
  if (!identical(RNGkind(), chunk$random$kinds)) {
    suppressWarnings(do.call(RNGkind, as.list(chunk$random$kinds)))
  }
  is_random <- logical(length(chunk$items))
  done <- 0L
  seeded <- function(code) {
    done <<- done + 1L
    set.seed(chunk$random$seeds[[chunk$items[[done]]]])
    fresh <- random_state()
    force(code)
    is_random[[done]] <<- !identical(random_state(), fresh)
    code
  }
  list(value = data$work(data, chunk$items, seeded), is_random = is_random)
}

# `f` with its further arguments, in a closure that holds nothing else.
with_arguments <- function(f, ...) {
  list(f, ...)
  function(graph) f(graph, ...)
}
