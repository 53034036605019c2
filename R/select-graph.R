#' Index a graph like a matrix or an adjacency list
#'
#' `g[i, j]` is part of the adjacency matrix: the number of edges from each of `i` to each of
#' `j`, or their summed weight. As in igraph, an undirected loop counts twice in a part and once
#' in the whole matrix, `g[]`. Assigning `TRUE` or a number adds the edges that are missing, and
#' assigning `FALSE` or `NULL` deletes those that are there.
#'
#' `g[[i]]` lists the successors of each of `i`, `g[[, j]]` the predecessors of each of `j`, and
#' `g[[i, j]]` the successors that are among `j`.
#'
#' @param x A graph.
#' @param i,j Vertices.
#' @param ... Must be empty.
#' @param from,to With `[`, vertices that are taken in pairs, giving a value per pair. With
#'   `[[`, other names for `i` and `j`.
#' @param sparse Whether to return a sparse matrix.
#' @param edges Whether to give edges: their ids with `[`, and edge sequences with `[[`.
#' @param drop Whether a single row or column becomes a vector. As in igraph, with
#'   `sparse = FALSE` it becomes a matrix of one column.
#' @param attr The edge attribute to get or set; `weight` if there is one.
#' @param directed Whether to follow edges only in their direction.
#' @param loops Whether assigning to `g[i, j]` also adds or changes loops. Removing, and assigning
#'   by `from` and `to`, always reach them.
#' @param exact Has no effect: names always match exactly.
#' @param value See above. With `attr`, the attribute's value.
#' @return A matrix or a vector; a list of sequences; or the changed graph.
#' @section Cost:
#' Reading costs what the rows asked for hold. Each assignment copies the graph, so make many in
#' one.
#' @name graph-indexing
#' @examples
#' g <- make_empty_graph(4)
#' g[1, 2:3] <- TRUE
#' g[from = 2:3, to = c(4, 4), attr = "weight"] <- c(0.5, 2)
#' g[2:3, ]
#' g[[1]]
#' @export
`[.edgewise_graph` <- function(x, i, j, ..., from, to, sparse = igraph_opt("sparsematrices"),
                               edges = FALSE, drop = TRUE,
                               attr = if (is_weighted(x)) "weight" else NULL) {
  check_dots_empty(...)
  g <- graph_parts(x)
  if (uses_pairs(!missing(i) || !missing(j), !missing(from), !missing(to))) {
    return(pair_values(g, zip_vertices(g, from, to), check_flag(edges), attr))
  }
  if (missing(i) && missing(j) && !check_flag(edges)) {
    return(as_adjacency_matrix(x, attr = attr, sparse = sparse))
  }
  rows <- if (!missing(i)) vertex_ids(g, i)
  columns <- if (!missing(j)) vertex_ids(g, j)
  submatrix(g, rows, columns, check_flag(edges), attr, sparse, check_flag(drop))
}

uses_pairs <- function(has_index, has_from, has_to) {
  if (has_from != has_to || (has_from && has_index)) {
    stop_argument("Give both `from` and `to`, and then neither `i` nor `j`.")
  }
  has_from
}

zip_vertices <- function(g, from, to) {
  ends <- list(vertex_ids(g, from), vertex_ids(g, to))
  if (length(ends[[1L]]) != length(ends[[2L]])) {
    stop_argument("`from` and `to` must be equally long, not %s.", show_values(lengths(ends)))
  }
  c(do.call(rbind, ends))
}

pair_values <- function(g, pairs, as_edges, attr) {
  ids <- rs_find_edges(g, pairs, TRUE)
  values <- if (as_edges) {
    as.double(ids)
  } else if (is.null(attr)) {
    rep(1, length(ids))
  } else {
    take(existing_attr(g, "edge", check_string(attr)), ids)
  }
  if (is.numeric(values)) replace(values, is.na(ids), 0) else values
}

# The edges between `rows` and `columns` (NULL: all), found from the side that is given.
submatrix_edges <- function(g, rows, columns) {
  if (!is.null(rows) || is.null(columns)) {
    return(rs_submatrix_edges(g, rows, columns, "out"))
  }
  stats::setNames(rs_submatrix_edges(g, columns, NULL, "in"), c("column", "row", "edge"))
}

submatrix <- function(g, rows, columns, as_edges, attr, sparse, drop) {
  cells <- submatrix_edges(g, rows, columns)
  if (as_edges) cells <- lapply(cells, `[`, !duplicated(cells$row + as.double(g$n) * cells$column))
  cells$value <- if (as_edges) as.double(cells$edge) else matrix_entries(g, attr, cells$edge)
  dims <- c(chosen_count(g, rows), chosen_count(g, columns))
  labels <- if (!is.null(g$vertex_attrs[["name"]])) lapply(list(rows, columns), vertex_names, g = g)
  drop <- drop && any(dims == 1L)
  result <- cells_to_matrix(cells, dims, labels, check_flag(sparse) && !drop)
  if (!drop) result else if (sparse) result[, ] else as.matrix(result[, ])
}

