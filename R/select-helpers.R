selector_names <- c(
  ".nei", ".innei", ".outnei", ".inc", ".from", ".to", "%--%", "%->%", "%<-%"
)

# The helpers that are in scope within `V(g)[ ]` or `E(g)[ ]`. They answer for each of `among`,
# or if that is NULL, with the sorted ids that match.
selectors <- function(g, kind, among) {
  answer <- function(ids) {
    if (is.null(among)) `oldClass<-`(rs_sorted_set(ids), "edgewise_matches") else among %in% ids
  }
  if (kind == "vertex") vertex_selectors(g, answer) else edge_selectors(g, answer)
}

vertex_selectors <- function(g, answer) {
  nei <- function(v, mode = c("all", "in", "out", "total")) {
    answer(rs_neighbors_of_any(g, vertex_ids(g, v), match_choice(mode)))
  }
  list(
    .nei = nei,
    .innei = function(v, mode = "in") nei(v, mode),
    .outnei = function(v, mode = "out") nei(v, mode),
    .inc = function(e) answer(c(tail_ids(g, edge_ids(g, e)), head_ids(g, edge_ids(g, e)))),
    .from = function(e) answer(tail_ids(g, edge_ids(g, e))),
    .to = function(e) answer(head_ids(g, edge_ids(g, e)))
  )
}

edge_selectors <- function(g, answer) {
  between <- function(from, to, mode) {
    answer(rs_edges_between(g, unique(vertex_ids(g, from)), to, mode))
  }
  list(
    .inc = function(v) between(v, NULL, "all"),
    .from = function(v) between(v, NULL, "out"),
    .to = function(v) between(v, NULL, "in"),
    `%--%` = function(f, t) between(f, chosen_ids(g, "vertex", t), "all"),
    `%->%` = function(f, t) between(f, chosen_ids(g, "vertex", t), "out"),
    `%<-%` = function(t, value) between(t, chosen_ids(g, "vertex", value), "in")
  )
}

stop_outside_brackets <- function(name, where = "`V(g)[ ]` or `E(g)[ ]`") {
  stop_argument("`%s` works only within %s.", name, where)
}

#' @rdname sequence-indexing
#' @export
.nei <- function(...) stop_outside_brackets(".nei()", "`V(g)[ ]`")

#' @rdname sequence-indexing
#' @export
.innei <- function(...) stop_outside_brackets(".innei()", "`V(g)[ ]`")

#' @rdname sequence-indexing
#' @export
.outnei <- function(...) stop_outside_brackets(".outnei()", "`V(g)[ ]`")

#' @rdname sequence-indexing
#' @export
.inc <- function(...) stop_outside_brackets(".inc()")

#' @rdname sequence-indexing
#' @export
.from <- function(...) stop_outside_brackets(".from()")

#' @rdname sequence-indexing
#' @export
.to <- function(...) stop_outside_brackets(".to()")

#' @rdname sequence-indexing
#' @export
`%--%` <- function(f, t) {
  if (masks("%--%")) return(call_masked("%--%"))
  stop_outside_brackets("%--%", "`E(g)[ ]`")
}

#' @rdname sequence-indexing
#' @export
`%->%` <- function(f, t) {
  if (masks("%->%")) return(call_masked("%->%"))
  stop_outside_brackets("%->%", "`E(g)[ ]`")
}

#' @rdname sequence-indexing
#' @export
`%<-%` <- function(t, value) {
  if (masks("%<-%")) return(call_masked("%<-%"))
  stop_outside_brackets("%<-%", "`E(g)[ ]`")
}
