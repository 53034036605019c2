#' Merge repeated contacts into spells
#'
#' Sensors record a long conversation as one contact after another. This merges the contacts of each
#' pair of vertices, in each direction if the graph is directed, wherever one begins at most
#' `max_gap` after another ends. A contact at an instant ends at its own time.
#'
#' A spell does not include its end, so it must go on for a while after its last instant. That is
#' `duration`. By default it is the resolution of the data: the least gap between any two times.
#' Spells that then touch are merged too.
#'
#' @inheritParams collapse_time
#' @param max_gap A duration, which may be zero. For data taken every 20 seconds, `"20 secs"` merges
#'   consecutive contacts, and `"40 secs"` bridges one that is missing.
#' @param ... Must be empty.
#' @param duration How long a contact at an instant is taken to last, or `NULL`.
#' @return A graph with an edge for each spell, in time order, which has its `time`, its `end` and
#'   the number of its `contacts`.
#' @section Cost:
#' A sort of the edges.
#' @seealso [collapse_time()] merges all the contacts of a pair.
#' @examples
#' g <- make_graph(rep(c("ann", "bo"), 5), directed = FALSE)
#' E(g)$time <- c(0, 20, 40, 200, 240)
#' as_data_frame(merge_contacts(g, 20))
#' as_data_frame(merge_contacts(g, 40))
#' @export
merge_contacts <- function(graph, max_gap, ..., duration = NULL, edge.attr.comb = "ignore") {
  line <- timeline(graph_parts(graph))
  check_dots_empty(...)
  clock <- check_measurable(line$clock)
  max_gap <- duration_ticks(clock, max_gap, "max_gap", zero_ok = TRUE)
  duration <- duration_ticks(clock, duration %||% time_resolution(line), "duration", zero_ok = TRUE)
  spells <- line$edges
  own_ends <- spells$end %||% spells$time
  padding <- ifelse(own_ends == spells$time, duration, 0)
  # Spells that overlap once they are padded are merged too, whatever the gap.
  last_begins <- own_ends + pmax(padding, max_gap)
  targets <- rs_merge_spells(spell_pairs(line), list(time = spells$time, end = last_begins))
  count <- max(targets, 0L)
  g <- one_edge_per_spell(line)
  others <- g$edge_attrs[setdiff(names(g$edge_attrs), c("time", "end", "contacts"))]
  merged <- with_spells(graph_parts(keep_edges(g, match(seq_len(count), targets))), clock, list(
    time = rs_summarize(spells$time, targets, count, "min"),
    end = rs_summarize(own_ends + padding, targets, count, "max")
  ))
  contacts <- g$edge_attrs[["contacts"]]
  contacts <- if (is.numeric(contacts)) as.double(contacts) else rep(1, length(targets))
  merged$edge_attrs <- c(
    merged$edge_attrs[c("time", "end")],
    list(contacts = rs_summarize(contacts, targets, count, "sum")),
    combine_rows(others, targets, count, edge.attr.comb)
  )
  as_graph(merged)
}
