# Released programs rely on the arguments of every export. New ones may only come after the old.

signatures <- function() {
  names <- sort(getNamespaceExports("edgewise"), method = "radix")
  exports <- Filter(is.function, mget(names, asNamespace("edgewise"), inherits = TRUE))
  table <- getNamespaceInfo("edgewise", "S3methods")
  own <- sort(unique(unlist(table[table[, 1] != "chooseOpsMethod", 3])), method = "radix")
  functions <- c(exports, mget(own, asNamespace("edgewise")))
  vapply(functions, function(f) {
    defaults <- vapply(formals(f), function(x) paste(trimws(deparse(x, 500)), collapse = " "), "")
    toString(paste0(names(defaults), ifelse(nzchar(defaults), " = ", ""), defaults))
  }, "")
}

test_that("every export and method has the arguments and defaults on record", {
  now <- signatures()
  path <- withr::local_tempfile(lines = sprintf("%s(%s)", names(now), now))
  expect_snapshot_file(path, "signatures.txt", cran = TRUE, compare = compare_file_text)
})

test_that("each old name is the function that it stands for, or calls it", {
  table <- utils::read.delim(test_path("fixtures", "old-names.tsv"))
  expect_gt(nrow(table), 270)
  home <- asNamespace("edgewise")
  stands_for <- function(old, current) {
    identical(home[[old]], home[[current]]) || current %in% all.names(body(home[[old]]))
  }
  expect_identical(table$old[!mapply(stands_for, table$old, table$current)], character())
})
