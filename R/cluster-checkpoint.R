# A checkpoint has a folder for each job, named after the job, its inputs and its random numbers.
# That holds the job's itinerary, so a later version need not order the sources alike.

checkpoint_format <- 1L

checkpoint_root <- function(path) {
  make_folder(path)
  normalizePath(path)
}

make_folder <- function(path) {
  if (!dir.exists(path)) with_file_errors("make", path, dir.create(path, recursive = TRUE))
}

new_store <- function(folder, itinerary) {
  batches <- ceiling(length(itinerary$items) / itinerary$batch)
  list(folder = folder, itinerary = itinerary, whole = c(0, batches))
}

open_store <- function(folder, itinerary) {
  make_folder(folder)
  new_store(folder, itinerary)
}

open_checkpoint <- function(root, job) {
  stem <- paste0(job$name, "-", fingerprint(job$identity), "-")
  own <- file.path(root, paste0(stem, fingerprint(job$itinerary$dice)))
  names <- list.files(root)
  others <- lapply(file.path(root, names[startsWith(names, stem)]), read_store)
  store <- read_store(own) %||% Find(suits_any_seed, Filter(length, others))
  if (is.null(store)) {
    # Shares mean nothing without the itinerary that they were cut from.
    unlink(own, recursive = TRUE, expand = FALSE)
    store <- open_store(own, job$itinerary)
    save_whole(c(job$itinerary, format = checkpoint_format), file.path(own, "itinerary.rds"))
  } else if (fraction_done(store) > 0) {
    inform_user("The checkpoint holds %s of the work.", percent_done(store))
  }
  store
}

# NULL if the folder has no itinerary.
read_store <- function(folder) {
  itinerary <- read_if_whole(file.path(folder, "itinerary.rds"))
  if (is.null(itinerary)) {
    return(NULL)
  }
  if (!is.list(itinerary) || !identical(itinerary$format, checkpoint_format)) {
    raise(
      "damaged", "The checkpoint in %s is damaged, or is of a newer edgewise.", show_values(folder),
      hint = "Update edgewise, or delete that folder to start again."
    )
  }
  new_store(folder, itinerary)
}

# A new seed asks for a new result, but must not cost the work of a run that was killed.
suits_any_seed <- function(store) {
  !any(read_if_whole(share_path(store$folder, store$whole))$is_random)
}

# The same for equal inputs in any session, and in any version of R.
fingerprint <- function(x) {
  path <- tempfile("edgewise")
  on.exit(unlink(path))
  with_file_errors("write", path, write_without_version(essence(x), path))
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
essence <- function(x) {
  if (is_igraph(x)) {
    g <- graph_parts(x)
    essence(g[c("n", "directed", "from", "to", "graph_attrs", "vertex_attrs", "edge_attrs")])
  } else if (is_sequence(x)) {
    plain_ids(x)
  } else if (is.function(x) || is.language(x)) {
    own_name(x) %||% deparse(x, control = c("keepInteger", "keepNA", "digits17", "niceNames"))
  } else if (is.list(x)) {
    lapply(unclass(x), essence)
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
