#' Convert another package's network to a graph
#'
#' Attributes come along, with their classes. Only the classes of the package graph need their
#' package to be installed. For the way back, see [as.igraph()].
#'
#' | `x` | The graph |
#' | --- | --- |
#' | `igraph`, `tbl_graph` | The same graph. |
#' | `network` | `vertex.names` become `name`, two modes `type`. Missing ties have `na` set. |
#' | `networkDynamic` | Likewise, with an edge for each spell, and the spells of vertices. |
#' | `graphNEL`, `graphAM`, `graphBAM` | That of [graph_from_graphnel()]. |
#' | `phylo` | Arcs from the root down, in ape's numbering, with `label` and branch `weight`. |
#' | `hclust`, `dendrogram` | Likewise, with the leaves first, and `height`. |
#' | A model of [fit_hrg()] | Its tree, with `prob`. |
#' | `PAFit_net` | Like one from [graph_from_file()], with `fitness` and `PA`. |
#' | A data frame | That of [graph_from_data_frame()], between `from` and `to` if it has those. |
#' | A list of `vertices` (or `nodes`) and `edges` | Likewise. |
#' | A matrix, dense or sparse | See `type`. |
#'
#' @param x An object from the table.
#' @param ... For a data frame, further arguments of [graph_from_data_frame()]; for a `graphNEL`,
#'   those of [graph_from_graphnel()]. Otherwise it must be empty.
#' @param type What the matrix is. By default a square one of numbers is an `"adjacency"` matrix,
#'   whose columns are matched to its rows by name, unless those name different things.
#'   Text, or two columns of whole numbers above zero, is an `"edgelist"`. Any other is a
#'   `"biadjacency"` matrix. Cells become weights unless all are 0 or 1.
#' @param directed Whether the graph is directed. By default an edge list is, and so is an adjacency
#'   matrix that is not symmetric.
#' @return A graph.
#' @section Cost:
#' Linear in the size of `x`.
#' @family conversions
#' @examples
#' as_edgewise(data.frame(from = c("a", "b"), to = c("b", "c")), directed = FALSE)
#' as_edgewise(matrix(c(0, 2, 2, 0), 2))
#' as_edgewise(hclust(dist(c(a = 1, b = 2, c = 5))))
#' @export
as_edgewise <- function(x, ...) UseMethod("as_edgewise")

#' @export
as_edgewise.default <- function(x, ...) {
  if (!is_igraph(x)) stop_argument("Cannot make a graph of %s.", describe(x))
  check_dots_empty(...)
  as_graph(graph_parts(x))
}

#' @export
as_edgewise.data.frame <- function(x, directed = TRUE, vertices = NULL, ...) {
  check_dots_empty(...)
  graph_from_data_frame(endpoints_first(x), directed, vertices)
}

endpoints_first <- function(edges) {
  places <- endpoint_columns(names(edges))
  if (is.null(places)) {
    return(edges)
  }
  columns <- as.list(edges)
  new_data_frame(c(columns[places], columns[-places]), nrow(edges))
}

#' @export
as_edgewise.list <- function(x, directed = TRUE, ...) {
  check_dots_empty(...)
  vertices <- x[["vertices"]] %||% x[["nodes"]]
  if (!is.data.frame(vertices) || !is.data.frame(x[["edges"]])) {
    stop_argument("A list must hold the data frames `vertices` and `edges` to become a graph.")
  }
  x[["edges"]] <- endpoints_first(x[["edges"]])
  # The edges of a graph without names give positions, as those of a tbl_graph always do.
  ends <- unlist(x[["edges"]][seq_len(min(length(x[["edges"]]), 2L))], use.names = FALSE)
  if (is.numeric(ends) && all(ends %in% seq_len(nrow(vertices))) && !lists_ids(vertices, ends)) {
    edges <- check_table(x[["edges"]], 2L, "edges")
    topology <- rs_topology(
      nrow(vertices), check_flag(directed), as.integer(edges[[1L]]), as.integer(edges[[2L]])
    )
    return(new_graph(topology, NULL, lapply(vertices, own_copy), lapply(edges[-(1:2)], own_copy)))
  }
  graph_from_data_frame(x[["edges"]], directed, vertices)
}

lists_ids <- function(vertices, ends) {
  any(names(vertices)[1L] %in% c("id", "name")) && all(ends %in% vertices[[1L]])
}

#' @rdname as_edgewise
#' @export
as_edgewise.matrix <- function(x, ..., type = NULL, directed = NULL) {
  check_dots_empty(...)
  type <- match_choice(type %||% matrix_type(x), c("adjacency", "edgelist", "biadjacency"), "type")
  if (!is.null(directed)) check_flag(directed)
  if (type == "edgelist") {
    return(graph_from_edgelist(as.matrix(x), directed %||% TRUE))
  }
  x <- check_matrix(x)
  weighted <- if (!all(matrix_cells(x, allow_na = TRUE)$value %in% 0:1)) TRUE
  if (type == "biadjacency") {
    if (any(rownames(x) %in% colnames(x))) {
      inform_once(
        "shared_mode_names", "Rows and columns became two modes, though some names are in both.",
        hint = "If they are one set of vertices, give both the same levels before `table()`."
      )
    }
    return(graph_from_biadjacency_matrix(x, directed %||% FALSE, "out", weighted = weighted))
  }
  places <- if (nrow(x) == ncol(x)) column_places(x)
  if (length(places) > 0L && !anyNA(places) && !anyDuplicated(places)) {
    x <- `colnames<-`(x[, places, drop = FALSE], rownames(x))
  }
  is_directed <- directed %||% (nrow(x) != ncol(x) || !is_symmetric(matrix_cells(x, TRUE)))
  graph_from_adjacency_matrix(x, if (is_directed) "directed" else "undirected", weighted)
}

#' @export
as_edgewise.Matrix <- as_edgewise.matrix

#' @export
as_edgewise.table <- as_edgewise.matrix

matrix_type <- function(x) {
  if (length(dim(x)) != 2L) stop_argument("A table must have two dimensions to become a graph.")
  if (is.character(x)) {
    "edgelist"
  } else if (nrow(x) == ncol(x)) {
    if (compare_sides(x) == "different") "biadjacency" else "adjacency"
  } else if (!is.object(x) && is.numeric(x) && ncol(x) == 2L && all(x %in% pmax(trunc(x), 1))) {
    "edgelist"
  } else {
    "biadjacency"
  }
}
