# The weights that a `weights` argument asks for: a double per edge, or NULL for none.
edge_weights <- function(g, weights) {
  if (is.null(weights)) {
    weights <- g$edge_attrs[["weight"]]
    name <- "E(graph)$weight"
  } else if (length(weights) == 1L && is.atomic(weights) && is.na(weights)) {
    return(NULL)
  } else if (is.character(weights) && length(weights) == 1L) {
    name <- paste0("E(graph)$", weights)
    weights <- existing_attr(g, "edge", weights)
  } else {
    name <- "weights"
  }
  if (!is.null(weights)) check_numbers(weights, length(g$from), "edge", name)
}

# igraph's cutoffs use any negative number for "none".
path_cutoff <- function(cutoff) {
  if (is.null(cutoff) || check_number(cutoff) < 0) Inf else as.double(cutoff)
}

direction_mode <- function(directed) if (check_flag(directed)) "out" else "all"
