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

# A recipe for `make` with the arguments that the caller was given.
spec_of <- function(make) {
  frame <- parent.frame()
  formal <- names(formals(sys.function(sys.parent())))
  is_named <- formal != "..."
  dots <- if (!all(is_named)) eval(quote(list(...)), frame)
  new_spec(make, c(dots, given_arguments(formal[is_named], frame)))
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
atlas <- function(n) spec_of(graph_from_atlas)

#' @rdname make_
#' @export
bipartite_graph <- function(types, edges, directed = FALSE) spec_of(make_bipartite_graph)

#' @rdname make_
#' @export
chordal_ring <- function(n, w, directed = FALSE) spec_of(make_chordal_ring)

#' @rdname make_
#' @export
circulant <- function(n, shifts, directed = FALSE) spec_of(make_circulant)

#' @rdname make_
#' @export
de_bruijn_graph <- function(m, n) spec_of(make_de_bruijn_graph)

#' @rdname make_
#' @export
directed_graph <- function(...) spec_of(make_directed_graph)

#' @rdname make_
#' @export
undirected_graph <- function(...) spec_of(make_undirected_graph)

#' @rdname make_
#' @export
empty_graph <- function(n = 0, directed = TRUE) spec_of(make_empty_graph)

#' @rdname make_
#' @export
from_adjacency <- function(adjmatrix,
                           mode = c(
                             "directed", "undirected", "max", "min", "upper", "lower", "plus"
                           ),
                           weighted = NULL, diag = TRUE, add.colnames = NULL, add.rownames = NA) {
  spec_of(graph_from_adjacency_matrix)
}

#' @rdname make_
#' @export
from_data_frame <- function(...) spec_of(graph_from_data_frame)

#' @rdname make_
#' @export
from_edgelist <- function(...) spec_of(graph_from_edgelist)

#' @rdname make_
#' @export
from_prufer <- function(prufer) spec_of(make_from_prufer)

#' @rdname make_
#' @export
full_bipartite_graph <- function(n1, n2, directed = FALSE, mode = c("all", "out", "in")) {
  spec_of(make_full_bipartite_graph)
}

#' @rdname make_
#' @export
full_citation_graph <- function(n, directed = TRUE) spec_of(make_full_citation_graph)

#' @rdname make_
#' @export
full_graph <- function(n, directed = FALSE, loops = FALSE) spec_of(make_full_graph)

#' @rdname make_
#' @export
full_multipartite <- function(n, directed = FALSE, mode = c("all", "out", "in")) {
  spec_of(make_full_multipartite)
}

#' @rdname make_
#' @export
kautz_graph <- function(m, n) spec_of(make_kautz_graph)

#' @rdname make_
#' @export
lattice <- function(dimvector = NULL, length = NULL, dim = NULL, nei = 1, directed = FALSE,
                    mutual = FALSE, periodic = FALSE, circular = periodic) {
  spec_of(make_lattice)
}

#' @rdname make_
#' @export
line_graph <- function(graph) spec_of(make_line_graph)

#' @rdname make_
#' @export
ring <- function(n, directed = FALSE, mutual = FALSE, circular = TRUE) spec_of(make_ring)

#' @rdname make_
#' @export
star <- function(n, mode = c("in", "out", "mutual", "undirected"), center = 1) spec_of(make_star)

#' @rdname make_
#' @export
tree <- function(...) spec_of(make_tree)

#' @rdname make_
#' @export
turan <- function(n, r) spec_of(make_turan)

#' @rdname make_
#' @export
wheel <- function(n, ..., mode = c("in", "out", "mutual", "undirected"), center = 1) {
  spec_of(make_wheel)
}
