#' Graphs to and from edge lists
#'
#' An edge list holds the structure alone. For weights and other attributes, see
#' [graph_from_data_frame()].
#'
#' @param el A matrix of two columns, with a row per edge. Numbers are vertex ids, and text is
#'   vertex names.
#' @param directed Whether the graph is directed.
#' @param graph A graph.
#' @param names Whether to give vertex names, if there are any, rather than ids.
#' @return A graph, or a matrix of two columns.
#' @section Cost:
#' Linear in the number of edges.
#' @family conversions
#' @examples
#' g <- graph_from_edgelist(rbind(c("a", "b"), c("b", "c")))
#' as_edgelist(g, names = FALSE)
#' @export
graph_from_edgelist <- function(el, directed = TRUE) {
  if (!is.matrix(el) || ncol(el) != 2L) {
    stop_argument(
      "`el` must be a matrix with two columns, not %s.", describe(el),
      hint = if (is.data.frame(el)) "Use `graph_from_data_frame()` for a data frame."
    )
  }
  if (nrow(el) == 0L) {
    return(make_empty_graph(0, directed))
  }
  if (is.character(el)) {
    return(graph_of_named_pairs(t(el), NULL, check_flag(directed)))
  }
  topology <- topology_of_ids(el, TRUE, check_flag(directed), "el")
  note_unused_ids(topology)
  new_graph(topology)
}

#' @rdname graph_from_edgelist
#' @export
as_edgelist <- function(graph, names = TRUE) endpoint_matrix(graph_parts(graph), NULL, names)

endpoint_matrix <- function(g, edges, names) {
  ids <- c(tail_ids(g, edges), head_ids(g, edges))
  matrix(if (check_flag(names)) endpoint_labels(g, ids) else as.double(ids), ncol = 2L)
}

#' Graphs to and from adjacency lists
#'
#' An adjacency list holds the structure alone, without weights.
#'
#' @param graph A graph.
#' @param mode Whether a vertex's list holds its `"out"` edges, its `"in"` edges, or `"all"`.
#'   For `graph_from_adj_list()`, `"all"` makes an undirected graph.
#' @param loops How often an undirected loop is listed. A directed loop is listed at most once.
#' @param multiple Whether a neighbour is listed once for each edge that leads to it.
#' @param adjlist A list with a vector of ids for each vertex.
#' @param duplicate Whether each undirected edge is listed from both of its ends.
#' @return A list with a vertex or edge sequence for each vertex, or a graph.
#' @section Cost:
#' Linear in the size of the graph.
#' @family conversions
#' @examples
#' lists <- as_adj_list(make_ring(4))
#' lists[[1]]
#' graph_from_adj_list(lists, mode = "all")
#' @export
as_adj_list <- function(graph, mode = c("all", "out", "in", "total"),
                        loops = c("twice", "once", "ignore"), multiple = TRUE) {
  listing <- if (check_flag(multiple)) "neighbors" else "distinct"
  lists_for_all_vertices(graph_parts(graph), match_choice(mode), match_choice(loops), listing)
}

#' @rdname as_adj_list
#' @export
as_adj_edge_list <- function(graph, mode = c("all", "out", "in", "total"),
                             loops = c("twice", "once", "ignore")) {
  lists_for_all_vertices(graph_parts(graph), match_choice(mode), match_choice(loops), "edges")
}

lists_for_all_vertices <- function(g, mode, loops, listing) {
  incidence_lists(g, NULL, mode, if (g$directed && loops == "twice") "once" else loops, listing)
}

#' @rdname as_adj_list
#' @export
graph_from_adj_list <- function(adjlist, mode = c("out", "in", "all", "total"), duplicate = TRUE) {
  mode <- match_choice(mode)
  if (!is.list(adjlist)) {
    stop_argument("`adjlist` must be a list, not %s.", describe(adjlist))
  }
  listed <- unlist(adjlist, use.names = FALSE)
  to <- as.integer(check_whole_numbers(listed, 1, .Machine$integer.max - 1, "adjlist"))
  from <- rep(seq_along(adjlist), lengths(adjlist))
  directed <- mode %in% c("out", "in")
  kept <- if (!directed && check_flag(duplicate)) first_of_duplicates(from, to) else seq_along(to)
  ends <- list(from[kept], to[kept])[if (mode == "in") 2:1 else 1:2]
  new_graph(rs_topology(max(length(adjlist), to), directed, ends[[1L]], ends[[2L]]))
}

# Which entries to keep when every edge is listed twice.
first_of_duplicates <- function(from, to) {
  is_loop <- from == to
  kept <- from < to | (is_loop & cumsum(is_loop) %% 2L == 1L)
  sorted_pairs <- function(low, high) cbind(low, high)[order(low, high), ]
  if (!identical(sorted_pairs(from[kept], to[kept]), sorted_pairs(to[!kept], from[!kept]))) {
    stop_argument(
      "`adjlist` does not list every edge from both of its ends.",
      hint = "Set `duplicate = FALSE` if each edge is listed once."
    )
  }
  kept
}

#' @export
as.list.edgewise_graph <- function(x, ...) lapply(seq_len(vcount(x)), function(id) x[[id]])
