# A chunk is a range of batches, c(from, to), counted from zero and without `to`. Chunks come from
# rs_split_range(), which splits the whole as the sums in Rust do, so joining them changes no bit.
#
# The `state` of a job is a `folder`, its `schedule`, and the `whole` range. Each finished chunk is
# a file in the folder, which is the only record of progress. Two halves are replaced by their join.

chunk_path <- function(folder, chunk) {
  file.path(folder, sprintf("%.0f-%.0f.rds", chunk[[1L]], chunk[[2L]]))
}

# The schedule of one chunk.
chunk_schedule <- function(schedule, chunk) {
  limits <- pmin(chunk * schedule$batch, length(schedule$items))
  schedule$items <- schedule$items[seq(limits[[1L]] + 1, limits[[2L]])]
  schedule
}

# A matrix with a row for each finished chunk.
saved_chunks <- function(state) {
  names <- list.files(state$folder, "^[0-9]+-[0-9]+[.]rds$")
  limits <- unlist(strsplit(sub(".rds", "", names, fixed = TRUE), "-", fixed = TRUE))
  matrix(as.double(limits), ncol = 2L, byrow = TRUE)
}

chunks_within <- function(saved, chunk) {
  saved[saved[, 1L] >= chunk[[1L]] & saved[, 2L] <= chunk[[2L]], , drop = FALSE]
}

is_saved <- function(saved, chunk) any(saved[, 1L] == chunk[[1L]] & saved[, 2L] == chunk[[2L]])

# What remains of a chunk, in chunks of at most `largest` batches where nothing is saved.
open_chunks <- function(chunk, saved, largest = Inf) {
  saved <- chunks_within(saved, chunk)
  if (is_saved(saved, chunk)) {
    return(list())
  }
  if (diff(chunk) == 1 || (nrow(saved) == 0L && diff(chunk) <= largest)) {
    return(list(chunk))
  }
  do.call(c, lapply(rs_split_range(chunk[[1L]], chunk[[2L]]), open_chunks, saved, largest))
}

fraction_done <- function(state) {
  1 - sum(vapply(open_chunks(state$whole, saved_chunks(state)), diff, 0)) / diff(state$whole)
}

percent_done <- function(state) paste0(floor(100 * fraction_done(state)), "%")

# Chunks are many, so that little is lost with a worker and the workers end together; but each
# has enough parts to keep a worker's threads busy.
assign_chunks <- function(state, workers) {
  part_len <- state$schedule$part_len
  saved <- saved_chunks(state)
  each <- sum(vapply(open_chunks(state$whole, saved), diff, 0)) / workers
  # Seeded user functions run serially, so their chunks need not feed several threads.
  for_threads <- if (is.null(state$schedule$random)) min(each / 4, 16 * part_len)
  largest <- max(each / 16, for_threads, part_len)
  chunks <- open_chunks(state$whole, saved, largest)
  unname(split(chunks, (seq_along(chunks) - 1L) %% workers))
}

# Joins all halves that are there, and tells whether that has finished the chunk.
join_chunks <- function(state, merge, chunk = state$whole, saved = saved_chunks(state)) {
  saved <- chunks_within(saved, chunk)
  if (!is_saved(saved, chunk)) {
    if (nrow(saved) < 2L || diff(chunk) == 1) {
      return(FALSE)
    }
    parts <- rs_split_range(chunk[[1L]], chunk[[2L]])
    if (!all(vapply(parts, function(half) join_chunks(state, merge, half, saved), NA))) {
      return(FALSE)
    }
    results <- lapply(parts, read_chunk, state = state)
    if (any(vapply(results, is.null, NA))) {
      return(FALSE)
    }
    save_atomically(merge(results[[1L]], results[[2L]]), chunk_path(state$folder, chunk))
    saved <- rbind(saved, parts[[1L]], parts[[2L]])
  }
  outdated <- saved[saved[, 2L] - saved[, 1L] < diff(chunk), , drop = FALSE]
  unlink(chunk_path(state$folder, list(outdated[, 1L], outdated[, 2L])), expand = FALSE)
  TRUE
}

# The whole result, or NULL if it is not there yet.
final_result <- function(state, merge) if (join_chunks(state, merge)) read_chunk(state, state$whole)

# A file that a crash has cut short is dropped, and so computed again.
read_chunk <- function(state, chunk) {
  path <- chunk_path(state$folder, chunk)
  result <- read_or_null(path)
  if (is.null(result)) unlink(path, expand = FALSE)
  result
}

read_or_null <- function(path) tryCatch(suppressWarnings(readRDS(path)), error = function(e) NULL)

# Under its name, a file is never half written.
save_atomically <- function(x, path) {
  force(x)
  draft <- sprintf("%s.%s-%d.part", path, Sys.info()[["nodename"]], Sys.getpid())
  on.exit(unlink(draft, expand = FALSE))
  with_file_errors("write", path, {
    saveRDS(x, draft, compress = FALSE)
    file.rename(draft, path)
  })
}
