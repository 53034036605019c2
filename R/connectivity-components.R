#' Connected components
#'
#' A component is a largest set of vertices that can all reach each other. Weights are ignored.
#'
#' @param graph A graph.
#' @param mode In a directed graph, `"weak"` ignores directions, and `"strong"` needs a path
#'   each way.
#' @param max.comps The most components to return; `NA` for all.
#' @param min.vertices Smaller components are left out.
#' @param cumulative Whether to give the fraction of that size or larger.
#' @param mul.size Whether to give fractions of the vertices rather than of the components.
#' @param ... For `component_distribution()`, passed on to `components()`. Otherwise only for a
#'   [function that ours masks][other-packages].
#' @return
#' * `components()`: a list of `membership`, the component of each vertex; `csize`, the size of
#'   each component; and `no`, their number. Weak components are numbered by their first vertex,
#'   and strong ones so that every edge leads to the same or a later component.
#' * `count_components()` and `is_connected()`: their number, and whether that is one.
#' * `decompose()` and `largest_component()`: all of them, and the first largest, as graphs.
#' * `component_distribution()`: the fraction of components of size 0, 1, 2 and so on.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Tarjan, R. (1972) Depth-first search and linear graph algorithms. *SIAM Journal on
#'   Computing* 1, 146-160.
#' @family connectivity functions
#' @examples
#' g <- graph_from_literal(a - b - c, d - e, f)
#' components(g)
#' largest_component(g)
#' @export
components <- function(graph, mode = c("weak", "strong"), ...) {
  if (is_for_masked("components", graph)) {
    return(call_masked("components", substitute(graph), graph))
  }
  check_dots_empty(...)
  g <- graph_parts(graph)
  found <- find_components(g, mode)
  found$membership <- name_by_vertex(found$membership, g)
  found
}

find_components <- function(g, mode) {
  rs_components(g, if (match_choice(mode, c("weak", "strong")) == "strong") "out" else "all")
}

#' @rdname components
#' @export
count_components <- function(graph, mode = c("weak", "strong")) {
  find_components(graph_parts(graph), mode)$no
}

#' @rdname components
#' @export
is_connected <- function(graph, mode = c("weak", "strong")) count_components(graph, mode) == 1

#' @rdname components
#' @export
largest_component <- function(graph, mode = c("weak", "strong")) {
  g <- graph_parts(graph)
  found <- find_components(g, mode)
  induced_by(g, which(found$membership == which.max(found$csize)))
}

#' @rdname components
#' @export
decompose <- function(graph, mode = c("weak", "strong"), max.comps = NA, min.vertices = 0, ...) {
  if (is_for_masked("decompose", graph) && (missing(graph) || is_seasonal(graph))) {
    return(call_masked("decompose", substitute(graph), graph))
  }
  check_dots_empty(...)
  g <- graph_parts(graph)
  found <- find_components(g, mode)
  kept <- which(found$csize >= check_number(min.vertices))
  if (!is_one_na(max.comps) && check_number(max.comps) >= 0) {
    kept <- kept[seq_along(kept) <= max.comps]
  }
  each_induced_by(g, rs_group_members(match(found$membership, kept), length(kept)))
}

#' @rdname components
#' @export
component_distribution <- function(graph, cumulative = FALSE, mul.size = FALSE, ...) {
  counts <- histogram_from_zero(components(graph, ...)$csize)
  if (check_flag(mul.size)) counts <- counts * (seq_along(counts) - 1)
  as_relative_frequencies(counts, cumulative)
}

histogram_from_zero <- function(values) tabulate(values + 1, max(values, -1) + 1)

as_relative_frequencies <- function(counts, cumulative) {
  (if (check_flag(cumulative)) rev(cumsum(rev(as.double(counts)))) else counts) / sum(counts)
}
