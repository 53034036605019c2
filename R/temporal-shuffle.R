#' Shuffle the times of the edges
#'
#' A null model: the edges trade their times at random. Who meets whom, how often, and how busy each
#' hour is stay the same, while bursts and the order of events are lost. Compare a measure with its
#' values on many such graphs to see whether timing matters.
#'
#' An `end` moves with its time. A vertex that arrived with its first edge still does, and none
#' arrives after that; one that would end before its last edge does loses its `end`. Vertices with
#' several spells are left as they are.
#'
#' @inheritParams graph_at
#' @return The graph, with the same edges in the same order.
#' @section Cost:
#' Linear in the size of the graph.
#' @references Holme, P. and Saramäki, J. (2012) Temporal networks. *Physics Reports* 519, 97-125.
#' @examples
#' g <- make_ring(20, circular = FALSE)
#' E(g)$time <- 1:19
#' temporal_reach(g, 1)
#' mean(replicate(50, temporal_reach(shuffle_times(g), 1)))
#' @export
shuffle_times <- function(graph) {
  g <- graph_parts(graph)
  before <- timeline(g)
  moved <- intersect(c("time", "end"), names(g$edge_attrs))
  if (length(g$from) > 0L && !"time" %in% moved) stop_not_temporal(g)
  g$edge_attrs[moved] <- take_rows(g$edge_attrs[moved], sample.int(length(g$from)))
  if (is.null(before$vertices) || !is.null(before$vertices$owner)) {
    return(seal(g))
  }
  after <- timeline(g)
  first <- first_contacts(after)
  own <- before$vertices
  follows <- own$time > -Inf & (own$time == first_contacts(before) | own$time > first)
  if (any(follows, na.rm = TRUE)) {
    ids <- which(follows)
    times <- as_times(before$clock, first[ids])
    g$vertex_attrs <- set_column(g$vertex_attrs, "time", ids, times, g$n, "vertex")
  }
  if (any(own$end < Inf)) {
    last <- function(bound) contact_bound(after, after$edges[[bound]] %||% after$edges$time, "max")
    g$vertex_attrs[["end"]][which(own$end <= last("time") | own$end < last("end"))] <- NA
  }
  seal(g)
}
