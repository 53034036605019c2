#' Canonical forms and automorphisms
#'
#' `canonical_permutation()` renumbers a graph so that all graphs that are isomorphic to it become
#' the same. An automorphism is a renumbering that leaves a graph as it is. Directions, loops and
#' parallel edges count. Weights are ignored.
#'
#' The graph is taken apart as far as its structure allows, and each piece searched by refinement
#' and individualisation, pruned by the automorphisms that turn up (McKay 1981; Junttila and Kaski
#' 2007). The canonical form is not igraph's; compare only forms that were made with the same `sh`.
#'
#' @param graph A graph.
#' @param colors A value of any type for each vertex; only vertices with equal ones are mapped to
#'   each other. If it is left out, the `color` attribute is used; `NULL` uses none.
#' @param sh Which class of like vertices to branch on, among the first 32: the first (`f`), the
#'   smallest (`s`) or the largest (`l`); with `m`, of those that are partly joined to most others.
#' @param details Whether to return `info` beside the `generators`.
#' @return
#' * `count_automorphisms()`: a list whose `group_size` is their exact number, as a string. Its
#'   other entries count the search's nodes, leaves, dead ends and better leaves, and its depth.
#' * `canonical_permutation()`: a list of the `labeling`, for [permute()], and that `info`.
#' * `automorphism_group()`: a list of automorphisms of which all others are products.
#' @section Cost:
#' That of [isomorphic()]: exponential at worst, and nearly linear on real networks. Each generator
#' of `automorphism_group()` lists every vertex, and there can be nearly one for each vertex.
#' @references McKay, B. D. (1981) Practical graph isomorphism. *Congressus Numerantium* 30, 45-87.
#'
#'   Junttila, T. and Kaski, P. (2007) Engineering an efficient canonical labeling tool for large
#'   and sparse graphs. *Proceedings of ALENEX*, 135-149.
#' @family motifs and isomorphism
#' @examples
#' count_automorphisms(make_graph("Petersen"))$group_size
#' g <- make_graph("Bull")
#' automorphism_group(g)
#' permute(g, canonical_permutation(g)$labeling)
#' @export
canonical_permutation <- function(graph, colors = NULL,
                                  sh = c("fm", "f", "fs", "fl", "flm", "fsm")) {
  graph <- colored_graph(graph_parts(graph), supplied(colors))
  rs_symmetry(graph, match_choice(sh), FALSE)[c("labeling", "info")]
}

#' @rdname canonical_permutation
#' @export
count_automorphisms <- function(graph, colors = NULL, sh = c("fm", "f", "fs", "fl", "flm", "fsm")) {
  rs_symmetry(colored_graph(graph_parts(graph), supplied(colors)), match_choice(sh), FALSE)$info
}

#' @rdname canonical_permutation
#' @export
automorphism_group <- function(graph, colors = NULL, sh = c("fm", "f", "fs", "fl", "flm", "fsm"),
                               details = FALSE) {
  g <- graph_parts(graph)
  check_flag(details)
  found <- rs_symmetry(colored_graph(g, supplied(colors)), match_choice(sh), TRUE)
  generators <- sequence_results(g, "vertex", found$generators)
  if (details) list(generators = generators, info = found$info) else generators
}

heuristics <- c("fm", "f", "fs", "fl", "flm", "fsm")
