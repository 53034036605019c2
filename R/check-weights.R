# The weights that an argument asks for: a double per vertex or edge, or NULL for none.
item_weights <- function(g, kind, weights, name = "weights", attribute = "weight") {
  if (is.null(weights)) {
    weights <- attrs_of(g, kind)[[attribute]]
  } else if (is_one_na(weights)) {
    return(NULL)
  } else if (is.character(weights) && length(weights) == 1L) {
    attribute <- weights
    weights <- existing_attr(g, kind, attribute)
  } else {
    return(check_numbers(weights, count_of(g, kind), kind, name))
  }
  if (!is.null(weights)) {
    sequence <- if (kind == "edge") "E" else "V"
    check_numbers(weights, count_of(g, kind), kind, paste0(sequence, "(graph)$", attribute))
  }
}

edge_weights <- function(g, weights) {
  if (!is.null(weights) || !is.null(g$edge_attrs[["weight"]])) item_weights(g, "edge", weights)
}

# For measures that have no meaning with negative strengths.
edge_strengths <- function(g, weights) not_negative(edge_weights(g, weights), "Weights")

not_negative <- function(per_edge, what) {
  if (any(per_edge < 0)) {
    negative <- show_values(which(per_edge < 0))
    stop_argument("%s must be zero or more, unlike that of edge %s.", what, negative)
  }
  per_edge
}

# What "distance" means in one call. As in igraph, a negative cutoff means none.
path_metric <- function(g, mode, weights, cutoff = -1) {
  if (missing(cutoff) || is.null(cutoff) || check_number(cutoff) < 0) cutoff <- Inf
  list(mode = mode, weights = edge_weights(g, weights), cutoff = as.double(cutoff))
}

direction_mode <- function(directed) if (check_flag(directed)) "out" else "all"

reversed_mode <- function(mode) switch(mode, out = "in", `in` = "out", "all")

is_one_way <- function(g, mode) g$directed && mode %in% c("out", "in")

finite_weights <- function(weights, what = "weights") {
  if (!is.null(weights) && !is.finite(2 * sum(abs(weights)))) {
    stop_argument("The %s, and their sum, must be finite.", what)
  }
  weights
}

finite_strengths <- function(g, weights) finite_weights(edge_strengths(g, weights))

total_weight <- function(weights, ids) {
  if (is.null(weights)) as.double(length(ids)) else sum(weights[ids])
}
