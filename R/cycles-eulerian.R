#' Eulerian paths and cycles
#'
#' An Eulerian path uses every edge exactly once, and an Eulerian cycle also ends where it began.
#' Weights are ignored.
#'
#' @param graph A graph.
#' @return `TRUE` or `FALSE`; or a list of the path's edges, `epath`, and vertices, `vpath`.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Hierholzer, C. (1873) Ueber die Möglichkeit, einen Linienzug ohne Wiederholung und
#'   ohne Unterbrechung zu umfahren. *Mathematische Annalen* 6, 30-32.
#' @family cycle functions
#' @examples
#' eulerian_path(make_graph("House"))$vpath
#' @export
eulerian_path <- function(graph) eulerian_result(graph_parts(graph), "path")

#' @rdname eulerian_path
#' @export
eulerian_cycle <- function(graph) eulerian_result(graph_parts(graph), "cycle")

#' @rdname eulerian_path
#' @export
has_eulerian_path <- function(graph) !is.null(rs_eulerian_is_closed(graph_parts(graph)))

#' @rdname eulerian_path
#' @export
has_eulerian_cycle <- function(graph) isTRUE(rs_eulerian_is_closed(graph_parts(graph)))

eulerian_trail <- function(g, kind) {
  trail <- rs_eulerian_trail(g)
  stops <- trail$vertices
  is_closed <- length(stops) == 0L || stops[[1L]] == stops[[length(stops)]]
  if (kind == "path" || is_closed) trail
}

eulerian_result <- function(g, kind) {
  trail <- eulerian_trail(g, kind) %||% stop_argument("The graph has no Eulerian %s.", kind)
  list(
    epath = sequence_result(g, "edge", trail$edges),
    vpath = sequence_result(g, "vertex", trail$vertices)
  )
}
