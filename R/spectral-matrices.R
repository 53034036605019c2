#' The Laplacian and the transition matrix
#'
#' With `A` the adjacency matrix, in which an undirected loop counts twice, and `D` the diagonal
#' matrix of its row sums, the Laplacian is `D - A`. The stochastic matrix is the adjacency matrix
#' scaled so that each row that is not all zero sums to 1.
#'
#' @inheritParams eigen_centrality
#' @inheritParams as_adjacency_matrix
#' @param normalization Whether to divide the Laplacian by `D` from the `"left"` or the `"right"`,
#'   or by its square root from both sides (`"symmetric"`).
#' @param normalized An older argument: `TRUE` is `"left"` for a directed graph, and `"symmetric"`
#'   for an undirected one.
#' @param column.wise Whether columns sum to 1, rather than rows.
#' @return A square matrix.
#' @section Cost:
#' Linear in the size of the graph for a sparse matrix. A dense one takes eight bytes for each pair
#' of vertices.
#' @references Chung, F. R. K. (1997) *Spectral Graph Theory*. American Mathematical Society.
#' @family spectral functions
#' @examples
#' laplacian_matrix(make_ring(4), sparse = FALSE)
#' stochastic_matrix(make_star(3, mode = "undirected"))
#' @export
laplacian_matrix <- function(graph, weights = NULL, sparse = igraph_opt("sparsematrices"),
                             normalization = c("unnormalized", "symmetric", "left", "right"),
                             normalized) {
  g <- graph_parts(graph)
  normalization <- match_choice(normalization)
  if (!missing(normalized) && check_flag(normalized)) {
    normalization <- if (g$directed) "left" else "symmetric"
  }
  weights <- edge_strengths(g, weights)
  strengths <- rs_strength(g, "out", weights, TRUE)
  arcs <- arc_cells(g, weights)
  if (normalization %in% c("symmetric", "right")) check_no_dead_ends(g, arcs, strengths)
  own <- which(strengths > 0)
  cells <- Map(c, arcs, list(own, own, -strengths[own]))
  powers <- switch(normalization,
    unnormalized = c(0, 0), symmetric = c(0.5, 0.5), left = c(1, 0), right = c(0, 1)
  )
  scaling <- function(power, ids) if (power == 0) 1 else inverse_power(strengths, power)[ids]
  cells$value <- -cells$value * scaling(powers[[1L]], cells$row) *
    scaling(powers[[2L]], cells$column)
  square_matrix(g, cells, sparse)
}

check_no_dead_ends <- function(g, arcs, strengths) {
  dead_ends <- unique(arcs$column[arcs$value != 0 & strengths[arcs$column] == 0])
  if (length(dead_ends)) {
    stop_argument(
      "This normalization would divide by zero, as no edge leaves vertex %s.",
      show_values(endpoint_labels(g, dead_ends)),
      hint = "Use `normalization = \"left\"`."
    )
  }
}

#' @rdname laplacian_matrix
#' @export
stochastic_matrix <- function(graph, column.wise = FALSE, sparse = igraph_opt("sparsematrices"),
                              weights = NULL) {
  g <- graph_parts(graph)
  weights <- edge_strengths(g, weights)
  cells <- arc_cells(g, weights)
  totals <- rs_strength(g, if (check_flag(column.wise)) "in" else "out", weights, TRUE)
  lines <- if (column.wise) cells$column else cells$row
  cells$value <- cells$value * inverse_power(totals, 1)[lines]
  square_matrix(g, cells, sparse)
}

# The cells of the matrix that the core multiplies by: an undirected loop counts twice.
arc_cells <- function(g, weights) {
  values <- weights %||% rep(1, length(g$from))
  cells <- list(row = tail_ids(g), column = head_ids(g), value = values)
  if (g$directed) cells else Map(c, cells, cells[c(2L, 1L, 3L)])
}

arc_matrix <- function(g, weights, sparse) {
  cells_to_matrix(arc_cells(g, weights), c(g$n, g$n), NULL, sparse)
}

square_matrix <- function(g, cells, sparse) {
  name_by_vertices(cells_to_matrix(cells, c(g$n, g$n), NULL, sparse), g, NULL, NULL)
}

# `x^-power`, with zero where that would divide by zero.
inverse_power <- function(x, power) replace(x^-power, x == 0 & power > 0, 0)
