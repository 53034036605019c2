#' Hierarchical random graphs
#'
#' The model is a binary tree over the vertices, in which two are joined with the probability that
#' belongs to their lowest common ancestor (Clauset, Moore and Newman 2008). A Markov chain visits
#' trees in proportion to their likelihood. Directions, weights, loops and parallel edges are
#' ignored.
#'
#' * `fit_hrg()` gives the likeliest tree that the chain meets.
#' * `consensus_tree()` keeps the groups that most sampled trees have.
#' * `predict_edges()` ranks the pairs that are not joined by their mean probability in sampled
#'   trees.
#' * `sample_hrg()` draws a graph from a model.
#' * `hrg()` makes a model from a tree, and `hrg_tree()` gives the tree of a model.
#'
#' A model can be drawn with [plot_dendrogram()].
#'
#' @param graph A graph; for `hrg()`, a binary tree whose edges point away from the root.
#' @param hrg,x A model.
#' @param start Whether the chain starts from `hrg`. Sampling otherwise starts from a new fit.
#' @param steps The number of steps; zero goes on until the likelihood stops rising.
#' @param num.samples The number of trees to sample.
#' @param num.bins Has no effect: the means are exact, which is the limit of ever more bins.
#' @param prob The probability at each vertex of the tree, or at each that is not a leaf.
#' @param type Whether to print an indented tree or a list; `"auto"` goes by the size.
#' @param level The number of levels of the tree to print.
#' @param ... Ignored.
#' @return A model has one entry for each inner node, the root first: its `left` and `right` child,
#'   as a vertex counted from zero or as minus the number of an inner node; its probability, `prob`;
#'   the `edges` between its two sides; and the `vertices` under it.
#'
#'   `consensus_tree()` gives the `parents` of the vertices and then of the groups, counted from
#'   zero and with -1 for the root; the number of samples that have each group, as `weights`; and
#'   the `hrg` that it started from. `predict_edges()` gives `edges`, their `prob`, and the `hrg`.
#' @section Cost:
#' Samples are 20 steps per vertex apart, and a step may read many vertices, so the defaults suit
#' graphs of up to some hundreds.
#' @references Clauset, A., Moore, C. and Newman, M. E. J. (2008) Hierarchical structure and the
#'   prediction of missing links in networks. *Nature* 453, 98-101.
#' @examples
#' g <- make_full_graph(5) + make_full_graph(5) + edge(1, 6) - edge("2|3")
#' model <- fit_hrg(g)
#' model
#' head(predict_edges(g, model, start = TRUE, num.samples = 500)$edges, 1)
#' @export
fit_hrg <- function(graph, hrg = NULL, start = FALSE, steps = 0) {
  g <- graph_parts(graph)
  tree <- if (check_flag(start)) hrg_children(hrg)
  found <- rs_fit_hrg(g, tree, if (check_count(steps) > 0) steps, random_seed())
  new_hrg(found$children, found[-1L], if (settings$add.vertex.names) vertex_names(g))
}

# `children` numbers the leaves from one, and then the inner nodes.
new_hrg <- function(children, fields, names) {
  count <- nrow(children) + 1
  codes <- ifelse(children <= count, children - 1, count - children)
  model <- c(list(left = codes[, 1L], right = codes[, 2L]), fields)
  model$names <- names
  structure(model, class = c("edgewise_hrg", "igraphHRG"))
}

is_hrg <- function(x) is.list(x) && inherits(x, c("edgewise_hrg", "igraphHRG"))

hrg_children <- function(hrg) {
  if (!is_hrg(hrg)) stop_argument("`hrg` must be a model from `fit_hrg()`, not %s.", describe(hrg))
  count <- length(hrg$left) + 1
  codes <- check_numbers(c(hrg$left, hrg$right), 2 * (count - 1), "child", "hrg")
  codes <- check_whole_numbers(codes, 1 - count, count - 1, "hrg")
  matrix(as.integer(ifelse(codes >= 0, codes + 1, count - codes)), ncol = 2L)
}

hrg_labels <- function(hrg) hrg[["names"]] %||% as_label(seq_len(length(hrg$left) + 1L))

hrg_dendrogram <- function(hrg) {
  children <- hrg_children(hrg)
  count <- nrow(children) + 1L
  tour <- rs_tour_merges(children, count)
  inner <- count + order(tour$sizes[-seq_len(count)])
  merges <- match(children[inner - count, ], c(seq_len(count), inner))
  list(merges = matrix(merges, ncol = 2L), heights = tour$sizes[inner], labels = hrg_labels(hrg))
}

#' @rdname fit_hrg
#' @export
consensus_tree <- function(graph, hrg = NULL, start = FALSE, num.samples = 10000) {
  found <- sample_trees(rs_hrg_consensus, graph, hrg, start, num.samples)
  found$parents <- replace(found$parents - 1, is.na(found$parents), -1)
  structure(found, class = "edgewise_hrg_consensus")
}

#' @rdname fit_hrg
#' @export
predict_edges <- function(graph, hrg = NULL, start = FALSE, num.samples = 10000, num.bins = 25) {
  check_count(num.bins, 1)
  found <- sample_trees(rs_hrg_predict, graph, hrg, start, num.samples)
  storage.mode(found$edges) <- "integer"
  found
}

sample_trees <- function(summarize, graph, hrg, start, num.samples) {
  count <- check_count(num.samples, 1)
  if (!check_flag(start)) hrg <- fit_hrg(graph)
  c(summarize(graph_parts(graph), hrg_children(hrg), count, random_seed()), list(hrg = hrg))
}

#' @rdname fit_hrg
#' @export
sample_hrg <- function(hrg) {
  children <- hrg_children(hrg)
  probs <- check_probabilities(hrg$prob, nrow(children), "inner node", "hrg$prob")
  new_graph(
    rs_sample_hrg(children, probs, random_seed()),
    params(name = "Hierarchical random graph model"),
    if (!is.null(hrg[["names"]])) list(name = hrg[["names"]])
  )
}

#' @rdname fit_hrg
#' @export
hrg <- function(graph, prob) {
  g <- graph_parts(graph)
  branches <- tabulate(tail_ids(g), g$n)
  if (!g$directed || g$n < 3L || !all(branches %in% c(0L, 2L)) || !is_tree(graph, "out")) {
    stop_argument("`graph` must be a directed tree in which each vertex has two children or none.")
  }
  inner <- which(branches > 0L)
  prob <- if (length(prob) == g$n) prob[inner] else prob
  prob <- check_probabilities(prob, length(inner), "inner vertex", "prob")
  root_first <- order(inner %in% head_ids(g))
  nodes <- match(seq_len(g$n), c(which(branches == 0L), inner[root_first]))
  children <- matrix(nodes[head_ids(g)][order(nodes[tail_ids(g)])], ncol = 2L, byrow = TRUE)
  sizes <- rs_tour_merges(children, length(inner) + 1L)$sizes
  sides <- matrix(sizes[children], ncol = 2L)
  fields <- list(
    prob = prob[root_first], edges = prob[root_first] * sides[, 1L] * sides[, 2L],
    vertices = rowSums(sides)
  )
  new_hrg(children, fields, vertex_names(g, which(branches == 0L)))
}

#' @rdname fit_hrg
#' @export
hrg_tree <- function(hrg) {
  children <- hrg_children(hrg)
  count <- nrow(children) + 1L
  parents <- rep(count + seq_len(count - 1L), each = 2L)
  topology <- rs_topology(2L * count - 1L, TRUE, parents, c(t(children)))
  new_graph(topology, NULL, list(probability = c(rep(NA, count), hrg$prob)))
}
