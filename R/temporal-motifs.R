#' Count temporal motifs
#'
#' Counts the sequences of three edges, among two or three vertices, that happen within a time
#' `delta` (Paranjape, Benson and Leskovec 2017). Other edges may come in between. An edge that
#' lasts counts at its beginning, and loops are left out.
#'
#' @section The motifs:
#' The first edge leads from `a` to `b`, and `c` is a third vertex. As in the paper's grid, motif
#' `Mij` has the second edge of row `i`, and the third edge of column `j`:
#'
#' | | 1 | 2 | 3 | 4 | 5 | 6 |
#' | --- | --- | --- | --- | --- | --- | --- |
#' | Row | `c->b` | `b->c` | `c->a` | `a->c` | `b->a` | `a->b` |
#' | Column | `a->b` | `b->a` | `a->c` | `c->a` | `b->c` | `c->b` |
#'
#' So `M24` and `M35` are the cycles, and `M61` is one edge three times.
#'
#' Without directions only five motifs differ. `pair` has all three edges between two vertices, and
#' `triangle` each between another two. In a star, two edges join the same vertices: the odd one
#' comes first, in the middle or last.
#'
#' @inheritParams graph_at
#' @param delta The longest time from the first edge to the third, which may be `Inf`.
#' @param by `"graph"` for the totals, or `"vertex"` for the instances that each vertex is part of.
#' @param ties Whether edges with equal times are `"simultaneous"`, so that no motif has two of
#'   them, or are `"ordered"` as in the graph.
#' @return For a directed graph, the matrix of six by six counts; for an undirected one, five named
#'   counts. By vertex, a matrix with a row for each vertex and a column for each motif. Compare
#'   them with those of a [reference model][shuffle_times].
#' @section Cost:
#' A sort of the edges; and for each triangle of the static graph, a pass over the edges of its two
#' quieter sides. `delta` hardly matters.
#' @references Paranjape, A., Benson, A. R. and Leskovec, J. (2017) Motifs in temporal networks.
#'   *Proceedings of WSDM*, 601-610.
#' @examples
#' g <- make_graph(c("a", "b", "b", "c", "c", "a", "a", "b"))
#' E(g)$time <- c(1, 2, 3, 9)
#' temporal_motifs(g, 5)
#' temporal_motifs(as_undirected(g, "each"), 10, by = "vertex")
#' @export
temporal_motifs <- function(graph, delta, ..., by = c("graph", "vertex"),
                            ties = c("simultaneous", "ordered")) {
  line <- timeline(graph_parts(graph))
  check_dots_empty(...)
  g <- line$g
  rules <- list(
    delta = duration_ticks(line$clock, delta, "delta", zero_ok = TRUE),
    orders_ties = match_choice(ties) == "ordered", by_vertex = match_choice(by) == "vertex"
  )
  times <- line$edges$time
  if (!rs_all_finite(times)) stop_timeless(line$edges)
  if (missing(ties) && would_inform("tied_motifs")) note_common_ties(line)
  counts <- matrix(rs_temporal_motifs(spell_graph(line), times, rules), 36L)
  rownames(counts) <- paste0("M", 1:6, rep(1:6, each = 6L))
  if (!g$directed) counts <- rowsum(counts, undirected_motifs())
  if (rules$by_vertex) {
    if (g$directed) counts <- rows(counts, sort(rownames(counts)))
    colnames(counts) <- if (settings$add.vertex.names) vertex_names(g)
    return(t(counts))
  }
  if (!g$directed) {
    return(counts[, 1L])
  }
  matrix(counts, 6L, dimnames = list(second = rev(motif_edges), third = motif_edges))
}

motif_edges <- c("a->b", "b->a", "a->c", "c->a", "b->c", "c->b")

# What each of the 36 motifs is without its directions.
undirected_motifs <- function() {
  # The pairs ab, ac and bc, of which the first edge has the first.
  second <- rep(rep(3:1, each = 2L), 6L)
  third <- rep(1:3, each = 12L)
  kinds <- ifelse(second == 1L, ifelse(third == 1L, 1L, 4L), ifelse(third == 1L, 3L, 5L))
  kinds[second == third & second > 1L] <- 2L
  factor(kinds, 1:5, c("pair", "star_first", "star_middle", "star_last", "triangle"))
}

# Says so if the stamps are so coarse that most edges are simultaneous with another of their vertex.
note_common_ties <- function(line) {
  rows <- seq_len(min(length(line$edges$time), 1e4))
  keys <- paste(tail_ids(spell_graph(line), rows), line$edges$time[rows])
  if (length(rows) >= 20L && mean(duplicated(keys)) > 0.25) {
    inform_once(
      "tied_motifs", "Many edges are simultaneous, and no motif has two of those.",
      hint = "If their order in the graph is that in time, set `ties = \"ordered\"`."
    )
  }
}
