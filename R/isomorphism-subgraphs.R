#' Find a pattern in a graph
#'
#' Maps the vertices of `pattern` to different vertices of `target`, so that every edge goes to an
#' edge. Loops and parallel edges each need their own. If only one graph is directed, an edge of the
#' other stands for two opposite ones. Weights are ignored.
#'
#' All methods find the same mappings, and a pattern is found once for each of its automorphisms.
#'
#' * `"vf2"` runs VF2 (Cordella and others 2004), which tests each new pair of vertices by their
#'   mapped neighbours and by a look ahead.
#' * `"lad"` runs LAD (Solnon 2010), which after each choice rules out every place where a vertex's
#'   neighbours cannot all find different places. It suits hard patterns in small targets.
#' * `"auto"`, or no `method` given, runs forward checking with a little of LAD's filter. That is
#'   much the fastest in large networks.
#'
#' @param pattern,target Graphs.
#' @param method See above. Only with `"vf2"` do `color` attributes count.
#' @param ... Any of these, by name:
#' * `induced`: whether the target may have no other edges among those vertices; `FALSE` by default.
#' * `domains`: a list that gives each vertex of the pattern the vertices that it may go to.
#' * `time.limit`: the seconds after which the search ends with an error.
#' * `vertex.color1` and `edge.color1` for the **target**, and `vertex.color2` and `edge.color2` for
#'   the pattern, as for [isomorphic()].
#' @inheritParams isomorphic
#' @return `TRUE` or `FALSE`; a number; or a list of vertex sequences of `target`, each with the
#'   images of the pattern's vertices.
#' @section Cost:
#' The time is exponential in the pattern's size at worst. A pattern of 4 vertices can be counted in
#' a network of some 100,000 edges, one of 20 sought in a dense graph of 100 vertices, and one of
#' hundreds in a sparse graph.
#' @references Cordella, L. P., Foggia, P., Sansone, C. and Vento, M. (2004) A (sub)graph
#'   isomorphism algorithm for matching large graphs. *IEEE Transactions on Pattern Analysis and
#'   Machine Intelligence* 26, 1367-1372.
#'
#'   Solnon, C. (2010) AllDifferent-based filtering for subgraph isomorphism. *Artificial
#'   Intelligence* 174, 850-864.
#' @family motifs and isomorphism
#' @examples
#' square <- make_ring(4)
#' subgraph_isomorphic(square, make_full_graph(5))
#' subgraph_isomorphic(square, make_full_graph(5), induced = TRUE)
#' count_subgraph_isomorphisms(square, make_graph("Zachary")) / 8
#' @export
subgraph_isomorphic <- function(pattern, target, method = c("auto", "lad", "vf2"), ...) {
  length(rs_embeddings(embedding_request(pattern, target, match_choice(method), list(...)), 1)) > 0L
}

#' @rdname subgraph_isomorphic
#' @export
is_subgraph_isomorphic_to <- subgraph_isomorphic

#' @rdname subgraph_isomorphic
#' @export
count_subgraph_isomorphisms <- function(pattern, target, method = c("lad", "vf2"), ...) {
  method <- if (missing(method)) "auto" else match_choice(method)
  request <- embedding_request(pattern, target, method, list(...))
  count <- rs_embeddings(request, NULL)
  # The types are igraph's.
  if (method == "vf2") count else integer_if_small(count)
}

#' @rdname subgraph_isomorphic
#' @export
subgraph_isomorphisms <- function(pattern, target, method = c("lad", "vf2"), ..., callback = NULL,
                                  max_results = Inf) {
  method <- if (missing(method)) "auto" else match_choice(method)
  request <- embedding_request(pattern, target, method, list(...))
  find <- function(limit) rs_embeddings(request, limit)
  listed_mappings(request$target$g, find, max_results, optional_callback(callback, parent.frame()))
}

embedding_request <- function(pattern, target, method, given) {
  check_options(given, c("induced", "domains", "time.limit", color_arguments))
  pair <- colored_pair(
    graph_parts(target), graph_parts(pattern), given, if (method == "vf2") c("vertex", "edge")
  )
  domains <- in_vertex_order(pair[[2L]]$g, given[["domains"]])
  if (!is.null(domains) && (!is.list(domains) || length(domains) != pair[[2L]]$g$n)) {
    stop_argument("`domains` must be a list with vertices for each of the pattern's.")
  }
  list(
    pattern = pair[[2L]], target = pair[[1L]], method = method,
    induced = check_flag(given[["induced"]] %||% FALSE, "induced"),
    seconds = check_number(given[["time.limit"]] %||% Inf, 0, name = "time.limit"),
    domains = if (!is.null(domains)) lapply(domains, vertex_ids, g = pair[[1L]]$g)
  )
}
