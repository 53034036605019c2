# Between matrices of any kind and their cells: a list of `row`, `column` and `value`.

check_matrix <- function(x, name = deparse(substitute(x))) {
  if (isS4(x) && methods::is(x, "sparseMatrix")) {
    return(x)
  }
  dense <- x
  if (is.object(x) && !is_igraph(x)) dense <- tryCatch(as.matrix(x), error = function(error) NULL)
  if (!is.matrix(dense) || !(is.numeric(dense) || is.logical(dense))) {
    stop_argument("`%s` must be a numeric or logical matrix, not %s.", name, describe(x))
  }
  dense
}

# The cells that are not zero: row by row if the matrix is dense, and as stored if sparse.
matrix_cells <- function(x, allow_na) {
  cells <- if (isS4(x)) {
    x <- methods::as(methods::as(methods::as(x, "dMatrix"), "generalMatrix"), "CsparseMatrix")
    columns <- rep.int(seq_len(ncol(x)) + 0L, diff(x@p)) # A sum is quicker to repeat than `1:n`.
    list(row = x@i + 1L, column = columns, value = x@x)
  } else {
    rs_nonzero_cells(if (is.double(x)) x else as.double(x), nrow(x))
  }
  if (!allow_na && anyNA(cells$value)) {
    first <- which(is.na(cells$value))[[1L]]
    stop_argument(
      "The matrix has a missing value in row %d, column %d.", cells$row[[first]],
      cells$column[[first]],
      hint = "If it means that there is no edge, set `x[is.na(x)] <- 0`."
    )
  }
  cells
}

# Cells that occur more than once are summed.
cells_to_matrix <- function(cells, dims, labels, sparse) {
  if (!check_flag(sparse)) {
    return(`dimnames<-`(rs_matrix_of_cells(cells, dims[[1L]], dims[[2L]]), labels))
  }
  slots <- rs_compressed_cells(cells, dims[[1L]], dims[[2L]])
  slots$Dim <- as.integer(dims)
  if (!is.null(labels)) slots$Dimnames <- lapply(labels, function(x) if (length(x)) x)
  # The slots are right as they are made, and checking them would take longer than that did.
  result <- methods::new(methods::getClass("dgCMatrix", where = asNamespace("Matrix")))
  for (name in names(slots)) methods::slot(result, name, check = FALSE) <- slots[[name]]
  result
}

# What the chosen edges add to their cells: an attribute's values, or one each.
matrix_entries <- function(g, attr, edges) {
  if (is.null(attr)) {
    return(rep(1, length(edges)))
  }
  values <- existing_attr(g, "edge", check_string(attr))
  if (!is.numeric(values) && !is.logical(values)) {
    stop_argument(
      "Edge attribute %s must be numeric or logical to fill a matrix.", show_values(attr)
    )
  }
  as.double(take(values, edges))
}
