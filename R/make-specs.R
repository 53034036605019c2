#' Make a graph from a recipe
#'
#' `make_()` takes one constructor, such as `ring(10)`, and applies modifiers to the graph.
#' `graph_()` is the same. Each short constructor stands for the `make_*()` or `graph_from_*()`
#' function of that name, and takes its arguments.
#'
#' @param ... For `make_()`: a constructor, modifiers, and further arguments of the constructor.
#'   For `with_*_()`: named attributes. Otherwise, the arguments of the constructor.
#' @param n,n1,n2,m,r,w,shifts,types,edges,prufer,directed,mutual,circular,periodic,loops,mode
#'   See the full constructor.
#' @param center,dimvector,length,dim,nei,graph,adjmatrix,weighted,diag,add.colnames,add.rownames
#'   See the full constructor.
#' @return `make_()` returns a graph, and the others a part of a recipe.
#' @section Cost:
#' That of the constructor.
#' @examples
#' make_(ring(4), with_vertex_(color = "red"), with_edge_(weight = 2))
#' make_(cbind(c(1, 1, 2), c(2, 2, 2)), from_edgelist(), simplified())
#' @export
make_ <- function(...) {
  given <- list(...)
  is_spec <- vapply(given, inherits, NA, "edgewise_constructor")
  is_modifier <- vapply(given, inherits, NA, "edgewise_modifier")
  if (sum(is_spec) != 1L) {
    stop_argument("Give one constructor, such as `ring(10)`, not %d.", sum(is_spec))
  }
  spec <- given[[which(is_spec)]]
  arguments <- c(given[!is_spec & !is_modifier], spec$arguments)
  graph <- do.call(spec$make, arguments, quote = !identical(spec$make, graph_from_literal))
  Reduce(function(graph, modifier) modifier$apply(graph), given[is_modifier], graph)
}

new_spec <- function(make, arguments) {
  `oldClass<-`(list(make = make, arguments = arguments), "edgewise_constructor")
}

new_modifier <- function(apply) `oldClass<-`(list(apply = apply), "edgewise_modifier")

#' @rdname make_
#' @export
with_vertex_ <- function(...) {
  attrs <- list(...)
  new_modifier(function(graph) set_item_attrs(graph, "vertex", attrs, V(graph)))
}

#' @rdname make_
#' @export
with_edge_ <- function(...) {
  attrs <- list(...)
  new_modifier(function(graph) set_item_attrs(graph, "edge", attrs, E(graph)))
}

#' @rdname make_
#' @export
with_graph_ <- function(...) {
  attrs <- list(...)
  new_modifier(function(graph) `graph.attributes<-`(graph, c(graph_attr(graph), attrs)))
}

#' @rdname make_
#' @export
without_attr <- function() new_modifier(function(graph) new_graph(graph_parts(graph)))

#' @rdname make_
#' @export
without_loops <- function() new_modifier(function(graph) simplify(graph, remove.multiple = FALSE))

#' @rdname make_
#' @export
without_multiples <- function() new_modifier(function(graph) simplify(graph, remove.loops = FALSE))

#' @rdname make_
#' @export
simplified <- function() new_modifier(simplify)

#' @rdname make_
#' @export
from_literal <- function(...) new_spec(graph_from_literal, eval(substitute(alist(...))))

#' @rdname make_
#' @export
atlas <- function(n) new_spec(graph_from_atlas, supplied(n))

#' @rdname make_
#' @export
bipartite_graph <- function(types, edges, directed = FALSE) {
  new_spec(make_bipartite_graph, supplied(types, edges, directed))
}

#' @rdname make_
#' @export
chordal_ring <- function(n, w, directed = FALSE) {
  new_spec(make_chordal_ring, supplied(n, w, directed))
}

#' @rdname make_
#' @export
circulant <- function(n, shifts, directed = FALSE) {
  new_spec(make_circulant, supplied(n, shifts, directed))
}

#' @rdname make_
#' @export
de_bruijn_graph <- function(m, n) new_spec(make_de_bruijn_graph, supplied(m, n))

#' @rdname make_
#' @export
directed_graph <- function(...) new_spec(make_directed_graph, list(...))

#' @rdname make_
#' @export
undirected_graph <- function(...) new_spec(make_undirected_graph, list(...))

#' @rdname make_
#' @export
empty_graph <- function(n = 0, directed = TRUE) new_spec(make_empty_graph, supplied(n, directed))

#' @rdname make_
#' @export
from_adjacency <- function(adjmatrix,
                           mode = c(
                             "directed", "undirected", "max", "min", "upper", "lower", "plus"
                           ),
                           weighted = NULL, diag = TRUE, add.colnames = NULL, add.rownames = NA) {
  new_spec(graph_from_adjacency_matrix, supplied(
    adjmatrix, mode, weighted, diag, add.colnames, add.rownames
  ))
}

#' @rdname make_
#' @export
from_data_frame <- function(...) new_spec(graph_from_data_frame, list(...))

#' @rdname make_
#' @export
from_edgelist <- function(...) new_spec(graph_from_edgelist, list(...))

#' @rdname make_
#' @export
from_prufer <- function(prufer) new_spec(make_from_prufer, supplied(prufer))

#' @rdname make_
#' @export
full_bipartite_graph <- function(n1, n2, directed = FALSE, mode = c("all", "out", "in")) {
  new_spec(make_full_bipartite_graph, supplied(n1, n2, directed, mode))
}

#' @rdname make_
#' @export
full_citation_graph <- function(n, directed = TRUE) {
  new_spec(make_full_citation_graph, supplied(n, directed))
}

#' @rdname make_
#' @export
full_graph <- function(n, directed = FALSE, loops = FALSE) {
  new_spec(make_full_graph, supplied(n, directed, loops))
}

#' @rdname make_
#' @export
full_multipartite <- function(n, directed = FALSE, mode = c("all", "out", "in")) {
  new_spec(make_full_multipartite, supplied(n, directed, mode))
}

#' @rdname make_
#' @export
kautz_graph <- function(m, n) new_spec(make_kautz_graph, supplied(m, n))

#' @rdname make_
#' @export
lattice <- function(dimvector = NULL, length = NULL, dim = NULL, nei = 1, directed = FALSE,
                    mutual = FALSE, periodic = FALSE, circular = periodic) {
  new_spec(make_lattice, supplied(
    dimvector, length, dim, nei, directed, mutual, periodic, circular
  ))
}

#' @rdname make_
#' @export
line_graph <- function(graph) new_spec(make_line_graph, supplied(graph))

#' @rdname make_
#' @export
ring <- function(n, directed = FALSE, mutual = FALSE, circular = TRUE) {
  new_spec(make_ring, supplied(n, directed, mutual, circular))
}

#' @rdname make_
#' @export
star <- function(n, mode = c("in", "out", "mutual", "undirected"), center = 1) {
  new_spec(make_star, supplied(n, mode, center))
}

#' @rdname make_
#' @export
tree <- function(...) new_spec(make_tree, list(...))

#' @rdname make_
#' @export
turan <- function(n, r) new_spec(make_turan, supplied(n, r))

#' @rdname make_
#' @export
wheel <- function(n, ..., mode = c("in", "out", "mutual", "undirected"), center = 1) {
  new_spec(make_wheel, c(list(...), supplied(n, mode, center)))
}
