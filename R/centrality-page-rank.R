#' PageRank
#'
#' The long-run fraction of its time that a random walk spends at each vertex, when at each step it
#' follows an edge with probability `damping` and otherwise restarts. It also restarts from a vertex
#' with no way out. The solver stops when the residuals of all vertices sum to less than 1e-12.
#'
#' @param graph A graph.
#' @param algo,options Accepted for compatibility: they choose among and tune solvers that give
#'   the same answer, and one solver of our own is always used.
#' @param vids The vertices to report.
#' @param directed Whether the walk follows the direction of edges.
#' @param damping The probability of following an edge.
#' @param personalized For each vertex, how likely a restart is to land there. `NULL` makes all
#'   equally likely. It may also be values for some vertices, by name; or vertex names or a vertex
#'   sequence, which are then equally likely.
#' @param weights The strength of each edge: the walk picks edges in proportion to it. `NULL`
#'   uses the `weight` attribute if there is one, `NA` uses none, and a string names another
#'   attribute.
#' @return A list of `vector`, the scores; `value`, the eigenvalue, which is 1; and `options`,
#'   which is `NULL`, or with `algo = "arpack"` the list that was given.
#' @section Cost:
#' A pass over the edges for each step of the solver. Steps are some tens, and more as `damping`
#' nears one. At one, if a thousand steps do not settle the ranks, they are solved for directly.
#' @references Brin, S. and Page, L. (1998) The anatomy of a large-scale hypertextual web search
#'   engine. *Computer Networks and ISDN Systems* 30, 107-117.
#' @family centrality measures
#' @examples
#' page_rank(graph_from_literal(a -+ b -+ c -+ a, d -+ c))$vector
#' @export
page_rank <- function(graph, algo = c("prpack", "arpack"), vids = V(graph), directed = TRUE,
                      damping = 0.85, personalized = NULL, weights = NULL, options = NULL) {
  g <- graph_parts(graph)
  is_arpack <- match_choice(algo) == "arpack"
  check_arpack_options(options)
  ids <- if (!missing(vids)) chosen_ids(g, "vertex", vids)
  restart <- if (!is.null(personalized)) vertex_distribution(g, personalized)
  weights <- edge_weights(g, weights)
  iterated <- function() rs_page_rank(g, check_flag(directed), as.double(damping), restart, weights)
  scores <- if (check_number(damping, 0, 1) < 1) {
    iterated()
  } else {
    tryCatch(iterated(), edgewise_error_no_convergence = function(error) {
      undamped_ranks(g, g$directed && directed, weights, restart %||% rep(1, g$n))
    })
  }
  options <- if (is_arpack) options %||% arpack_defaults()
  list(vector = name_by_vertex(take(scores, ids), g, ids), value = 1, options = options)
}

# The ranks of a walk that restarts only from dead ends, for graphs on which it mixes too slowly to
# iterate. It ends up in the closed classes, those strong components that no edge leaves, and within
# each has its stationary distribution.
undamped_ranks <- function(g, directed, weights, restart) {
  weights <- (weights %||% rep(1, length(g$from))) / max(weights %||% 1)
  g <- graph_parts(keep_edges(g, which(weights > 0)))
  weights <- weights[weights > 0]
  strengths <- rs_strength(g, if (directed) "out" else "all", weights, TRUE)
  class <- unname(components(as_graph(g), if (directed) "strong" else "weak")$membership)
  is_leaving <- class[tail_ids(g)] != class[head_ids(g)]
  is_closed <- strengths > 0 & !class %in% class[tail_ids(g)[is_leaving]]
  walk <- if (directed) {
    visits_between_anchors(g, weights, strengths, restart, is_closed & !duplicated(class))
  } else {
    list(before = restart, between = strengths, absorbed = restart * is_closed)
  }
  per_class <- function(x) rs_summarize(x, as.integer(class), max(class), "sum")[class]
  ranks <- if (any(walk$absorbed > 0)) {
    ifelse(is_closed, per_class(walk$absorbed) * walk$between / per_class(walk$between), 0)
  } else {
    walk$before
  }
  pmax(ranks, 0) / sum(pmax(ranks, 0))
}

# With one anchor in each closed class: the visits to each vertex before the walk comes to an anchor
# or a dead end, and between two visits to an anchor.
visits_between_anchors <- function(g, weights, strengths, restart, is_anchor) {
  steps <- Matrix::t(arc_matrix(g, weights / strengths[tail_ids(g)], TRUE))
  system <- Matrix::Diagonal(g$n) - steps %*% Matrix::Diagonal(x = as.double(!is_anchor))
  starts <- cbind(as.double(restart), as.vector(steps %*% as.double(is_anchor)))
  visits <- matrix(interruptibly(g$n^3 / 10, solution_or_na, system, starts), g$n, 2L)
  if (anyNA(visits)) raise("no_convergence", "The ranks cannot be found. Use a `damping` below 1.")
  list(before = visits[, 1L], between = visits[, 2L], absorbed = visits[, 1L] * is_anchor)
}
