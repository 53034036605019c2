#' The rhythm of contacts
#'
#' `inter_event_times()` gives the gaps between one edge's time and the next. Simultaneous edges
#' have a gap of zero. Weights are ignored.
#'
#' `burstiness()` is `(s - m) / (s + m)` for the mean `m` and the standard deviation `s` of those
#' gaps (Goh and Barabási 2008): -1 if they are regular, near 0 if contacts come at random, and
#' near 1 if they come in bursts. The variance is divided by the number of gaps.
#'
#' @inheritParams graph_at
#' @param by Whose contacts form a sequence: the whole `"graph"`'s, each `"vertex"`'s, or each
#'   `"pair"`'s. Pairs are in the order of the edges of [collapse_time()], and named as `"a|b"`.
#' @param corrected Whether to correct for the number of events (Kim and Jo 2016), as a short
#'   sequence cannot otherwise come near 1.
#' @return `inter_event_times()` returns durations, or a list of those for each vertex or pair.
#'   `burstiness()` returns a number for each sequence, `NA` if it has fewer than two gaps or takes
#'   no time.
#' @section Cost:
#' A sort of the edges.
#' @references Goh, K.-I. and Barabási, A.-L. (2008) Burstiness and memory in complex systems.
#'   *Europhysics Letters* 81, 48002.
#'
#'   Kim, E.-K. and Jo, H.-H. (2016) Measuring burstiness for finite event sequences. *Physical
#'   Review E* 94, 032311.
#' @seealso [shuffle_times()]
#' @examples
#' g <- make_graph(c(rep(c("a", "b"), 4), rep(c("b", "c"), 4)), directed = FALSE)
#' E(g)$time <- c(0, 10, 20, 30, 1, 2, 3, 29)
#' inter_event_times(g, "pair")
#' burstiness(g, "pair")
#' @export
inter_event_times <- function(graph, by = c("graph", "vertex", "pair")) {
  line <- timeline(graph_parts(graph))
  by <- match_choice(by)
  found <- event_gaps(line, by)
  each <- lapply(rs_group_members(found$owner, found$count), function(rows) {
    as_durations(line$clock, found$gaps[rows])
  })
  if (by == "graph") each[[1L]] else stats::setNames(each, found$names)
}

#' @rdname inter_event_times
#' @export
burstiness <- function(graph, by = c("graph", "vertex", "pair"), corrected = FALSE) {
  found <- event_gaps(timeline(graph_parts(graph)), match_choice(by))
  mean_of <- function(values) rs_summarize(values, found$owner, found$count, "mean")
  means <- mean_of(found$gaps)
  ratio <- sqrt(mean_of((found$gaps - means[found$owner])^2)) / means
  n <- tabulate(found$owner, found$count)
  scores <- if (check_flag(corrected)) {
    below <- sqrt(pmax(n - 1, 0))
    (sqrt(n + 1) * ratio - below) / ((sqrt(n + 1) - 2) * ratio + below)
  } else {
    (ratio - 1) / (ratio + 1)
  }
  stats::setNames(replace(scores, n < 2L | is.na(scores), NA), found$names)
}

# The `gaps`, each with its `owner`: one of `count` sequences, which have `names`.
event_gaps <- function(line, by) {
  check_measurable(line$clock)
  g <- spell_graph(line)
  times <- line$edges$time
  if (by == "pair") {
    merged <- rs_simplify(g, TRUE)
    labels <- vertex_names(g) %||% seq_len(g$n)
    names <- paste(labels[tail_ids(merged$topology)], labels[head_ids(merged$topology)], sep = "|")
    found <- list(owner = merged$targets, count = length(names), names = names)
  } else if (by == "vertex") {
    is_link <- g$from != g$to
    times <- c(times, times[is_link])
    found <- list(
      owner = c(tail_ids(g), head_ids(g)[is_link]), count = g$n,
      names = if (settings$add.vertex.names) vertex_names(g)
    )
  } else {
    found <- list(owner = rep(1L, length(times)), count = 1L)
  }
  rows <- rs_time_order(times)
  if (by != "graph") rows <- rows[order(found$owner[rows], method = "radix")]
  owner <- found$owner[rows]
  follows <- diff(owner) == 0L
  found$gaps <- diff(times[rows])[follows]
  found$owner <- owner[-1L][follows]
  found
}
