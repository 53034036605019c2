#' Renumber or merge vertices
#'
#' `permute()` gives the vertices new ids, and `contract()` merges those that get the same one.
#'
#' @param graph A graph.
#' @param permutation,mapping The new id of each vertex. With `contract()`, vertices that get
#'   the same id become one and keep all their edges, so loops and parallel edges may arise.
#' @param vertex.attr.comb What becomes of the attributes; see [attribute-combination].
#' @return A graph.
#' @section Cost:
#' Linear in the size of the graph.
#' @examples
#' g <- graph_from_literal(a - b - c - d)
#' permute(g, 4:1)
#' simplify(contract(g, c(1, 1, 2, 2), vertex.attr.comb = toString))
#' @export
permute <- function(graph, permutation) {
  g <- graph_parts(graph)
  new_ids <- check_permutation(g, permutation)
  as_subgraph(g, `[<-`(new_ids, new_ids, seq_len(g$n)), rs_relabel(g, new_ids, g$n))
}

check_permutation <- function(g, ids, name = deparse(substitute(ids))) {
  values <- new_vertex_ids(g, ids, g$n, name)
  if (anyDuplicated(values)) {
    stop_argument("`%s` holds %d more than once.", name, values[[anyDuplicated(values)]])
  }
  values
}

#' @rdname permute
#' @export
contract <- function(graph, mapping, vertex.attr.comb = igraph_opt("vertex.attr.comb")) {
  g <- graph_parts(graph)
  new_ids <- new_vertex_ids(g, mapping, .Machine$integer.max - 1)
  n <- max(new_ids, 0L)
  attrs <- combine_rows(g$vertex_attrs, new_ids, n, vertex.attr.comb)
  is_empty <- tabulate(new_ids, n) == 0L
  # As in igraph, the text of a vertex that merges none is empty, which takes a list.
  if (any(is_empty)) {
    is_text <- vapply(attrs, function(column) is.character(column) && !is.object(column), NA)
    attrs[is_text] <- lapply(attrs[is_text], \(x) replace(as.list(x), is_empty, list(character())))
  }
  with_topology(g, rs_relabel(g, new_ids, n)$topology, vertex_attrs = attrs)
}

new_vertex_ids <- function(g, ids, max, name = deparse(substitute(ids))) {
  force(name)
  ids <- in_vertex_order(g, ids)
  values <- check_numbers(if (is.factor(ids)) as.integer(ids) else ids, g$n, "vertex", name)
  as.integer(check_whole_numbers(values, 1, max, name))
}
