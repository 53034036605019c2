#' Graphs to and from adjacency matrices
#'
#' Entry `[i, j]` stands for the edges from vertex `i` to vertex `j`: their number, or their
#' summed weight. An undirected loop counts once.
#'
#' @param adjmatrix A square matrix, dense or sparse.
#' @param mode `"directed"` reads every entry. The others make an undirected graph: from the
#'   `"upper"` or `"lower"` triangle, or from the `"max"`, `"min"` or sum (`"plus"`) of the two
#'   entries of each pair. `"undirected"` is `"max"`, with a warning if the two differ.
#' @param weighted `NULL` reads an entry as a number of edges, and warns if that drops a
#'   fraction. `TRUE` makes one edge with that `weight`, and a string names another attribute.
#' @param diag Whether the diagonal is read.
#' @param add.colnames,add.rownames The vertex attribute that takes those names: `NULL` for
#'   `name`, or `NA` or `FALSE` for none.
#' @param graph A graph.
#' @param type For an undirected graph, which triangle to fill.
#' @param attr The numeric or logical edge attribute to sum. `NULL` counts edges.
#' @param edges No longer supported; use [get_edge_ids()].
#' @param names Whether to use vertex names as row and column names.
#' @param sparse Whether to return a sparse matrix, of class `dgCMatrix`.
#' @param x A graph.
#' @param matrix.type Which matrix `as.matrix()` returns.
#' @param ... Passed on to `as_adjacency_matrix()` or [as_edgelist()].
#' @return A graph, or a matrix.
#' @section Cost:
#' Linear in the size of the graph for a sparse matrix. A dense one takes eight bytes for each pair
#' of vertices.
#' @family conversions
#' @examples
#' similar <- cor(mtcars[1:4])
#' g <- graph_from_adjacency_matrix(similar, mode = "undirected", weighted = TRUE, diag = FALSE)
#' as_adjacency_matrix(g, attr = "weight", sparse = FALSE)
#' @export
as_adjacency_matrix <- function(graph, type = c("both", "upper", "lower"), attr = NULL,
                                edges = FALSE, names = TRUE,
                                sparse = igraph_opt("sparsematrices")) {
  g <- graph_parts(graph)
  type <- match_choice(type)
  if (check_flag(edges)) {
    stop_argument("`edges = TRUE` is not supported.", hint = "Use `get_edge_ids()`.")
  }
  labels <- if (check_flag(names)) vertex_names(g)
  labels <- if (!is.null(labels)) list(labels, labels)
  entries <- if (!is.null(attr)) matrix_entries(g, attr, NULL)
  if (check_flag(sparse)) {
    return(cells_to_matrix(rs_adjacency_cells(g, type, entries), c(g$n, g$n), labels, TRUE))
  }
  result <- rs_adjacency_matrix(g, type, entries)
  dimnames(result) <- labels
  if (!is.null(attr) && is.logical(g$edge_attrs[[attr]])) result != 0 else result
}

#' @rdname as_adjacency_matrix
#' @export
as.matrix.edgewise_graph <- function(x, matrix.type = c("adjacency", "edgelist"), ...) {
  if (match_choice(matrix.type) == "adjacency") as_adjacency_matrix(x, ...) else as_edgelist(x, ...)
}

