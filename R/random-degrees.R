#' Random graphs with given degrees
#'
#' | `method` | Result |
#' | --- | --- |
#' | `"configuration"` | Stubs paired at random, with loops and parallel edges |
#' | `"configuration.simple"` | Simple and exactly uniform, but slow unless all degrees are low |
#' | `"edge.switching.simple"` | Simple; ten random switches are tried for each edge |
#' | `"vl"` | The same among connected, undirected graphs (Viger and Latapy 2005) |
#' | `"fast.heur.simple"` | Simple and quick, but not quite uniform: faulty pairs are drawn again |
#'
#' The older names `"simple"`, `"simple.no.multiple"` and `"simple.no.multiple.uniform"` work too.
#' `sample_k_regular()` switches edges, unless there are over 100,000 or at least `100 * k^3`
#' vertices. Then it takes the quick method, whose bias fades with size.
#'
#' @inheritParams sample_chung_lu
#' @inheritParams sample_gnp
#' @param out.deg The degree of each vertex, or its out-degree.
#' @param in.deg The in-degrees, which make the graph directed.
#' @param method See above.
#' @param no.of.nodes The number of vertices.
#' @param k The degree of every vertex; in a directed graph, in each direction.
#' @param multiple Whether loops and parallel edges are allowed.
#' @return A graph.
#' @section Cost:
#' Nearly linear in the edges, but for `"configuration.simple"`. `"vl"` takes quadratic time where
#' the graph is nearly, but not quite, a tree.
#' @references Viger, F. and Latapy, M. (2005) Efficient and simple generation of random simple
#'   connected graphs with prescribed degree sequence. *Proceedings of COCOON*, 440-449.
#' @seealso [realize_degseq()], [rewire()]
#' @examples
#' karate <- make_graph("Zachary")
#' transitivity(sample_degseq(degree(karate), method = "vl"))
#' @export
sample_degseq <- function(out.deg, in.deg = NULL,
                          method = c(
                            "configuration", "vl", "fast.heur.simple", "configuration.simple",
                            "edge.switching.simple"
                          )) {
  if (is.character(method) && all(method %in% names(older_samplers))) {
    method <- older_samplers[[c(method, "simple")[[1L]]]]
  }
  method <- match_choice(method)
  shape <- rs_sample_degrees(degree_lists(out.deg, in.deg), method, random_seed())
  new_graph(shape, params(name = "Degree sequence random graph", method = method))
}

older_samplers <- c(
  simple = "configuration", vl = "vl", simple.no.multiple = "fast.heur.simple",
  simple.no.multiple.uniform = "configuration.simple"
)

check_degrees <- function(x, name = deparse(substitute(x))) {
  check_whole_numbers(x, 0, .Machine$integer.max, name)
}

degree_lists <- function(out.deg, in.deg) {
  outgoing <- check_degrees(out.deg)
  if (!is.null(in.deg)) in.deg <- check_numbers(in.deg, length(outgoing), "vertex")
  list(outgoing = outgoing, incoming = if (!is.null(in.deg)) check_degrees(in.deg))
}

#' @rdname sample_degseq
#' @export
sample_k_regular <- function(no.of.nodes, k, directed = FALSE, multiple = FALSE) {
  rs_check_room(40 * check_size(no.of.nodes))
  degrees <- rep(check_size(k), no.of.nodes)
  is_large <- sum(degrees) > (if (check_flag(directed)) 1e5 else 2e5) || no.of.nodes >= 100 * k^3
  method <- if (is_large) "fast.heur.simple" else "edge.switching.simple"
  graph <- sample_degseq(
    degrees, if (directed) degrees, if (check_flag(multiple)) "configuration" else method
  )
  new_graph(unclass(graph), params(name = "k-regular graph", k = k))
}

#' Whether degrees belong to a graph, and one such graph
#'
#' `is_graphical()` tells whether a graph of the allowed kind has these degrees, and `is_degseq()`
#' whether any has. `realize_degseq()` builds one without chance, by joining one vertex after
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
  shape <- rs_realize_degrees(degree_lists(out.deg, in.deg), FALSE, allowed_by(kind), method)
  new_graph(shape, params(
    name = "Graph from degree sequence", out.deg = out.deg, in.deg = in.deg,
    allowed.edge.types = kind, method = method
  ))
}

edge_kind <- function(x) {
  if (identical(x, "multiple")) x <- "multi"
  match_choice(x, c("simple", "loops", "multi", "all"), "allowed.edge.types")
}

allowed_by <- function(kind) allowed_edges(kind %in% c("loops", "all"), kind %in% c("multi", "all"))

#' @rdname realize_degseq
#' @export
realize_bipartite_degseq <- function(degrees1, degrees2, ...,
                                     allowed.edge.types = c("simple", "multiple"),
                                     method = c("smallest", "largest", "index")) {
  check_dots_empty(...)
  kind <- match_choice(allowed.edge.types)
  method <- match_choice(method)
  sides <- list(outgoing = check_degrees(degrees1), incoming = check_degrees(degrees2))
  shape <- rs_realize_degrees(sides, TRUE, allowed_edges(FALSE, kind == "multiple"), method)
  about <- params(
    name = "Bipartite graph from degree sequence", degrees1 = degrees1, degrees2 = degrees2,
    allowed.edge.types = kind, method = method
  )
  new_graph(shape, about, list(type = rep(c(FALSE, TRUE), lengths(sides))))
}

#' @rdname realize_degseq
#' @export
is_graphical <- function(out.deg, in.deg = NULL,
                         allowed.edge.types = c("simple", "loops", "multi", "all")) {
  allowed <- allowed_by(edge_kind(allowed.edge.types))
  min(check_whole_numbers(out.deg), check_whole_numbers(in.deg), 0) == 0 &&
    length(in.deg %||% out.deg) == length(out.deg) &&
    rs_is_graphical(degree_lists(out.deg, in.deg), allowed)
}

#' @rdname realize_degseq
#' @export
is_degseq <- function(out.deg, in.deg = NULL) is_graphical(out.deg, in.deg, "all")
