#' Whether degrees belong to a graph, and one such graph
#'
#' `is_graphical()` tells whether a graph of the allowed kind has these degrees, and `is_degseq()`
#' whether any has. `realize_degseq()` builds one deterministically, by joining one vertex after
#' another to those with the most stubs left (Havel 1955; Hakimi 1962; Kleitman and Wang 1973).
#'
#' @inheritParams sample_degseq
#' @param degrees1,degrees2 The degrees on the two sides.
#' @param allowed.edge.types `"loops"` allows one loop at each vertex, `"multi"` or `"multiple"`
#'   parallel edges, and `"all"` both without limit.
#' @param method Which vertex is joined up next: that with the fewest stubs, which gives an
#'   undirected graph that is connected if any is; that with the most; or the first.
#' @param ... Must be empty.
#' @return `TRUE` or `FALSE`, or a graph. A bipartite one has the vertex attribute `type`.
#' @section Cost:
#' Nearly linear in the vertices for the tests, and in the edges for a graph.
#' @references Hakimi, S. L. (1962) On realizability of a set of integers as degrees of the vertices
#'   of a linear graph. *Journal of the Society for Industrial and Applied Mathematics* 10, 496-506.
#'
#'   Kleitman, D. J. and Wang, D. L. (1973) Algorithms for constructing graphs and digraphs with
#'   given valences and factors. *Discrete Mathematics* 6, 79-88.
#' @examples
#' is_graphical(c(3, 3, 1, 1))
#' realize_degseq(c(3, 3, 1, 1), allowed.edge.types = "multi")
#' @export
realize_degseq <- function(out.deg, in.deg = NULL,
                           allowed.edge.types = c("simple", "loops", "multi", "all"),
                           method = c("smallest", "largest", "index")) {
  kind <- edge_kind(allowed.edge.types)
  method <- match_choice(method)
  degrees <- degree_lists(out.deg, in.deg)
  topology <- rs_realize_degrees(degrees, FALSE, allowed_edges_of_kind(kind), method)
  new_graph(topology, with_dotted_names(params(
    name = "Graph from degree sequence", out_deg = unname(out.deg), in_deg = unname(in.deg),
    allowed_edge_types = kind, method = method
  )))
}

edge_kind <- function(x) {
  if (identical(x, "multiple")) x <- "multi"
  match_choice(x, c("simple", "loops", "multi", "all"), "allowed.edge.types")
}

allowed_edges_of_kind <- function(kind) {
  allowed_edges(kind %in% c("loops", "all"), kind %in% c("multi", "all"))
}

#' @rdname realize_degseq
#' @export
realize_bipartite_degseq <- function(degrees1, degrees2, ...,
                                     allowed.edge.types = c("simple", "multiple"),
                                     method = c("smallest", "largest", "index")) {
  check_dots_empty(...)
  kind <- match_choice(allowed.edge.types)
  method <- match_choice(method)
  sides <- list(outgoing = check_degrees(degrees1), incoming = check_degrees(degrees2))
  topology <- rs_realize_degrees(sides, TRUE, allowed_edges(FALSE, kind == "multiple"), method)
  about <- params(
    name = "Bipartite graph from degree sequence", degrees1 = degrees1, degrees2 = degrees2,
    allowed_edge_types = kind, method = method
  )
  new_graph(topology, with_dotted_names(about), list(type = rep(c(FALSE, TRUE), lengths(sides))))
}

#' @rdname realize_degseq
#' @export
is_graphical <- function(out.deg, in.deg = NULL,
                         allowed.edge.types = c("simple", "loops", "multi", "all")) {
  allowed <- allowed_edges_of_kind(edge_kind(allowed.edge.types))
  is_negative <- function(x, name) !rs_are_whole(check_whole_numbers(x, name = name), 0, Inf)
  !any(is_negative(out.deg, "out.deg"), is_negative(in.deg, "in.deg")) &&
    length(in.deg %||% out.deg) == length(out.deg) &&
    rs_is_graphical(degree_lists(out.deg, in.deg), allowed)
}

#' @rdname realize_degseq
#' @export
is_degseq <- function(out.deg, in.deg = NULL) is_graphical(out.deg, in.deg, "all")