#' @rdname graph-indexing
#' @export
`[[.edgewise_graph` <- function(x, i, j, from, to, ..., directed = TRUE, edges = FALSE,
                                exact = TRUE) {
  check_dots_empty(...)
  g <- graph_parts(x)
  rows <- if (!missing(i)) vertex_ids(g, i) else if (!missing(from)) vertex_ids(g, from)
  columns <- if (!missing(j)) vertex_ids(g, j) else if (!missing(to)) vertex_ids(g, to)
  mode <- direction_mode(directed)
  listing <- if (check_flag(edges)) "edges" else "neighbors"
  if (is.null(columns)) {
    return(incidence_lists(g, rows, mode, "twice", listing))
  }
  if (is.null(rows)) {
    return(incidence_lists(g, columns, if (directed) "in" else "all", "twice", listing))
  }
  lists <- Map(
    function(listed, neighbors) listed[neighbors %in% columns],
    rs_incidence_lists(g, rows, mode, "twice", listing),
    rs_incidence_lists(g, rows, mode, "twice", "neighbors")
  )
  if (edges) {
    return(sequence_results(g, "edge", lists))
  }
  name_by_vertex(sequence_results(g, "vertex", lapply(lists, unique)), g, rows)
}

#' @rdname graph-indexing
#' @export
`[<-.edgewise_graph` <- function(x, i, j, ..., from, to,
                                 attr = if (is_weighted(x)) "weight" else NULL, loops = FALSE,
                                 value) {
  check_dots_empty(...)
  g <- graph_parts(x)
  by_pairs <- uses_pairs(!missing(i) || !missing(j), !missing(from), !missing(to))
  pairs <- if (by_pairs) {
    zip_vertices(g, from, to)
  } else {
    rows <- if (missing(i)) seq_len(g$n) else vertex_ids(g, i)
    columns <- if (missing(j)) seq_len(g$n) else vertex_ids(g, j)
    # New edges are added row by row, while R lays a matrix of values out by column.
    if (length(value) > 1L && length(value) == length(rows) * length(columns)) {
      value <- value[c(t(matrix(seq_along(value), length(rows))))]
    }
    c(rbind(rep(rows, each = length(columns)), rep(columns, length(rows))))
  }
  assign_cells(g, matrix(pairs, 2L), attr, value %||% FALSE, check_flag(loops) || by_pairs)
}

assign_cells <- function(g, ends, attr, value, loops) {
  check_cell_values(value, ncol(ends), attr)
  values <- rep(as_column(value), length.out = ncol(ends))
  if (!g$directed) ends <- rbind(pmin(ends[1L, ], ends[2L, ]), pmax(ends[1L, ], ends[2L, ]))
  keys <- complex(real = ends[1L, ], imaginary = ends[2L, ])
  # A cell that is named twice keeps its first place, and gets its last value.
  values <- values[length(keys) + 1L - match(keys, rev(keys))]
  removes <- if (is.logical(values) || is.null(attr)) values %in% FALSE else logical(ncol(ends))
  kept <- !removes & !duplicated(keys)
  if (!loops) kept <- off_diagonal(kept, ends)

  if (any(removes)) {
    doomed <- complex(real = tail_ids(g), imaginary = head_ids(g)) %in% keys[removes]
    g <- graph_parts(keep_edges(g, which(!doomed)))
  }
  ends <- ends[, kept, drop = FALSE]
  ids <- rs_find_edges(g, c(ends), TRUE)
  graph <- if (anyNA(ids)) add_edges(as_graph(g), c(ends[, is.na(ids)])) else as_graph(g)
  ids[is.na(ids)] <- length(g$from) + seq_len(sum(is.na(ids)))
  if (is.null(attr) || !any(kept)) graph else set_edge_attr(graph, attr, ids, values[kept])
}

off_diagonal <- function(is_chosen, ends) {
  is_left <- is_chosen & ends[1L, ] != ends[2L, ]
  if (any(is_chosen) && !any(is_left)) {
    inform_once(
      "skipped_diagonal", "Nothing was assigned, as `g[i, j] <- value` leaves the diagonal out.",
      hint = "Write `g[i, j, loops = TRUE] <- value`."
    )
  }
  is_left
}

check_cell_values <- function(value, count, attr) {
  if (!length(value) %in% c(1L, count)) {
    stop_argument("`value` must have length 1 or %.0f, not %.0f.", count, length(value))
  }
  if (is.null(attr) && (anyNA(value) || !(is.logical(value) || is.numeric(value)))) {
    stop_argument(
      "`value` must be TRUE, FALSE, NULL or a number, not %s.", describe(value),
      hint = "Name an edge attribute with `attr` to store other values."
    )
  }
  if (is.null(attr) && !all(value %in% 0:1)) {
    warn_user(
      "The graph has no weights, so the value %s only tells that there is an edge.",
      show_values(unique(value[!value %in% 0:1])),
      hint = "To keep it, write `g[i, j, attr = \"weight\"] <- value`."
    )
  }
}
