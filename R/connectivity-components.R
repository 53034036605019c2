#' Connected components
#'
#' Takes time in proportion to the size of the graph.
#'
#' @param graph A graph.
#' @param mode In a directed graph, `"weak"` ignores directions, and `"strong"` needs a path
#'   each way.
#' @return A list of `membership`, the component of each vertex; `csize`, the size of each
#'   component; and `no`, their number. Weak components are numbered by their first vertex, and
#'   strong ones so that every edge leads to the same or a later component.
#' @examples
#' components(graph_from_literal(a - b - c, d - e, f))
#' @export
components <- function(graph, mode = c("weak", "strong")) {
  g <- graph_parts(graph)
  found <- rs_components(g, match_choice(mode) == "strong")
  found$membership <- name_by_vertex(found$membership, g)
  found
}
