# A checkpoint has a folder for each job, named after the job, its inputs and its random numbers.
# That holds the job's schedule, so a later version need not order the sources alike.

checkpoint_format <- 1L

checkpoint_root <- function(path) {
  make_folder(path)
  normalizePath(path)
}

make_folder <- function(path) {
  if (!dir.exists(path)) with_file_errors("make", path, dir.create(path, recursive = TRUE))
}

new_state <- function(folder, schedule) {
  batches <- ceiling(length(schedule$items) / schedule$batch)
  list(folder = folder, schedule = schedule, whole = c(0, batches))
}

open_state <- function(folder, schedule) {
  make_folder(folder)
  new_state(folder, schedule)
}

open_checkpoint <- function(root, job) {
  stem <- paste0(job$name, "-", fingerprint(job$identity), "-")
  own <- file.path(root, paste0(stem, fingerprint(job$schedule$random)))
  names <- list.files(root)
  others <- lapply(file.path(root, names[startsWith(names, stem)]), read_state)
  state <- read_state(own) %||% Find(is_independent_of_seed, Filter(length, others))
  if (is.null(state)) {
    # Chunks mean nothing without the schedule that they were cut from.
    unlink(own, recursive = TRUE, expand = FALSE)
    state <- open_state(own, job$schedule)
    write_schedule(job$schedule, own)
  } else if (fraction_done(state) > 0) {
    inform_user("The checkpoint holds %s of the work.", percent_done(state))
  }
  state
}

# In format 1 the file is called "itinerary.rds", and the element `random` is called "dice".
write_schedule <- function(schedule, folder) {
  names(schedule)[names(schedule) == "random"] <- "dice"
  save_atomically(c(schedule, format = checkpoint_format), file.path(folder, "itinerary.rds"))
}

# NULL if the folder has no schedule.
read_state <- function(folder) {
  schedule <- read_or_null(file.path(folder, "itinerary.rds"))
  if (is.null(schedule)) {
    return(NULL)
  }
  if (!is.list(schedule) || !identical(schedule$format, checkpoint_format)) {
    raise(
      "damaged", "The checkpoint in %s is damaged, or is of a newer edgewise.", show_values(folder),
      hint = "Update edgewise, or delete that folder to start again."
    )
  }
  names(schedule)[names(schedule) == "dice"] <- "random"
  new_state(folder, schedule)
}

# A new seed asks for a new result, but must not cost the work of a run that was killed.
is_independent_of_seed <- function(state) {
  !any(read_or_null(chunk_path(state$folder, state$whole))$is_random)
}

# The same for equal inputs in any session, and in any version of R.
fingerprint <- function(x) {
  path <- tempfile("edgewise")
  on.exit(unlink(path))
  with_file_errors("write", path, write_without_version(canonical_form(x), path))
  substr(unname(tools::md5sum(path)), 1L, 20L)
}

write_without_version <- function(x, path) {
  connection <- file(path, "w+b")
  on.exit(close(connection))
  serialize(x, connection, version = 2L)
  seek(connection, 0, rw = "write")
  writeBin(raw(14L), connection)
}

# `x` without what differs between sessions: the ids of graphs, environments and compiled code.
canonical_form <- function(x) {
  if (is_igraph(x)) {
    g <- graph_parts(x)
    canonical_form(g[c("n", "directed", "from", "to", "graph_attrs", "vertex_attrs", "edge_attrs")])
  } else if (is_sequence(x)) {
    plain_ids(x)
  } else if (is.function(x) || is.language(x)) {
    own_name(x) %||% deparse(x, control = c("keepInteger", "keepNA", "digits17", "niceNames"))
  } else if (is.list(x)) {
    lapply(unclass(x), canonical_form)
  } else {
    x
  }
}

# Our functions go by name, since their code changes from version to version.
own_name <- function(f) {
  home <- topenv()
  if (identical(environment(f), home)) {
    names <- sort(getNamespaceExports(home), method = "radix")
    names <- names[order(grepl(".", names, fixed = TRUE))]
    Find(function(name) identical(home[[name]], f), names)
  }
}
