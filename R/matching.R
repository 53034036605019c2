#' Matchings
#'
#' A matching is a set of edges that share no vertex. `max_matching()` finds one with the most
#' edges, or of the greatest weight, in any graph (Edmonds 1965); `max_bipartite_match()` does so
#' between two sides. Both are exact. Directions and loops are ignored.
#'
#' `is_matching()` tests a given one, and `is_max_matching()` also that no edge could simply be
#' added to it, which does not make it the largest.
#'
#' @inheritParams bipartite_projection
#' @param weights What each edge is worth; those worth nothing are left out. `NULL` uses the
#'   `weight` attribute if there is one, `NA` uses none, and a string names another attribute.
#' @param eps Weights that differ by less than this fraction may be taken as equal.
#' @param matching The mate of each vertex, or `NA`.
#' @return A list of `matching_size`, `matching_weight`, the `matching` itself, which gives each
#'   vertex's mate by name if there are names, and its `edges`. The tests return `TRUE` or `FALSE`.
#' @section Cost:
#' Polynomial, and practical for millions of edges.
#' @references Edmonds, J. (1965) Paths, trees, and flowers. *Canadian Journal of Mathematics* 17,
#'   449-467.
#'
#'   Edmonds, J. (1965) Maximum matching and a polyhedron with 0,1-vertices. *Journal of Research of
#'   the National Bureau of Standards B* 69, 125-130.
#'
#'   Hopcroft, J. E. and Karp, R. M. (1973) An n^5/2 algorithm for maximum matchings in bipartite
#'   graphs. *SIAM Journal on Computing* 2, 225-231.
#' @family matchings and two-sided graphs
#' @examples
#' g <- graph_from_literal(ann - bob - cy - ann, cy - di)
#' max_matching(g)$matching
#' max_matching(g, weights = c(1, 1, 5, 1))$edges
#' @export
max_matching <- function(graph, weights = NULL) {
  g <- graph_parts(graph)
  weights <- finite_weights(edge_weights(g, weights))
  matching_result(g, rs_maximum_matching(g, weights, 0), weights)
}

#' @rdname max_matching
#' @export
max_bipartite_match <- function(graph, types = NULL, weights = NULL, eps = .Machine$double.eps) {
  g <- graph_parts(graph)
  types <- vertex_types(g, types)
  weights <- finite_weights(edge_weights(g, weights))
  eps <- check_number(eps, 0, 1)
  edges <- if (is.null(weights)) {
    rs_bipartite_matching(g, types)
  } else {
    rs_maximum_matching(g, weights, eps)
  }
  matching_result(g, edges, weights)
}

matching_result <- function(g, edges, weights) {
  tails <- tail_ids(g, edges)
  heads <- head_ids(g, edges)
  mates <- rep(NA_real_, g$n)
  mates[tails] <- heads
  mates[heads] <- tails
  names <- if (settings$add.vertex.names) vertex_names(g)
  list(
    matching_size = as.double(length(edges)),
    matching_weight = total_weight(weights, edges),
    matching = if (is.null(names)) mates else stats::setNames(names[mates], names),
    edges = sequence_result(g, "edge", edges)
  )
}

#' @rdname max_matching
#' @export
is_matching <- function(graph, matching, types = NULL) {
  !is.null(checked_matching(graph_parts(graph), matching, types))
}

#' @rdname max_matching
#' @export
is_max_matching <- function(graph, matching, types = NULL) {
  g <- graph_parts(graph)
  found <- checked_matching(g, matching, types)
  if (is.null(found)) {
    return(FALSE)
  }
  single <- which(is.na(found$mates))
  edges <- rs_edges_between(g, single, single, "out")
  all(found$sides[tail_ids(g, edges)] == found$sides[head_ids(g, edges)])
}

# The mates and the sides, which must differ within a pair; or NULL if this is no matching.
checked_matching <- function(g, matching, types) {
  types <- types %||% g$vertex_attrs[["type"]]
  sides <- if (is.null(types)) seq_len(g$n) else given_types(g, types)
  matching <- in_vertex_order(g, matching)
  if (is.numeric(matching) && !is_sequence(matching)) {
    if (max(matching, 0, na.rm = TRUE) > g$n) {
      return(NULL)
    }
    if (min(matching, 1, na.rm = TRUE) <= 0) matching[matching == 0] <- NA
  }
  mates <- rep(NA_integer_, length(matching))
  if (!is_atomic_or_null(matching) || !all(is.na(matching))) {
    mates <- vertex_ids(g, matching, na_ok = TRUE)
  }
  # Each pair is taken from its first vertex. All others that have a mate must be their mates.
  first <- which(seq_along(mates) < mates)
  second <- mates[first]
  is_valid <- length(mates) == g$n && identical(mates[second], first) &&
    sum(!is.na(mates)) == 2 * length(first) && all(sides[first] != sides[second]) &&
    !anyNA(rs_find_edges(g, c(rbind(first, second)), FALSE))
  if (is_valid) list(mates = mates, sides = sides)
}
