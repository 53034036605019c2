#' Stack graphs as the layers of one
#'
#' Puts several graphs on one set of vertices and keeps every edge of each, with a column that tells
#' its layer. Unlike [union()], it merges no edges and splits no edge attribute.
#'
#' A vertex attribute on which the graphs agree is kept once. One on which they differ is kept from
#' each, as `age_1`, `age_2` and so on.
#'
#' @param ... Graphs, or one list of graphs. Their names label the layers; without names the layers
#'   are numbered.
#' @param layer The name of the new edge attribute.
#' @inheritParams union
#' @return A graph, with the edges of the first graph first.
#' @section Cost:
#' Linear in the size of the graphs.
#' @examples
#' friends <- graph_from_literal(ann - bo - cy)
#' colleagues <- graph_from_literal(ann - bo, cy - dee)
#' as_data_frame(stack_graphs(friend = friends, colleague = colleagues))
#' @export
stack_graphs <- function(..., layer = "layer", byname = "auto") {
  graphs <- operand_graphs(...)
  if (length(graphs) == 0L) stop_argument("Give at least one graph to stack.")
  edge_counts <- vapply(graphs, count_of, 0L, "edge")
  edge_attrs <- stack_rows(lapply(graphs, `[[`, "edge_attrs"), edge_counts)
  if (check_string(layer) %in% names(edge_attrs)) {
    stop_argument(
      "The edges already have an attribute %s.", show_values(layer),
      hint = "Give the new one another name with `layer`."
    )
  }
  edge_attrs[[layer]] <- rep(layer_labels(list(...), length(graphs)), edge_counts)

  common <- common_vertices(graphs, byname, keep_all = TRUE)
  ends <- function(ids_of) {
    unlist(Map(function(g, own) match(ids_of(g), own), graphs, common$origins))
  }
  topology <- rs_topology(common$count, graphs[[1L]]$directed, ends(tail_ids), ends(head_ids))
  graph_attrs <- suffix_clashes(lapply(graphs, `[[`, "graph_attrs"))
  vertex_attrs <- common_attrs(common, first_if_constant_rules(common))
  new_graph(topology, graph_attrs, vertex_attrs, edge_attrs)
}

layer_labels <- function(given, count) {
  labels <- names(do.call(c, lapply(given, function(x) if (is_igraph(x)) list(x) else x)))
  if (is.null(labels)) seq_len(count) else ifelse(nzchar(labels), labels, seq_len(count))
}

# The rule "first" for each vertex attribute that has one value for each vertex.
first_if_constant_rules <- function(common) {
  is_agreed <- function(name) {
    stacked <- stacked_values(common$attrs, common$origins, name)
    identical(stacked$values, take(stacked$values, match(stacked$targets, stacked$targets)))
  }
  agreed <- Filter(is_agreed, unique(unlist(lapply(common$attrs, names))))
  sapply(agreed, function(name) "first", simplify = FALSE)
}
