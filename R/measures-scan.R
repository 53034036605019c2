#' Scan statistics
#'
#' `local_scan()` measures the subgraph within `k` steps of each vertex. `scan_stat()` follows that
#' through a series of graphs, to find the time and the place of unusual activity: it compares each
#' vertex with its own recent past, takes the largest, and compares that with the recent largest.
#' A standard deviation below 1 counts as 1.
#'
#' @param graph.us The graph in which neighbourhoods are found.
#' @param graph.them `NULL`, or a graph on the same vertices in which they are measured.
#' @param k The number of steps. With 0, the measure is the degree or the strength, in
#'   `graph.them` over the edges that both graphs have.
#' @param FUN A function of a subgraph, or its name. `NULL` counts edges.
#' @param weighted Whether, with no `FUN`, to sum the `weight` attribute instead.
#' @param mode Whether steps follow `"out"` edges, `"in"` edges or `"all"`.
#' @param neighborhoods `NULL`, or the vertices to use for each vertex.
#' @param weights The strength of each edge of the measured graph, to sum instead. They are not used
#'   if `weighted = FALSE` is given.
#' @param ... Passed on to `FUN`, or by `scan_stat()` to `local_scan()`.
#' @param graphs A list of graphs on the same vertices, in time order.
#' @param tau,ell How many past steps each vertex, and the largest, is compared with.
#' @param locality Whether a past graph is measured in its own neighbourhoods (`"us"`) or in the
#'   present ones (`"them"`).
#' @return `local_scan()` returns a value for each vertex. `scan_stat()` returns a list of `stat`
#'   and the vertex `arg_max_v` for each graph, `NA` for the first `tau + ell`.
#' @section Cost:
#' The edges of each vertex's neighbourhood. With a `FUN`, a subgraph is made for each vertex.
#' @references Priebe, C. E., Conroy, J. M., Marchette, D. J. and Park, Y. (2005) Scan statistics on
#'   Enron graphs. *Computational and Mathematical Organization Theory* 11, 229-247.
#' @family structure measures
#' @examples
#' quiet <- make_ring(10)
#' busy <- add_edges(quiet, c(1, 3, 1, 4, 2, 4))
#' local_scan(busy)
#' scan_stat(list(quiet, quiet, busy))
#' @export
local_scan <- function(graph.us, graph.them = NULL, k = 1, FUN = NULL, weighted = FALSE,
                       mode = c("out", "in", "all"), neighborhoods = NULL, weights = NULL, ...) {
  us <- graph_parts(graph.us)
  them <- if (is.null(graph.them)) us else graph_parts(graph.them)
  if (!identical(us[c("n", "directed")], them[c("n", "directed")])) {
    stop_argument("The graphs must have equally many vertices, and be all directed or all not.")
  }
  mode <- match_choice(mode)
  if (!missing(weighted) && !check_flag(weighted)) weights <- NULL
  weights <- scan_weights(them, FUN, weighted, weights)
  if (is_string(FUN) && FUN %in% c("ecount", "sumweights")) FUN <- NULL
  scores <- if (!is.null(neighborhoods) || (!is.null(FUN) && check_count(k) > 0)) {
    members <- in_vertex_order(us, neighborhoods) %||% rs_neighborhoods(us, NULL, mode, 0, k)
    measure <- optional_callback(FUN, parent.frame())
    measure_subgraphs(them, members, measure, weights, ...)
  } else if (check_count(k) > 0) {
    rs_scan(us, them, mode, k, weights)
  } else {
    shared <- rs_combine(list(us, them), "intersection")
    rs_strength(topology_parts(shared$topology), mode, weights[shared$origins[[2L]]], TRUE)
  }
  name_by_vertex(scores, us)
}

scan_weights <- function(g, FUN, weighted, weights) {
  uses_attribute <- check_flag(weighted) || identical(FUN, "sumweights")
  edge_weights(g, weights %||% if (uses_attribute) "weight" else NA)
}

measure_subgraphs <- function(g, members, measure, weights, ...) {
  if (!is.list(members) || length(members) != g$n) {
    stop_argument("`neighborhoods` must be a list with an element for each vertex.")
  }
  advance <- local_progress(g$n)
  sapply(members, function(vertices) {
    advance()
    ids <- rs_sorted_set(vertex_ids(g, unclass(vertices)))
    if (!is.null(measure)) {
      return(measure(induced_by(g, ids), ...))
    }
    edges <- rs_induced(g, ids)$origins
    if (is.null(weights)) as.double(length(edges)) else sum(weights[edges])
  })
}

#' @rdname local_scan
#' @export
scan_stat <- function(graphs, tau = 1, ell = 0, locality = c("us", "them"), ...) {
  if (!is.list(graphs) || is.object(graphs) || length(unique(vapply(graphs, vcount, 0))) != 1L) {
    stop_argument("`graphs` must be a list of graphs with equally many vertices.")
  }
  if (vcount(graphs[[1L]]) == 0) stop_argument("The graphs must have vertices.")
  own <- lapply_with_progress(graphs, function(graph) local_scan(graph, ...))
  past <- switch(match_choice(locality),
    us = function(then, now) own[[then]],
    them = function(then, now) local_scan(graphs[[now]], graphs[[then]], ...)
  )
  times <- seq_along(graphs)
  peaks <- places <- rep(NA_real_, length(times))
  for (now in times[times > check_count(tau)]) {
    scores <- compared_with_history(own[[now]], lapply(now - seq_len(tau), past, now))
    peaks[[now]] <- max(scores)
    places[[now]] <- which.max(scores)
  }
  is_ready <- times > tau + check_count(ell)
  stat <- function(now) compared_with_history(peaks[[now]], as.list(peaks[now - seq_len(ell)]))
  list(
    stat = replace(rep(NA_real_, length(times)), is_ready, vapply(times[is_ready], stat, 0)),
    arg_max_v = as.integer(replace(places, !is_ready, NA))
  )
}

compared_with_history <- function(present, past) {
  if (length(past) == 0L) {
    return(present)
  }
  past <- do.call(cbind, past)
  spread <- sqrt(rowSums((past - rowMeans(past))^2) / max(ncol(past) - 1, 1))
  (present - rowMeans(past)) / pmax(spread, 1)
}
