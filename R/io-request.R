# What the bridge needs to know of a file, and the paths, URLs and connections behind it.

file_request <- function(path, name, format, options, frame = NULL) {
  path <- path.expand(path)
  # The system takes a path's bytes, in UTF-8 unless the locale says otherwise.
  path <- if (Encoding(path) == "unknown" || l10n_info()[["Latin-1"]]) {
    enc2native(path)
  } else {
    enc2utf8(path)
  }
  list(
    path = charToRaw(path), name = name, format = format, options = file_options(options),
    frame = frame
  )
}

check_option_names <- function(options) {
  given <- names_of(options)
  if (!all(nzchar(given))) {
    stop_argument("The arguments of a format must be given by name.")
  }
  if (anyDuplicated(given)) {
    stop_argument("`%s` is given more than once.", given[[anyDuplicated(given)]])
  }
}

file_options <- function(options) {
  check_option_names(options)
  options <- options[!vapply(options, is.null, NA)]
  convert <- function(value, name) {
    (if (is_atomic_or_null(value)) file_vector(value)) %||%
      stop_argument("`%s` must be a vector, not %s.", name, describe(value))
  }
  Map(convert, options, names(options))
}

# A signature's whole list of formats, passed on by a wrapper, is no choice.
check_format <- function(format) {
  if (is.null(format) || (length(format) > 1L && identical(format[[1L]], "edgelist"))) {
    return(NULL)
  }
  check_string(format)
}

check_file <- function(file, name) {
  if (inherits(file, "connection")) {
    if (inherits(try(isOpen(file), silent = TRUE), "try-error")) {
      stop_argument("`%s` is a connection that has been closed.", name)
    }
  } else if (!is_string(file) || !nzchar(file)) {
    stop_argument("`%s` must be a path, a URL or a connection, not %s.", name, describe(file))
  }
  file
}

is_url <- function(file) grepl("^(https?|ftps?|file)://", file, ignore.case = TRUE, useBytes = TRUE)

# Messages leave out a URL's password and query, which may be secret.
shown_url <- function(url) sub("://[^/]*@", "://", sub("[?#].*", "", url))

# Calls `read` with a path and the name to show for it. Only paths can be read, so the content of a
# URL or a connection is first copied to one.
with_local_path <- function(file, read) {
  if (is.character(file) && !is_url(file)) {
    return(read(file, file))
  }
  copy <- tempfile("edgewise")
  on.exit(unlink(copy))
  name <- if (is.character(file)) shown_url(file) else summary(file)$description
  with_file_errors("read", name, hide = if (is.character(file)) file, {
    if (is.character(file)) {
      utils::download.file(file, copy, quiet = TRUE, mode = "wb")
    } else {
      copy_from_connection(file, copy)
    }
  })
  read(copy, name)
}

copy_from_connection <- function(connection, path) {
  if (!isOpen(connection)) {
    on.exit(close(connection))
    open(connection, "rb")
  }
  copy <- file(path, "wb")
  on.exit(close(copy), add = TRUE)
  if (summary(connection)$text == "text") {
    return(writeLines(readLines(connection, warn = FALSE), copy, useBytes = TRUE))
  }
  while (length(bytes <- readBin(connection, raw(), 2^22))) writeBin(bytes, copy)
}

# Calls `write` with a request for `file`. A connection gets its bytes only once all are made.
write_through_path <- function(file, format, options, write) {
  if (is.character(file)) {
    if (is_url(file)) stop_argument("A graph cannot be written to a URL. Give a path.")
    return(write(file_request(file, file, format, options)))
  }
  name <- summary(file)$description
  # Compressing is the connection's own business.
  extension <- tools::file_ext(sub("[.](gz|bz2|xz)$", "", name, ignore.case = TRUE))
  draft <- tempfile("edgewise", fileext = paste0(".", extension, "_"[!nzchar(extension)]))
  on.exit(unlink(draft))
  result <- write(file_request(draft, name, format, options))
  with_file_errors("write", name, copy_to_connection(draft, file))
  result
}

copy_to_connection <- function(path, connection) {
  if (!isOpen(connection)) {
    on.exit(close(connection))
    open(connection, "wb")
  }
  draft <- file(path, "rb")
  on.exit(close(draft), add = TRUE)
  if (summary(connection)$text == "text") {
    return(writeLines(readLines(draft, encoding = "UTF-8"), connection, useBytes = TRUE))
  }
  while (length(bytes <- readBin(draft, raw(), 2^22))) writeBin(bytes, connection)
}

# R reports the cause of a failed transfer, and an incomplete one, only in a warning.
with_file_errors <- function(verb, name, code, hide = NULL) {
  causes <- character()
  note <- function(condition) causes <<- c(causes, conditionMessage(condition))
  tryCatch(
    withCallingHandlers(code, warning = function(warning) {
      note(warning)
      invokeRestart("muffleWarning")
    }),
    error = note
  )
  if (length(causes)) {
    cause <- paste(unique(causes), collapse = "; ")
    if (!is.null(hide)) cause <- gsub(hide, name, cause, fixed = TRUE)
    raise("file", "Cannot %s \"%s\": %s.", verb, name, cause)
  }
}
