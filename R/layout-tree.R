#' Reingold and Tilford's tree layout
#'
#' Draws a tree in rows, with every parent over the mean of its children and no two edges crossing.
#' Any other graph is drawn by a breadth-first spanning tree. Weights are ignored.
#'
#' @inheritParams layout_in_circle
#' @param root The roots. By default, the centre of each component or, where directions count,
#'   vertices from which all others can be reached. Vertices that no root reaches hang from the top.
#' @param circular Whether the rows are rings around the root.
#' @param rootlevel With several roots, how many rows further down each one is.
#' @param mode Whether children are at the heads of edges (`"out"`), at their tails, or at either.
#' @param flip.y Whether the root is at the top.
#' @inherit layout_in_circle return
#' @section Cost:
#' Linear in the size of the graph.
#' @references Reingold, E. M. and Tilford, J. S. (1981) Tidier drawings of trees. *IEEE
#'   Transactions on Software Engineering* 7, 223-228.
#' @family layouts
#' @examples
#' g <- make_tree(20, 3)
#' plot(g, layout = layout_as_tree(g, circular = TRUE))
#' @export
layout_as_tree <- function(graph, root = numeric(), circular = FALSE, rootlevel = numeric(),
                           mode = c("out", "in", "all"), flip.y = TRUE) {
  g <- graph_parts(graph)
  roots <- vertex_ids(g, root)
  levels <- check_whole_numbers(rootlevel, 0)
  if (length(roots) <= 1L) levels <- numeric()
  if (length(levels)) check_numbers(levels, length(roots), "root", "rootlevel")
  layout <- rs_layout_tree(g, roots, levels, match_choice(mode))
  if (check_flag(circular) && g$n > 0L) {
    is_line <- all(layout[, 1L] == layout[[1L]])
    turns <- if (is_line) numeric(g$n) else rescaled(layout[, 1L], c(0, (g$n - 1) / g$n))
    layout <- layout[, 2L] * heading(2 * pi * turns)
  }
  if (check_flag(flip.y)) layout[, 2L] <- max(layout[, 2L], -Inf) - layout[, 2L]
  layout
}
