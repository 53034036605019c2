#' Merge repeated contacts into weighted edges
#'
#' Makes one edge for each pair of vertices that ever meet, and for each direction if the graph is
#' directed. Loops are kept.
#'
#' @inheritParams graph_at
#' @param weights What each contact adds to the weight: one if `NA`, else as for [strength()].
#' @param edge.attr.comb What becomes of the other edge attributes, as in [simplify()].
#' @return A graph without the edge attribute `time`, and with these:
#' * `weight`, the number of contacts;
#' * `first` and `last`, the times at which the first and the last of them began;
#' * `duration`, the sum of their lengths, if the edges have an `end`. In a slice, only the part
#'   inside its window counts.
#'
#' The weight is a strength. Paths and betweenness take weights as lengths, so give them
#' `weights = 1 / E(g)$weight`.
#' @section Cost:
#' Nearly linear in the size of the graph.
#' @examples
#' g <- make_graph(c(1, 2, 2, 3, 1, 2), directed = FALSE)
#' E(g)$time <- c(10, 20, 35)
#' as_data_frame(collapse_time(g))
#' @export
collapse_time <- function(graph, weights = NA, edge.attr.comb = "ignore") {
  line <- timeline(graph_parts(graph))
  g <- line$g
  spells <- line$edges
  weights <- take(edge_weights(g, weights), spells$owner) %||% rep(1, length(spells$time))
  merged <- rs_simplify(spell_graph(line), TRUE)
  count <- length(merged$topology$from)
  per_pair <- function(values, rule) rs_summarize(values, merged$targets, count, rule)
  attrs <- list(
    weight = per_pair(weights, "sum"),
    first = as_times(line$clock, per_pair(spells$time, "min")),
    last = as_times(line$clock, per_pair(spells$time, "max"))
  )
  if (!is.null(spells$end) && line$clock$kind != "text") {
    inside <- within_slice(line)
    lengths <- pmax(pmin(spells$end, inside[[2L]]) - pmax(spells$time, inside[[1L]]), 0)
    attrs$duration <- as_durations(line$clock, per_pair(lengths, "sum"))
  }
  targets <- merged$targets
  if (!is.null(spells$owner)) targets <- targets[match(seq_along(g$from), spells$owner)]
  others <- g$edge_attrs[setdiff(names(g$edge_attrs), c("time", "end", names(attrs)))]
  others <- combine_rows(others, targets, count, edge.attr.comb)
  with_topology(g, merged$topology, edge_attrs = c(attrs, others))
}
