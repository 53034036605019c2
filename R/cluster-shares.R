# A share is a range of batches, c(from, to), counted from zero and without `to`. Shares come from
# halving the whole, as the sums in the core do, so that joining them changes no bit.
#
# A store is a `folder`, its `itinerary`, and the `whole` range. Each finished share is a file in
# the folder, which is the only record of progress. Two halves are replaced by their join.

halves <- function(share) {
  middle <- sum(share) %/% 2
  list(c(share[[1L]], middle), c(middle, share[[2L]]))
}

share_path <- function(folder, share) {
  file.path(folder, sprintf("%.0f-%.0f.rds", share[[1L]], share[[2L]]))
}

# The itinerary of one share.
share_items <- function(itinerary, share) {
  limits <- pmin(share * itinerary$batch, length(itinerary$items))
  itinerary$items <- itinerary$items[seq(limits[[1L]] + 1, limits[[2L]])]
  itinerary
}

# A matrix with a row for each finished share.
saved_shares <- function(store) {
  names <- list.files(store$folder, "^[0-9]+-[0-9]+[.]rds$")
  limits <- unlist(strsplit(sub(".rds", "", names, fixed = TRUE), "-", fixed = TRUE))
  matrix(as.double(limits), ncol = 2L, byrow = TRUE)
}

shares_within <- function(saved, share) {
  saved[saved[, 1L] >= share[[1L]] & saved[, 2L] <= share[[2L]], , drop = FALSE]
}

is_saved <- function(saved, share) any(saved[, 1L] == share[[1L]] & saved[, 2L] == share[[2L]])

# What remains of a share, in shares of at most `largest` batches where nothing is saved.
open_shares <- function(share, saved, largest = Inf) {
  saved <- shares_within(saved, share)
  if (is_saved(saved, share)) {
    return(list())
  }
  if (diff(share) == 1 || (nrow(saved) == 0L && diff(share) <= largest)) {
    return(list(share))
  }
  do.call(c, lapply(halves(share), open_shares, saved, largest))
}

fraction_done <- function(store) {
  1 - sum(vapply(open_shares(store$whole, saved_shares(store)), diff, 0)) / diff(store$whole)
}

percent_done <- function(store) paste0(floor(100 * fraction_done(store)), "%")

# Shares are many, so that little is lost with a worker and the workers end together; but each
# has enough parts to keep a worker's threads busy.
deal_shares <- function(store, workers) {
  part_len <- store$itinerary$part_len
  saved <- saved_shares(store)
  each <- sum(vapply(open_shares(store$whole, saved), diff, 0)) / workers
  # Users' functions, which come with dice, run in turn and so leave no threads to feed.
  for_threads <- if (is.null(store$itinerary$dice)) min(each / 4, 16 * part_len)
  largest <- max(each / 16, for_threads, part_len)
  shares <- open_shares(store$whole, saved, largest)
  unname(split(shares, (seq_along(shares) - 1L) %% workers))
}

# Joins all halves that are there, and tells whether that has finished the share.
join_shares <- function(store, merge, share = store$whole, saved = saved_shares(store)) {
  saved <- shares_within(saved, share)
  if (!is_saved(saved, share)) {
    if (nrow(saved) < 2L || diff(share) == 1) {
      return(FALSE)
    }
    parts <- halves(share)
    if (!all(vapply(parts, function(half) join_shares(store, merge, half, saved), NA))) {
      return(FALSE)
    }
    results <- lapply(parts, read_share, store = store)
    if (any(vapply(results, is.null, NA))) {
      return(FALSE)
    }
    save_whole(merge(results[[1L]], results[[2L]]), share_path(store$folder, share))
    saved <- rbind(saved, parts[[1L]], parts[[2L]])
  }
  outdated <- saved[saved[, 2L] - saved[, 1L] < diff(share), , drop = FALSE]
  unlink(share_path(store$folder, list(outdated[, 1L], outdated[, 2L])), expand = FALSE)
  TRUE
}

# The whole result, or NULL if it is not there yet.
gathered <- function(store, merge) if (join_shares(store, merge)) read_share(store, store$whole)

# A file that a crash has cut short is dropped, and so computed again.
read_share <- function(store, share) {
  path <- share_path(store$folder, share)
  result <- read_if_whole(path)
  if (is.null(result)) unlink(path, expand = FALSE)
  result
}

read_if_whole <- function(path) tryCatch(suppressWarnings(readRDS(path)), error = function(e) NULL)

# Under its name, a file is never half written.
save_whole <- function(x, path) {
  force(x)
  draft <- sprintf("%s.%s-%d.part", path, Sys.info()[["nodename"]], Sys.getpid())
  on.exit(unlink(draft, expand = FALSE))
  with_file_errors("write", path, {
    saveRDS(x, draft, compress = FALSE)
    file.rename(draft, path)
  })
}
