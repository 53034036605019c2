# The weights that an argument asks for: a double per vertex or edge, or NULL for none.
item_weights <- function(g, kind, weights, name = "weights", attribute = "weight") {
  shown <- function(attribute) paste0(if (kind == "edge") "E" else "V", "(graph)$", attribute)
  if (is.null(weights)) {
    weights <- attrs_of(g, kind)[[attribute]]
    name <- shown(attribute)
  } else if (length(weights) == 1L && is.atomic(weights) && is.na(weights)) {
    return(NULL)
  } else if (is.character(weights) && length(weights) == 1L) {
    name <- shown(weights)
    weights <- existing_attr(g, kind, weights)
  }
  if (!is.null(weights)) check_numbers(weights, count_of(g, kind), kind, name)
}

edge_weights <- function(g, weights) item_weights(g, "edge", weights)

# For measures that have no meaning with negative strengths.
edge_strengths <- function(g, weights) {
  weights <- edge_weights(g, weights)
  if (any(weights < 0)) {
    negative <- show_values(which(weights < 0))
    stop_argument("Weights must be zero or more, unlike that of edge %s.", negative)
  }
  weights
}

# What "distance" means in one call. As in igraph, a negative cutoff means none.
path_metric <- function(g, mode, weights, cutoff = -1) {
  cutoff <- if (is.null(cutoff) || check_number(cutoff) < 0) Inf else as.double(cutoff)
  list(mode = mode, weights = edge_weights(g, weights), cutoff = cutoff)
}

direction_mode <- function(directed) if (check_flag(directed)) "out" else "all"

reversed_mode <- function(mode) switch(mode, out = "in", `in` = "out", "all")

is_one_way <- function(g, mode) g$directed && mode %in% c("out", "in")

finite_weights <- function(weights) {
  if (!is.finite(2 * sum(abs(weights %||% 0)))) {
    stop_argument("The weights, and their sum, must be finite.")
  }
  weights
}

finite_strengths <- function(g, weights) finite_weights(edge_strengths(g, weights))

total_weight <- function(weights, ids) {
  if (is.null(weights)) as.double(length(ids)) else sum(weights[ids])
}
