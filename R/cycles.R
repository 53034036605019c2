#' Find cycles
#'
#' * `find_cycle()` finds one, in linear time.
#' * `simple_cycles()` finds all that repeat no vertex (Johnson 1975). There can be exponentially
#'   many; limit them with `max` or `max_results`. For both, a loop is a cycle, and parallel edges
#'   make distinct cycles.
#' * `girth()` finds a shortest one, ignoring directions, loops and parallel edges.
#'
#' Weights are ignored.
#'
#' @param graph A graph.
#' @param mode Whether cycles follow `"out"` edges, `"in"` edges or `"all"`.
#' @param min,max The fewest and the most edges in a cycle; `NULL` for no limit.
#' @param ... Must be empty.
#' @param callback A function to call with the vertices and the edges of each cycle, instead of
#'   returning them. It stops the search by returning `TRUE`.
#' @param max_results The most cycles to find. A warning says when there are more.
#' @param circle Whether to return the cycle as well as its length.
#' @return `find_cycle()` returns a list of `vertices` and `edges`, empty if there is no cycle.
#'   `simple_cycles()` returns the same with a sequence per cycle, or `NULL` with a `callback`.
#'   `girth()` returns a list of `girth`, which is `Inf` in a forest, and `circle`.
#' @section Cost:
#' `find_cycle()` takes one pass over the graph, `simple_cycles()` up to one for each cycle, and
#' `girth()` up to one for each vertex.
#' @references Johnson, D. B. (1975) Finding all the elementary circuits of a directed graph. *SIAM
#'   Journal on Computing* 4, 77-84.
#'
#'   Itai, A. and Rodeh, M. (1978) Finding a minimum circuit in a graph. *SIAM Journal on Computing*
#'   7, 413-423.
#' @family cycle functions
#' @examples
#' g <- graph_from_literal(a -+ b -+ c -+ a, c -+ b)
#' simple_cycles(g)$vertices
#' girth(make_graph("Petersen"))
#' @export
find_cycle <- function(graph, mode = c("out", "in", "all", "total")) {
  g <- graph_parts(graph)
  found <- rs_find_cycle(g, match_choice(mode))
  list(
    vertices = sequence_result(g, "vertex", found$vertices),
    edges = sequence_result(g, "edge", found$edges)
  )
}

#' @rdname find_cycle
#' @export
simple_cycles <- function(graph, mode = c("out", "in", "all", "total"), min = NULL, max = NULL,
                          ..., callback = NULL, max_results = Inf) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  mode <- match_choice(mode)
  lengths <- c(pmax(check_number(min %||% 0, name = "min"), 0), step_limit(max %||% -1))
  find <- function(limit) {
    found <- rs_simple_cycles(g, mode, lengths[[1L]], lengths[[2L]], limit)
    stats::setNames(path_sequences(g, found), c("vertices", "edges"))
  }
  if (is.null(callback)) {
    return(limited_results(max_results, find, "cycles"))
  }
  feed_results(max_results, find, "cycles", as_callback(callback, parent.frame()))
}

#' @rdname find_cycle
#' @export
girth <- function(graph, circle = TRUE) {
  g <- graph_parts(graph)
  cycle <- rs_shortest_cycle(g)
  list(
    girth = if (length(cycle)) as.double(length(cycle)) else Inf,
    circle = if (check_flag(circle)) sequence_result(g, "vertex", cycle)
  )
}
