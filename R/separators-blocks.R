#' Cohesive blocks
#'
#' A set of vertices has cohesion `k` if it takes the removal of `k` of them to part the rest. A
#' block is a set that no larger one matches in cohesion. Blocks nest within the whole graph, and
#' may overlap (Moody and White 2003). Directions, loops and parallel edges are ignored. Weights are
#' ignored.
#'
#' Every such set is found, and found whole. igraph's blocks can be smaller; in the karate club it
#' leaves vertex 20 out of a block of cohesion 3 that has three of its neighbours.
#'
#' @param graph,y The graph.
#' @param labels Whether to keep the vertices' names in the result.
#' @param blocks,x The result of `cohesive_blocks()`.
#' @param file A path or a connection for a Pajek project, which holds the graph, the hierarchy and
#'   a partition for each block.
#' @param project.file If `FALSE`, each of those goes to a file whose name begins with `file`.
#' @param layout The places of the blocks in the hierarchy.
#' @param colbar Colours for the cohesions from zero up.
#' @param col The colours of the vertices; by default that of their [max_cohesion()].
#' @param mark.groups The sets to outline; by default all blocks but the first.
#' @param ... Passed on to [plot.edgewise_graph()], or to a
#'   [function that ours masks][other-packages].
#' @return
#' * `cohesive_blocks()`: an object whose `length()` is the number of blocks. The first is the
#'   whole graph, and each comes after its parent.
#' * `blocks()`, `graphs_from_cohesive_blocks()`: a list of vertex sequences, or of subgraphs.
#' * [cohesion()], `parent()`: a number for each block; the first one's parent is 0.
#' * `max_cohesion()`: for each vertex, the cohesion of its most cohesive block.
#' * `hierarchy()`: a tree with a vertex for each block.
#' @section Cost:
#' The time is polynomial, and some ten thousand vertices are practical.
#' @references Moody, J. and White, D. R. (2003) Structural cohesion and embeddedness: a
#'   hierarchical concept of social groups. *American Sociological Review* 68, 103-127.
#' @family flows and cuts
#' @examples
#' karate <- make_graph("Zachary")
#' found <- cohesive_blocks(karate)
#' found
#' plot(found, karate)
#' @export
cohesive_blocks <- function(graph, labels = TRUE) {
  g <- graph_parts(graph)
  labels <- if (check_flag(labels)) vertex_names(g)
  found <- rs_cohesive_blocks(g)
  parents <- found$parents[-1L]
  structure(class = c("edgewise_blocks", "cohesiveBlocks"), list(
    blocks = sequence_results(g, "vertex", found$members), cohesion = found$cohesion,
    parent = c(0, parents),
    blockTree = new_graph(rs_topology(length(parents) + 1, TRUE, parents, seq_along(parents) + 1L)),
    labels = labels, vcount = as.double(g$n)
  ))
}

is_blocks <- function(x) inherits(x, c("edgewise_blocks", "cohesiveBlocks"))

block_parts <- function(blocks, g = NULL) {
  if (!is_blocks(blocks)) {
    stop_argument("The blocks must come from `cohesive_blocks()`, unlike %s.", describe(blocks))
  }
  if (!is.null(g) && g$n != blocks$vcount) {
    stop_argument("The blocks are of a graph with %.0f vertices, not %.0f.", blocks$vcount, g$n)
  }
  unclass(blocks)
}

#' @rdname cohesive_blocks
#' @export
blocks <- function(blocks) block_parts(blocks)$blocks

#' @rdname cohesive_blocks
#' @export
graphs_from_cohesive_blocks <- function(blocks, graph) {
  g <- graph_parts(graph)
  each_induced_by(g, lapply(block_parts(blocks, g)$blocks, plain_ids))
}

#' @rdname cohesive_blocks
#' @export
hierarchy <- function(blocks, ...) {
  if ((missing(blocks) || !is_blocks(blocks)) && masks("hierarchy")) {
    return(call_masked("hierarchy", substitute(blocks), blocks))
  }
  check_dots_empty(...)
  block_parts(blocks)$blockTree
}

#' @rdname cohesive_blocks
#' @export
parent <- function(blocks) block_parts(blocks)$parent

#' @rdname cohesive_blocks
#' @export
max_cohesion <- function(blocks) {
  found <- block_parts(blocks)
  rising <- order(found$cohesion)
  members <- lapply(found$blocks[rising], plain_ids)
  replace(numeric(found$vcount), unlist(members), rep(found$cohesion[rising], lengths(members)))
}

#' @export
cohesion.edgewise_blocks <- function(x, ...) x$cohesion

#' @export
length.edgewise_blocks <- function(x) length(x$cohesion)
