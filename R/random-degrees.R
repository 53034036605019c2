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
#' `sample_k_regular()` switches edges, unless there are over 100,000 edges, or at least
#' `100 * k^3` vertices. Then it takes the quick method, whose bias fades with size.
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
  topology <- rs_sample_degrees(degree_lists(out.deg, in.deg), method, random_seed())
  new_graph(topology, params(name = "Degree sequence random graph", method = method))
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
  rs_check_memory(40 * check_size(no.of.nodes))
  degrees <- rep(check_size(k), no.of.nodes)
  is_large <- sum(degrees) > (if (check_flag(directed)) 1e5 else 2e5) || no.of.nodes >= 100 * k^3
  method <- if (is_large) "fast.heur.simple" else "edge.switching.simple"
  graph <- sample_degseq(
    degrees, if (directed) degrees, if (check_flag(multiple)) "configuration" else method
  )
  new_graph(graph_parts(graph), params(name = "k-regular graph", k = k))
}
