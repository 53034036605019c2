#' Bipartite graphs
#'
#' A bipartite graph has a logical `type` vertex attribute, and each edge joins the two types.
#' Its biadjacency matrix has a row for each `FALSE` vertex and a column for each `TRUE` one.
#'
#' @param types The type of each vertex; names on it become vertex names. For
#'   `as_biadjacency_matrix()`, `NULL` uses the `type` attribute.
#' @param edges Vertex ids, or names of `types`, listed in pairs.
#' @param directed Whether the graph is directed.
#' @param incidence A matrix, dense or sparse.
#' @param mode In a directed graph, whether edges point from rows to columns (`"out"`), the
#'   other way (`"in"`), or both ways.
#' @param multiple Whether an entry is a number of edges. Otherwise any but zero is one edge.
#' @param weighted `TRUE` keeps the entries as the `weight` edge attribute, and a string as the
#'   attribute of that name.
#' @param add.names The vertex attribute that takes the row and column names: `NULL` for
#'   `name`, or `NA` for none.
#' @param sparse Whether to return a sparse matrix, of class `dgTMatrix` as in igraph.
#' @inheritParams as_adjacency_matrix
#' @return A graph, or for `as_biadjacency_matrix()` a matrix.
#' @section Cost:
#' Linear in the number of edges, or in the cells of a dense matrix.
#' @family constructors
#' @examples
#' visits <- rbind(ann = c(park = 2, cafe = 0), bo = c(1, 3))
#' g <- graph_from_biadjacency_matrix(visits, weighted = TRUE)
#' as_biadjacency_matrix(g, attr = "weight")
#' @export
make_bipartite_graph <- function(types, edges, directed = FALSE) {
  attrs <- list(type = check_types(types, length(types)), name = names(types))
  columns <- set_columns(no_attrs, attrs, NULL, length(types), "vertex")
  empty <- rs_topology(length(types), check_flag(directed), integer(), integer())
  graph <- add_edges(new_graph(empty, NULL, columns), edges)
  check_two_sided(graph_parts(graph), attrs$type)
  graph
}

#' @rdname make_bipartite_graph
#' @export
graph_from_biadjacency_matrix <- function(incidence, directed = FALSE,
                                          mode = c("all", "out", "in", "total"), multiple = FALSE,
                                          weighted = NULL, add.names = NULL) {
  mode <- match_choice(mode)
  weight_name <- weight_attr_name(weighted)
  if (check_flag(multiple) && !is.null(weight_name)) {
    stop_argument("Set `multiple` or `weighted`, not both.")
  }
  incidence <- check_matrix(incidence)
  cells <- matrix_cells(incidence, allow_na = FALSE)
  # igraph goes by row through a dense matrix of counts, and puts opposite arcs in pairs. Any other
  # it takes by column, and puts the opposite arcs last.
  by_row <- !isS4(incidence) && is.null(weight_name)
  if (!by_row) cells <- take_rows(cells, order(cells$column))
  cells$column <- cells$column + nrow(incidence)
  found <- rs_edges_of_cells(cells, sum(dim(incidence)), "directed", TRUE, multiple)
  ends <- rbind(tail_ids(found$topology), head_ids(found$topology))
  mutual <- check_flag(directed) && mode %in% c("all", "total")
  ends <- matrix(ends[c(if (mode != "in") 1:2, if (mutual || mode == "in") 2:1), ], 2L)
  values <- if (length(ends)) rep(found$values, each = 1L + mutual) else logical()
  if (mutual && !by_row) {
    forward_first <- order(seq_len(ncol(ends)) %% 2L == 0L)
    ends <- ends[, forward_first, drop = FALSE]
    values <- values[forward_first]
  }

  vertex_attrs <- list(type = rep(c(FALSE, TRUE), dim(incidence)))
  labels <- unlist(dimnames(incidence), use.names = FALSE)
  if (length(labels) == found$topology$n && !is_one_na(add.names) && !isFALSE(add.names)) {
    vertex_attrs[[check_string(add.names %||% "name", "add.names")]] <- labels
  }
  edge_attrs <- weight_column(weight_name, values)
  new_graph(
    rs_topology(found$topology$n, directed, ends[1L, ], ends[2L, ]), NULL, vertex_attrs, edge_attrs
  )
}

#' @rdname make_bipartite_graph
#' @export
as_biadjacency_matrix <- function(graph, types = NULL, attr = NULL, names = TRUE, sparse = FALSE) {
  g <- graph_parts(graph)
  types <- vertex_types(g, types)
  sides <- list(which(!types), which(types))
  cells <- rs_submatrix_edges(g, sides[[1L]], sides[[2L]], "all")
  cells$value <- matrix_entries(g, attr, cells$edge)
  labels <- lapply(sides, function(ids) (if (check_flag(names)) vertex_names(g, ids)) %||% ids)
  result <- cells_to_matrix(cells, lengths(sides), lapply(labels, as_label), sparse)
  if (sparse) methods::as(result, "TsparseMatrix") else result
}

# The sides of a bipartite graph, from an argument or else from the `type` attribute.
vertex_types <- function(g, types) {
  types <- given_types(g, types)
  check_two_sided(g, types)
  types
}

# The type of each vertex, from `types` or else from the attribute `type`.
given_types <- function(g, types) {
  check_types(in_vertex_order(g, types %||% existing_attr(g, "vertex", "type")), g$n)
}

check_types <- function(types, count) {
  values <- if (is_atomic_or_null(types)) as.logical(types)
  if (length(values) != count || anyNA(values)) {
    stop_argument("The types must be TRUE or FALSE for each of the %.0f vertices.", count)
  }
  values
}

check_two_sided <- function(g, types) {
  within <- rs_edges_within(g, types)
  if (length(within)) {
    stop_argument("Edge %s joins two vertices of the same type.", show_values(within))
  }
}
