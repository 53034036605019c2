# Every condition is raised here. `template` is always our own text: what users gave goes in
# through `...`, so that percent signs and braces in it stay text.

raise <- function(kind, template, ..., hint = NULL) {
  kinds <- c(kind, if (kind == "weight") "argument")
  rlang::abort(
    c(sprintf(template, ...), i = hint),
    class = c(paste0("edgewise_error_", kinds), "edgewise_error"),
    call = user_call()
  )
}

stop_argument <- function(template, ..., hint = NULL) {
  raise("argument", template, ..., hint = hint)
}

# For a step that R itself checks well, such as an index. `template` takes R's own words.
refusing_as <- function(kind, template, code) {
  refuse <- function(condition) {
    if (inherits(condition, "edgewise_error")) stop(condition)
    raise(kind, template, conditionMessage(condition))
  }
  tryCatch(code, error = refuse, warning = refuse)
}

warn_user <- function(template, ..., hint = NULL) {
  rlang::warn(c(sprintf(template, ...), i = hint), class = "edgewise_warning")
}

inform_user <- function(template, ..., hint = NULL) {
  rlang::inform(c(sprintf(template, ...), i = hint), class = "edgewise_message")
}

# For a result that is as documented, but often not what was meant. Said once in a session for each
# `kind`, unless the option `rlib_message_verbosity` is "verbose".
inform_once <- function(kind, template, ..., hint = NULL) {
  class <- paste0("edgewise_message_", kind)
  informed_kinds[[kind]] <- TRUE
  rlang::inform(
    c(sprintf(template, ...), i = hint), class = c(class, "edgewise_message"),
    .frequency = "once", .frequency_id = class
  )
}

informed_kinds <- new.env(parent = emptyenv())

# Whether inform_once() would still speak, for a check that is too slow to repeat in vain.
would_inform <- function(kind) {
  is.null(informed_kinds[[kind]]) || identical(getOption("rlib_message_verbosity"), "verbose")
}

# The call by which the user's code entered the package.
user_call <- function() {
  parents <- sys.parents()
  frame <- sys.nframe()
  entry <- frame
  while (frame > 0L) {
    home <- environment(sys.function(frame)) %||% .BaseNamespaceEnv
    if (identical(home, environment(user_call))) {
      entry <- frame
    } else if (!isNamespace(topenv(home))) {
      break
    }
    frame <- if (parents[[frame]] < frame) parents[[frame]] else 0L
  }
  sys.frame(entry)
}

# The bridge returns an error as a classed list, and nothing else with a class.
raise_bridge_error <- function(result) {
  if (result$kind == "interrupt") resume_cause()
  hint <- switch(result$kind,
    internal = "This is a bug in edgewise. Please report it.",
    weight = , negative_cycle = weight_remedy
  )
  raise(result$kind, "%s", result$message, hint = hint)
}

# A value as a message should name it.
describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.atomic(x) && length(x) == 1L && !is.object(x)) {
    show_values(x)
  } else if (is.atomic(x) && !is.object(x) && is.null(dim(x))) {
    sprintf("%s vector of length %.0f", with_article(typeof(x)), length(x))
  } else {
    sprintf("an object of class <%s>", class(x)[[1L]])
  }
}

with_article <- function(word) paste(if (grepl("^[aeiou]", word)) "an" else "a", word)

# The first few values, with text in quotes.
show_values <- function(x, limit = 5L) {
  shown <- utils::head(x, limit)
  shown <- if (is.character(shown)) encodeString(shown, quote = "\"") else as_label(shown)
  enumerate(shown, length(x))
}

enumerate <- function(shown, total = length(shown)) {
  more <- total - length(shown)
  paste0(paste(shown, collapse = ", "), if (more > 0L) sprintf(" and %.0f more", more))
}
