# R prints a matrix of dates as a vector. This class mends that, and goes with the dimensions.
plain_times <- function(x) `oldClass<-`(x, setdiff(oldClass(x), "edgewise_times"))

#' @export
`[.edgewise_times` <- function(x, ...) {
  part <- NextMethod()
  if (is.matrix(part)) part else plain_times(part)
}

#' @export
`[[.edgewise_times` <- function(x, ...) plain_times(NextMethod())

#' @export
Summary.edgewise_times <- function(..., na.rm) plain_times(NextMethod())

#' @export
format.edgewise_times <- function(x, ...) {
  texts <- format(x[seq_along(x)], ...)
  if (is.matrix(x)) array(texts, dim(x), dimnames(x)) else texts
}

#' @export
print.edgewise_times <- function(x, ...) {
  if (is.matrix(x)) print(format(x), quote = FALSE, ...) else print(plain_times(x), ...)
  invisible(x)
}

# write.csv() writes a matrix as bare numbers, and turns anything else into a data frame first.
#' @method is.matrix edgewise_times
#' @export
is.matrix.edgewise_times <- function(x) {
  length(dim(x)) == 2L && !identical(sys.function(sys.parent()), utils::write.table)
}

#' @export
as.data.frame.edgewise_times <- function(x, ...) {
  if (!is.matrix(x)) {
    return(as.data.frame(plain_times(x), ...))
  }
  frame <- as.data.frame(unclass(x), ...)
  frame[] <- lapply(seq_along(frame), function(column) unname(x[, column]))
  frame
}
