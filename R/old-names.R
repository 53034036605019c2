# Used by roxygen: exports every name that a file of old names defines, and tabulates them
# beside the functions that they stand for.
document_old_names <- function(file) {
  definitions <- Filter(function(x) rlang::is_call(x, "<-"), as.list(parse(file.path("R", file))))
  old <- vapply(definitions, function(x) as.character(x[[2L]]), "")
  current <- vapply(definitions, function(x) replacement_in(x[[3L]]), "")
  c(
    paste("@aliases", paste(old, collapse = " ")),
    paste0("@rawNamespace ", paste0("export(", old, ")", collapse = "\n")),
    "@details", "| Old name | Current name |", "| --- | --- |",
    sprintf("| `%s()` | [%s()] |", old, current)[order(old, method = "radix")]
  )
}

# The older layout functions take arguments in a list as well.
with_params <- function(.f, .params, ...) {
  check_options(check_all_named(.params, "`params`"), names(formals(.f)))
  do.call(.f, c(list(...), .params[!duplicated(names(.params))]), quote = TRUE)
}

# The current function that an old name is, or that its last line calls.
replacement_in <- function(definition) {
  code <- if (is.call(definition)) definition[[3L]] else definition
  if ("call_masked" %in% all.names(code)) code <- code[[length(code)]]
  plumbing <- c("{", "[", "$", "<-", "do.call", "found", "with_params", "new_spec")
  setdiff(all.names(code), plumbing)[[1L]]
}
