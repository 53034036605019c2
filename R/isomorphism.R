#' Isomorphic graphs
#'
#' Two graphs are isomorphic if one is the other with its vertices renumbered. Directions, loops and
#' the number of parallel edges count. Weights count only if they are given as the colours of edges.
#'
#' All methods give the same answers. `method = "vf2"` runs VF2 (Cordella and others 2004). With any
#' other, or with none given, the graphs' [canonical forms][canonical_permutation()] are compared,
#' which is much faster on large or symmetric graphs.
#'
#' `simplify_and_colorize()` turns loops and parallel edges into colours. Nothing here needs that.
#'
#' @param graph1,graph2,graph Graphs, both directed or both not.
#' @param method See above. It also decides whether `color` attributes count: with `"vf2"` those of
#'   vertices and edges do, with `"bliss"` those of vertices, and otherwise none.
#' @param ... `vertex.color1`, `vertex.color2`, `edge.color1` and `edge.color2`: values of any type
#'   that must be equal where they are mapped to each other, or `NULL` to ignore the attribute. The
#'   first two may be called `colors1` and `colors2`. And `sh`, as for [canonical_permutation()].
#' @param callback A function to call with each mapping and its inverse, instead of returning
#'   them. It stops the search by returning `TRUE`.
#' @inheritParams cliques
#' @return `TRUE` or `FALSE`; a number; or from `isomorphisms()` a list of vertex sequences of
#'   `graph2`, each with the images of the vertices of `graph1`. `simplify_and_colorize()` returns
#'   a simple graph in which `color` counts each vertex's loops and each edge's copies.
#' @section Cost:
#' Exponential for graphs built to defeat the method, but real networks with millions of edges, and
#' strongly regular graphs of some 500 vertices, are practical. Mappings are counted without being
#' listed. VF2 visits every mapping, and can take factorial time on a symmetric graph.
#' @references Cordella, L. P., Foggia, P., Sansone, C. and Vento, M. (2004) A (sub)graph
#'   isomorphism algorithm for matching large graphs. *IEEE Transactions on Pattern Analysis and
#'   Machine Intelligence* 26, 1367-1372.
#'
#'   McKay, B. D. (1981) Practical graph isomorphism. *Congressus Numerantium* 30, 45-87.
#'
#'   Junttila, T. and Kaski, P. (2007) Engineering an efficient canonical labeling tool for large
#'   and sparse graphs. *Proceedings of ALENEX*, 135-149.
#' @family motifs and isomorphism
#' @examples
#' star <- make_star(4, "undirected")
#' isomorphic(star, make_full_bipartite_graph(3, 1))
#' count_isomorphisms(star, star)
#' isomorphisms(star, star, vertex.color1 = c(1, 1, 1, 2), vertex.color2 = c(1, 2, 1, 1))
#' @export
isomorphic <- function(graph1, graph2, method = c("auto", "direct", "vf2", "bliss"), ...) {
  method <- match_choice(method)
  request <- isomorphism_request(graph1, graph2, method, list(...))
  if (method == "vf2") {
    return(length(vf2_isomorphisms(request, 1)) > 0L)
  }
  !is.null(find_isomorphism(request, FALSE)$images)
}

#' @rdname isomorphic
#' @export
is_isomorphic_to <- isomorphic

#' @rdname isomorphic
#' @export
count_isomorphisms <- function(graph1, graph2, method = "vf2", ...) {
  request <- isomorphism_request(graph1, graph2, match_choice(method), list(...))
  if (!missing(method)) {
    return(vf2_isomorphisms(request, NULL))
  }
  found <- find_isomorphism(request, TRUE)
  if (is.null(found$images)) 0 else as.double(found$info1$group_size)
}

#' @rdname isomorphic
#' @export
isomorphisms <- function(graph1, graph2, method = "vf2", ..., callback = NULL, max_results = Inf) {
  request <- isomorphism_request(graph1, graph2, match_choice(method), list(...))
  is_vf2 <- !missing(method)
  find <- function(limit) {
    if (is_vf2) return(vf2_isomorphisms(request, limit))
    if (!request$may_match) return(list())
    rs_isomorphisms(request$first, request$second, request$sh, limit)
  }
  listed_mappings(request$second$g, find, max_results, optional_callback(callback, parent.frame()))
}

#' @rdname isomorphic
#' @export
simplify_and_colorize <- function(graph) {
  g <- graph_parts(graph)
  merged <- rs_simplify(g, FALSE)
  new_graph(
    merged$topology, NULL, list(color = as.double(tabulate(tail_ids(g)[g$from == g$to], g$n))),
    list(color = as.double(tabulate(merged$targets, length(merged$topology$from))))
  )
}

isomorphism_request <- function(graph1, graph2, method, given) {
  first <- graph_parts(graph1)
  second <- graph_parts(graph2)
  if (first$directed != second$directed) {
    stop_argument("A directed graph cannot be compared with an undirected one.")
  }
  check_options(given, c(color_arguments, "colors1", "colors2", "sh"))
  if (length(given)) names(given) <- sub("^colors", "vertex.color", names(given))
  by_default <- switch(method, vf2 = c("vertex", "edge"), bliss = "vertex")
  pair <- colored_pair(first, second, given, by_default)
  list(
    first = pair[[1L]], second = pair[[2L]], sh = match_choice(given[["sh"]], heuristics, "sh"),
    may_match = first$n == second$n && length(first$from) == length(second$from)
  )
}

find_isomorphism <- function(request, with_info) {
  if (request$may_match) rs_isomorphism(request$first, request$second, request$sh, with_info)
}

# So many mappings, or with no `limit` their number. Between graphs of one size, an isomorphism is
# an induced subgraph isomorphism.
vf2_isomorphisms <- function(request, limit) {
  if (!request$may_match) {
    return(if (is.null(limit)) 0 else list())
  }
  rs_embeddings(limit = limit, list(
    pattern = request$first, target = request$second, method = "vf2", induced = TRUE, seconds = Inf
  ))
}

listed_mappings <- function(target, find, max_results, callback) {
  with_inverse <- function(images) {
    callback(images, as.integer(inverse_mapping(plain_ids(images), target$n)))
  }
  vertex_sets(target, find, max_results, "mappings", if (!is.null(callback)) with_inverse)
}

# Zero for the vertices that nothing is mapped to.
inverse_mapping <- function(images, count) replace(numeric(count), images, seq_along(images))
