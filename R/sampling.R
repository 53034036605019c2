# A seed for the Rust side, drawn from R's generator so that set.seed() repeats a run.
random_seed <- function() sum(floor(stats::runif(2L) * 2^26) * c(1, 2^26))

# NULL until the generator is first used.
random_state <- function() globalenv()[[".Random.seed"]]

set_random_state <- function(state) {
  rlang::env_bind(globalenv(), .Random.seed = state %||% rlang::zap())
}

# Puts the generator back as it is now, when the caller ends.
local_random_state <- function(frame = parent.frame()) {
  restore <- as.call(list(set_random_state, random_state()))
  do.call(on.exit, list(restore, add = TRUE), envir = frame)
}

# `samples` distinct vertices, or all of them if there are no more than that.
sample_vertices <- function(g, samples) {
  if (check_count(samples, 2) >= g$n) seq_len(g$n) else sample.int(g$n, samples)
}

# The standard error of `population` times the mean of `size` values that were drawn without
# replacement, from their sum and the sum of their squares.
total_error <- function(sums, squares, size, population) {
  if (size == population) {
    return(numeric(length(sums)))
  }
  variance <- pmax(squares - sums^2 / size, 0) / (size - 1)
  population * sqrt((1 - size / population) * variance / size)
}

with_std_error <- function(estimate, std_error) {
  structure(estimate, std_error = stats::setNames(std_error, names(estimate)))
}
