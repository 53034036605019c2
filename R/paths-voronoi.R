#' Assign each vertex to its nearest generator
#'
#' A cell holds the vertices that are nearer to one generator than to the others.
#'
#' @inheritParams diameter
#' @param generators The vertices at the centres of the cells.
#' @param mode Whether paths lead from the generators (`"out"`), to them (`"in"`), or either way.
#' @param tiebreaker Which of several equally near generators wins. `"random"` ranks the
#'   generators at random, once.
#' @return A list of `membership`, each vertex's position in `generators` (`NA` if none is in
#'   reach), and `distances`.
#' @section Cost:
#' It takes one search, whatever the number of generators.
#' @references Erwig, M. (2000) The graph Voronoi diagram with applications. *Networks* 36, 156-163.
#' @family path functions
#' @examples
#' voronoi_cells(make_ring(8), c(1, 4), tiebreaker = "first")
#' @export
voronoi_cells <- function(graph, generators, ..., weights = NULL,
                          mode = c("out", "in", "all", "total"),
                          tiebreaker = c("random", "first", "last")) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  ids <- vertex_ids(g, generators)
  priority <- switch(match_choice(tiebreaker),
    first = seq_along(ids),
    last = rev(seq_along(ids)),
    random = sample.int(length(ids))
  )
  found <- rs_voronoi(g, ids[priority], path_metric(g, match_choice(mode), weights))
  list(membership = as.double(priority[found$cells]), distances = found$distances)
}
