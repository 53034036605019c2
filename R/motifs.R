#' Motifs
#'
#' A motif is a connected subgraph on a few vertices, with all the edges among them. `motifs()`
#' counts them by [isomorphism_class()], and `count_motifs()` all together. `sample_motifs()`
#' estimates that total from the motifs whose lowest vertex is in a sample. Loops and parallel edges
#' are ignored. Weights are ignored.
#'
#' @inheritParams cliques
#' @param size The number of vertices: 3 or 4, and in an undirected graph up to 6. For the total,
#'   any from 3 to 1,000.
#' @param cut.prob For each vertex of a motif, the probability that a branch of the search is
#'   dropped there. Counts are of what is left; divide by `prod(1 - cut.prob)` to estimate the
#'   whole.
#' @param callback A function to call with the vertices and the class of each motif, instead of
#'   counting them. It stops the search by returning `TRUE`.
#' @param max_results The most motifs to pass to the callback.
#' @param sample.size How many vertices to draw; `NULL` for a tenth.
#' @param sample The vertices to use instead.
#' @return `motifs()` returns a count for each class from 0 up, with `NA` for those that are not
#'   connected; or `NULL` with a `callback`. The others return a number.
#' @section Cost:
#' The search (Wernicke 2006) runs in parallel, and its time goes with the number of motifs that
#' have one vertex fewer. Size 3 is practical for any graph, 4 for about a million edges, 5 for some
#' 50,000 and 6 for some 10,000, but fewer where there are hubs. Cuts make it visit each motif that
#' is kept, so they pay only when few are.
#' @references Milo, R., Shen-Orr, S., Itzkovitz, S., Kashtan, N., Chklovskii, D. and Alon, U.
#'   (2002) Network motifs: simple building blocks of complex networks. *Science* 298, 824-827.
#'
#'   Wernicke, S. (2006) Efficient detection of network motifs. *IEEE/ACM Transactions on
#'   Computational Biology and Bioinformatics* 3, 347-359.
#' @family motifs and isomorphism
#' @examples
#' karate <- make_graph("Zachary")
#' motifs(karate, 4)
#' count_motifs(karate, 5)
#' @export
motifs <- function(graph, size = 3, cut.prob = NULL, callback = NULL, max_results = Inf) {
  g <- graph_parts(graph)
  request <- motif_request(size, cut.prob)
  if (is.null(callback)) {
    if (!identical(max_results, Inf)) stop_argument("`max_results` needs a `callback`.")
    counts <- rs_motif_census(g, request)
    return(replace(counts, is.nan(counts), NA))
  }
  find <- function(limit) {
    found <- rs_motif_list(g, request, limit)
    list(sequence_results(g, "vertex", found$vertices), as.integer(found$classes))
  }
  feed_results(max_results, find, "motifs", as_callback(callback, parent.frame()))
}

#' @rdname motifs
#' @export
count_motifs <- function(graph, size = 3, cut.prob = NULL) {
  rs_motif_count(graph_parts(graph), motif_request(size, cut.prob))
}

#' @rdname motifs
#' @export
sample_motifs <- function(graph, size = 3, cut.prob = rep(0, size), sample.size = NULL,
                          sample = NULL) {
  g <- graph_parts(graph)
  request <- motif_request(size, cut.prob)
  request$roots <- if (is.null(sample)) {
    count <- check_number(sample.size %||% ceiling(g$n / 10), min(1, g$n), g$n, "sample.size")
    sample.int(g$n, count)
  } else {
    vertex_ids(g, sample)
  }
  if (g$n == 0L) {
    return(0)
  }
  if (!length(request$roots)) stop_argument("`sample` must have a vertex.")
  rs_motif_count(g, request) * g$n / length(request$roots)
}

motif_request <- function(size, probs) {
  size <- check_count(size, 3, 1000)
  if (is.numeric(probs) && length(probs) == 1L) probs <- rep(probs, size)
  if (!is.null(probs)) probs <- check_probabilities(probs, size, "level", "cut.prob")
  c(list(size = size), if (any(probs > 0)) list(probabilities = probs, seed = random_seed()))
}
