#' Convert another package's network to a graph
#'
#' @param x An igraph graph, or a `PAFit_net`. Neither package need be installed.
#' @param ... Must be empty.
#' @return A graph. That of a `PAFit_net` is like one from [graph_from_file()], with the net's
#'   `fitness` as a vertex attribute and its `PA` as a graph attribute.
#' @seealso [as.PAFit_net()]
#' @examples
#' net <- as.PAFit_net(rbind(c(1, 2, 0), c(3, 1, 1), c(4, -1, 2)))
#' as_edgewise(net)
#' @export
as_edgewise <- function(x, ...) UseMethod("as_edgewise")

#' @export
as_edgewise.default <- function(x, ...) {
  check_dots_empty(...)
  if (!is_igraph(x)) stop_argument("Cannot make a graph of %s.", describe(x))
  seal(graph_parts(x))
}
