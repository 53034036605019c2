#' Hand a graph to another package
#'
#' Graphs have methods for the generics of other packages, which keep all attributes unless this
#' page says otherwise. [as_edgewise()] is the way back.
#'
#' * `as.igraph()`, ours or igraph's, has igraph build the graph anew, with the class `igraph`
#'   alone. igraph 2 takes our graphs as they are, so this is for older versions, and for code that
#'   insists on that class. It also takes whatever `as_edgewise()` takes. Ours makes an edgewise
#'   graph of a model from [fit_hrg()], so that scripts which do that run without igraph.
#' * `tidygraph::as_tbl_graph()` works, and with it `ggraph::ggraph(g)`.
#' * `networkDynamic::as.networkDynamic()` gives each pair of vertices one edge with all its spells,
#'   or parallel edges if they overlap. Times become numbers, and an edge attribute that differs
#'   between spells becomes a changing one. It is otherwise like the next.
#' * `network::as.network()` turns `name` into `vertex.names`. The network has two modes if `type`
#'   differs at the ends of every edge, and its `FALSE` vertices come first. A graph attribute whose
#'   name network keeps for itself, such as `loops`, becomes `graph.loops`. `network::network()`
#'   works too; the graph decides the direction, and whether loops and parallel edges are allowed.
#' * `ape::as.phylo()` takes a tree, and keeps its labels (`label`, or else the names) and its
#'   weights, as branch lengths. It takes [hierarchical communities][merges()] too.
#' * `as.data.frame()` and `tibble::as_tibble()` give the tables of [as_data_frame()].
#'
#' See also [as_graphnel()] and [as.PAFit_net()].
#'
#' @param x A graph.
#' @param ... Must be empty, unless `x` has a method in another package.
#' @param what Which table to return.
#' @param root The vertex at the root. By default it is the one that all arcs lead away from, or
#'   towards; failing that, the first of the highest degree.
#' @param row.names,optional,stringsAsFactors As in [data.frame()].
#' @return An object of the other package.
#' @section Cost:
#' Linear in the size of the graph.
#' @family conversions
#' @examples
#' g <- make_graph("Zachary")
#' head(as.data.frame(g))
#' if (requireNamespace("igraph", quietly = TRUE)) class(as.igraph(g))
#' if (requireNamespace("network", quietly = TRUE)) network::as.network(g)
#' @export
as.igraph <- function(x, ...) {
  if (is_hrg(x)) {
    return(as_edgewise(x, ...))
  }
  if (identical(class(x), "igraph")) {
    return(x)
  }
  check_installed("igraph")
  has_method <- function(class) {
    !is.null(utils::getS3method("as.igraph", class, TRUE, asNamespace("igraph")))
  }
  if (any(vapply(class(x), has_method, NA))) igraph::as.igraph(x, ...) else to_igraph(x, ...)
}

to_igraph <- function(x, ...) {
  g <- graph_parts(as_edgewise(x, ...))
  graph <- igraph::make_empty_graph(g$n, g$directed)
  graph <- igraph::add_edges(graph, c(rbind(tail_ids(g), head_ids(g))))
  if (length(g$graph_attrs)) igraph::graph_attr(graph) <- g$graph_attrs
  if (length(g$vertex_attrs)) igraph::vertex_attr(graph) <- g$vertex_attrs
  if (length(g$edge_attrs)) igraph::edge_attr(graph) <- g$edge_attrs
  # With the same id, the sequences of each serve for the other.
  assign("myid", g$id, envir = .subset2(graph, 10L))
  graph
}

#' @exportS3Method igraph::as.igraph
as.igraph.edgewise_graph <- to_igraph

#' @exportS3Method igraph::as.igraph
as.igraph.edgewise_hrg <- to_igraph

#' @exportS3Method tidygraph::as_tbl_graph
as_tbl_graph.edgewise_graph <- function(x, ...) tidygraph::as_tbl_graph(to_igraph(x), ...)

#' @rdname as.igraph
#' @export
as.data.frame.edgewise_graph <- function(x, row.names = NULL, optional = FALSE, ...,
                                         what = c("edges", "vertices"), stringsAsFactors = FALSE) {
  check_dots_empty(...)
  table <- as_data_frame(x, match_choice(what))
  is_text <- vapply(table, is.character, NA)
  if (check_flag(stringsAsFactors)) table[is_text] <- lapply(table[is_text], factor)
  as.data.frame(table, row.names = row.names)
}

# tibble's own as_data_frame() ends here too, when it masks ours.
#' @exportS3Method tibble::as_tibble
as_tibble.edgewise_graph <- function(x, what = c("edges", "vertices", "both"), ...) {
  tables <- as_data_frame(x, what)
  if (is.data.frame(tables)) return(tibble::as_tibble(tables, ...))
  lapply(tables, tibble::as_tibble, ...)
}
