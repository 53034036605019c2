#' Isomorphism by the name of a method
#'
#' The `vf2` functions run VF2, the `lad` function runs LAD, and the `bliss` function compares
#' [canonical forms][canonical_permutation()] that our own search finds in the manner of bliss. Some
#' also return a mapping. [isomorphic()] and [subgraph_isomorphic()] are usually faster. Weights are
#' ignored.
#'
#' @param graph1,graph2 Graphs. For subgraphs, `graph1` is the target and `graph2` the pattern.
#' @param vertex.color1,vertex.color2,edge.color1,edge.color2,colors1,colors2 Values that must be
#'   equal where they are mapped to each other. If they are left out, the `color` attributes are
#'   used; `NULL` uses none.
#' @inheritParams canonical_permutation
#' @param pattern,target,domains,induced,time.limit As for [subgraph_isomorphic()].
#' @param map,all.maps Whether to return one mapping, and all.
#' @return A number, or a list of mappings; or a list whose `iso` tells whether there is one.
#'   `map12` then has the image of each vertex of `graph1`, or zero, and `map21` the reverse.
#' @section Cost:
#' That of those two functions.
#' @references Cordella, L. P., Foggia, P., Sansone, C. and Vento, M. (2004) A (sub)graph
#'   isomorphism algorithm for matching large graphs. *IEEE Transactions on Pattern Analysis and
#'   Machine Intelligence* 26, 1367-1372.
#'
#'   Junttila, T. and Kaski, P. (2007) Engineering an efficient canonical labeling tool for large
#'   and sparse graphs. *Proceedings of ALENEX*, 135-149.
#'
#'   Solnon, C. (2010) AllDifferent-based filtering for subgraph isomorphism. *Artificial
#'   Intelligence* 174, 850-864.
#' @keywords internal
#' @examples
#' graph.subisomorphic.vf2(make_graph("House"), make_ring(3))
#' @export
graph.isomorphic.vf2 <- function(graph1, graph2, vertex.color1 = NULL, vertex.color2 = NULL,
                                 edge.color1 = NULL, edge.color2 = NULL) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  request <- isomorphism_request(graph1, graph2, "vf2", colors)
  found <- vf2_isomorphisms(request, 1)
  mapping_result(if (length(found)) found[[1L]], request$second$g$n)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.isomorphic.bliss <- function(graph1, graph2, colors1 = NULL, colors2 = NULL,
                                   sh = c("fm", "f", "fs", "fl", "flm", "fsm")) {
  request <- isomorphism_request(graph1, graph2, "bliss", supplied(colors1, colors2, sh))
  # Each graph's `info` is wanted even if their sizes differ.
  found <- rs_isomorphism(request$first, request$second, request$sh, TRUE)
  c(mapping_result(found$images, request$second$g$n), found[c("info1", "info2")])
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.count.isomorphisms.vf2 <- function(graph1, graph2, vertex.color1 = NULL, vertex.color2 = NULL,
                                         edge.color1 = NULL, edge.color2 = NULL) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  rlang::exec(count_isomorphisms, graph1, graph2, "vf2", !!!colors)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.get.isomorphisms.vf2 <- function(graph1, graph2, vertex.color1, vertex.color2, edge.color1,
                                       edge.color2) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  rlang::exec(isomorphisms, graph1, graph2, "vf2", !!!colors)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.subisomorphic.vf2 <- function(graph1, graph2, vertex.color1 = NULL, vertex.color2 = NULL,
                                    edge.color1 = NULL, edge.color2 = NULL) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  request <- embedding_request(graph2, graph1, "vf2", colors)
  found <- rs_embeddings(request, 1)
  result <- mapping_result(if (length(found)) found[[1L]], request$target$g$n)
  list(iso = result$iso, map12 = result$map21, map21 = result$map12)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.count.subisomorphisms.vf2 <- function(graph1, graph2, vertex.color1 = NULL,
                                            vertex.color2 = NULL, edge.color1 = NULL,
                                            edge.color2 = NULL) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  rlang::exec(count_subgraph_isomorphisms, graph2, graph1, "vf2", !!!colors)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.get.subisomorphisms.vf2 <- function(graph1, graph2, vertex.color1, vertex.color2, edge.color1,
                                          edge.color2) {
  colors <- supplied(vertex.color1, vertex.color2, edge.color1, edge.color2)
  rlang::exec(subgraph_isomorphisms, graph2, graph1, "vf2", !!!colors)
}

#' @rdname graph.isomorphic.vf2
#' @export
graph.subisomorphic.lad <- function(pattern, target, domains = NULL, induced = FALSE, map = TRUE,
                                    all.maps = FALSE, time.limit = Inf) {
  given <- list(domains = domains, induced = induced, time.limit = time.limit)
  request <- embedding_request(pattern, target, "lad", given)
  found <- rs_embeddings(request, if (check_flag(all.maps)) Inf else 1)
  first <- as.integer(unlist(utils::head(found, 1L)))
  list(
    iso = length(found) > 0L,
    map = if (check_flag(map)) name_by_vertex(as.double(first), request$target$g, first),
    maps = if (all.maps) sequence_results(request$target$g, "vertex", found)
  )
}

mapping_result <- function(images, count) {
  inverse <- if (is.null(images)) numeric() else inverse_mapping(images, count)
  list(iso = !is.null(images), map12 = as.double(images), map21 = inverse)
}