#' @rdname as_adjacency_matrix
#' @export
graph_from_adjacency_matrix <- function(adjmatrix,
                                        mode = c("directed", "undirected", "max", "min", "upper",
                                                 "lower", "plus"),
                                        weighted = NULL, diag = TRUE, add.colnames = NULL,
                                        add.rownames = NA) {
  mode <- match_choice(mode)
  weight_name <- weight_attr_name(weighted)
  if (is.vector(adjmatrix) && length(adjmatrix) == 1L) adjmatrix <- as.matrix(adjmatrix)
  adjmatrix <- check_matrix(adjmatrix)
  if (nrow(adjmatrix) != ncol(adjmatrix)) {
    stop_argument(
      "`adjmatrix` must be square, not %d by %d.", nrow(adjmatrix), ncol(adjmatrix),
      hint = "Use `graph_from_biadjacency_matrix()` if rows and columns are different things."
    )
  }
  # A diagonal that is not read may be missing, as in many tables of correlations.
  if (!check_flag(diag) && anyNA(adjmatrix)) {
    adjmatrix[cbind(seq_len(nrow(adjmatrix)), seq_len(nrow(adjmatrix)))] <- 0
  }
  cells <- matrix_cells(adjmatrix, allow_na = FALSE)
  if (is_one_na(add.rownames)) warn_if_sides_differ(adjmatrix)
  if (mode == "undirected") warn_if_asymmetric(cells)
  reading <- if (mode == "undirected") "max" else mode
  # igraph makes the edges of such a matrix entry by entry, and not pair by pair.
  by_entry <- mode == "plus" && is.null(weight_name) && !isS4(adjmatrix)
  found <- rs_edges_of_cells(
    cells, nrow(adjmatrix), if (by_entry) "directed" else reading, check_flag(diag),
    is.null(weight_name)
  )
  if (by_entry) {
    arcs <- found$topology
    found$topology <- rs_topology(arcs$n, FALSE, tail_ids(arcs), head_ids(arcs))
  }
  if (is.null(weight_name) && any(found$values != trunc(found$values))) {
    warn_user(
      "The matrix holds fractions, which were rounded down to numbers of edges.",
      hint = "Set `weighted = TRUE` to keep them as weights."
    )
  }
  # As in igraph, a sparse matrix with no rows gives no weights.
  if (isS4(adjmatrix) && nrow(adjmatrix) == 0L) weight_name <- NULL
  vertex_attrs <- dimnames_as_attrs(adjmatrix, add.rownames, add.colnames)
  new_graph(found$topology, NULL, vertex_attrs, weight_column(weight_name, found$values))
}

# Whether a square matrix's rows and columns name the "same" things, the same "reordered", or
# "different" ones. read.csv() mangles the names of columns, and numbers rows that have none.
compare_sides <- function(x) {
  rows <- rownames(x)
  columns <- colnames(x)
  is_default <- identical(rows, as_label(seq_along(rows))) && all(grepl("^[VX][0-9]+$", columns))
  if (is.null(rows) || is.null(columns) || identical(rows, columns) || is_default) {
    return("same")
  }
  places <- column_places(x)
  if (anyNA(places) || anyDuplicated(places)) {
    "different"
  } else {
    if (is.unsorted(places)) "reordered" else "same"
  }
}

# The column that has each row's name, whether as it is or as make.names() turns it.
column_places <- function(x) {
  places <- match(rownames(x), colnames(x))
  if (anyNA(places)) match(make.names(rownames(x), unique = TRUE), colnames(x)) else places
}

warn_if_sides_differ <- function(x) {
  sides <- compare_sides(x)
  if (sides != "same") {
    warn_user(
      "The rows and the columns have %s; row `i` and column `i` were taken as one vertex.",
      if (sides == "different") "different names" else "their names in different orders",
      hint = "`as_edgewise()` goes by the names, and makes a two-mode graph if they differ."
    )
  }
}

dimnames_as_attrs <- function(x, add.rownames, add.colnames) {
  attrs <- no_attrs
  add <- function(attr_name, labels) {
    if (!is.null(labels) && !is_one_na(attr_name) && !isFALSE(attr_name)) {
      attr_name <- check_string(attr_name %||% "name", "add.colnames")
      attrs[[attr_name]] <<- attrs[[attr_name]] %||% as_utf8(labels)
    }
  }
  add(add.colnames, colnames(x))
  add(add.rownames, rownames(x))
  attrs
}

# The cells are in order by row or by column, so a stable sort by the other gives their mirror.
is_symmetric <- function(cells) {
  mirror <- order(if (is.unsorted(cells$column)) cells$column else cells$row, method = "radix")
  values <- cells$value[mirror]
  identical(cells$row, cells$column[mirror]) && identical(cells$column, cells$row[mirror]) &&
    (identical(cells$value, values) || isTRUE(all.equal(cells$value, values)))
}

warn_if_asymmetric <- function(cells) {
  if (!is_symmetric(cells)) {
    warn_user(
      "The matrix is not symmetric, so the larger entry of each pair was used.",
      hint = "Set `mode` to \"max\", \"min\", \"plus\", \"upper\" or \"lower\" to choose."
    )
  }
}

weight_attr_name <- function(weighted) {
  if (is.character(weighted)) {
    check_string(weighted)
  } else if (!is.null(weighted) && check_flag(weighted)) {
    "weight"
  }
}

weight_column <- function(name, values) if (!is.null(name)) stats::setNames(list(values), name)
