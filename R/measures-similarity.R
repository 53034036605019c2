#' Similarity by shared neighbours
#'
#' * `cocitation()` counts the vertices that point to both of two vertices, and `bibcoupling()`
#'   those that both point to. Parallel edges count separately.
#' * `similarity()` divides the number of shared neighbours by the number that either has
#'   (`"jaccard"`), or by their mean number (`"dice"`). With `"invlogweighted"` it counts each as
#'   one over the logarithm of its degree (Adamic and Adar 2003).
#'
#' Weights are ignored.
#'
#' @param graph A graph.
#' @param vids,v The vertices to report.
#' @param mode Which neighbours count.
#' @param loops Whether each vertex counts as its own neighbour. With `"invlogweighted"` it has no
#'   effect, and gives a warning.
#' @param method See above.
#' @return A matrix with a row for each vertex reported. Jaccard's and Dice's have a column for
#'   each of those too, and the others a column for every vertex.
#' @section Cost:
#' A step for each path of two edges, and eight bytes for each cell of the result.
#' @references Small, H. (1973) Co-citation in the scientific literature: a new measure of the
#'   relationship between two documents. *Journal of the American Society for Information Science*
#'   24, 265-269.
#'
#'   Kessler, M. M. (1963) Bibliographic coupling between scientific papers. *American
#'   Documentation* 14, 10-25.
#'
#'   Adamic, L. A. and Adar, E. (2003) Friends and neighbors on the Web. *Social Networks* 25,
#'   211-230.
#' @family structure measures
#' @examples
#' g <- graph_from_literal(a -+ c:d, b -+ c)
#' similarity(g)
#' bibcoupling(g, "a")
#' @export
similarity <- function(graph, vids = V(graph), mode = c("all", "out", "in", "total"),
                       loops = FALSE, method = c("jaccard", "dice", "invlogweighted")) {
  g <- graph_parts(graph)
  ids <- vertex_ids(g, vids)
  mode <- match_choice(mode)
  method <- match_choice(method)
  if (method != "invlogweighted") {
    return(rs_overlap(g, ids, mode, check_flag(loops), method))
  }
  if (check_flag(loops)) warn_user("`loops = TRUE` has no effect on \"invlogweighted\".")
  degrees <- rs_degree(g, NULL, reversed_mode(mode), TRUE)
  t(rs_common_neighbors(g, ids, mode, inverse_power(log(pmax(degrees, 1)), 1)))
}

#' @rdname similarity
#' @export
cocitation <- function(graph, v = V(graph)) shared_neighbors(graph_parts(graph), v, "in")

#' @rdname similarity
#' @export
bibcoupling <- function(graph, v = V(graph)) shared_neighbors(graph_parts(graph), v, "out")

shared_neighbors <- function(g, v, mode) {
  ids <- chosen_ids(g, "vertex", v)
  counts <- rs_common_neighbors(g, ids, mode, rep(1, g$n))
  name_by_vertices(if (is.null(ids)) counts else t(counts), g, ids, NULL)
}
