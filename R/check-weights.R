# The weights that an argument asks for: a double per vertex or edge, or NULL for none.
# `allowed_na` is "all" if weights that are NA throughout count as none, as they mostly do in
# igraph; "any" if single ones may be NA too; or "none".
item_weights <- function(g, kind, weights, name = "weights", attribute = "weight",
                         allowed_na = "all") {
  if (is_one_na(weights)) {
    return(NULL)
  }
  is_attribute <- is.null(weights) || is_string(weights)
  if (is_attribute) {
    name <- paste0(if (kind == "edge") "E" else "V", "(graph)$", weights %||% attribute)
    attrs <- attrs_of(g, kind)
    weights <- if (is.null(weights)) attrs[[attribute]] else existing_attr(g, kind, weights)
  }
  if (is.null(weights)) {
    return(NULL)
  }
  count <- count_of(g, kind)
  if (kind == "vertex") weights <- in_vertex_order(g, weights)
  if (allowed_na != "none" && count > 0L && is_all_na(weights)) {
    if (is_attribute) inform_once("missing_weights", "`%s` is all NA, and so is not used.", name)
    return(NULL)
  }
  weights <- check_numbers(numbers_from_text(weights, name), count, kind, name, na_ok = TRUE)
  if (allowed_na != "any" && anyNA(weights)) {
    raise(
      "weight", "`%s` is missing for %s %s.", name, kind, show_values(which(is.na(weights))),
      hint = sprintf("Fill those in, delete those %s, or give `NA` to use none.", plural(kind))
    )
  }
  weights
}

weight_remedy <- paste(
  "Transform the weights, as with `abs()`; drop those edges with `delete_edges()`;",
  "or set `weights = NA` to use none."
)

is_all_na <- function(x) is.atomic(x) && (length(x) == 0L || is.na(x[[1L]])) && all(is.na(x))

numbers_from_text <- function(x, name) {
  if (!is.character(x)) {
    return(x)
  }
  numbers <- suppressWarnings(as.double(x))
  wrong <- x[is.na(numbers) & !is.na(x)]
  if (length(wrong)) stop_argument("`%s` must be numeric, unlike %s.", name, show_values(wrong))
  numbers
}

edge_weights <- function(g, weights, allowed_na = "all") {
  if (!is.null(weights) || !is.null(g$edge_attrs[["weight"]])) {
    item_weights(g, "edge", weights, allowed_na = allowed_na)
  }
}

# For measures that have no meaning with negative strengths.
edge_strengths <- function(g, weights) not_negative(edge_weights(g, weights), "Weights")

not_negative <- function(per_edge, what) {
  if (any(per_edge < 0)) {
    negative <- show_values(which(per_edge < 0))
    raise(
      "weight", "%s must be zero or more, unlike that of edge %s.", what, negative,
      hint = if (what == "Weights") weight_remedy else "Set those to zero, or use `delete_edges()`."
    )
  }
  per_edge
}

# What "distance" means in one call. As in igraph, a negative cutoff means none.
path_metric <- function(g, mode, weights, cutoff = -1, allowed_na = "all") {
  if (missing(cutoff) || is.null(cutoff) || check_number(cutoff) < 0) cutoff <- Inf
  if (is.null(weights) && !is.null(g$edge_attrs[["last"]])) note_counts_as_lengths(g)
  list(mode = mode, weights = edge_weights(g, weights, allowed_na), cutoff = as.double(cutoff))
}

# Says so if the weights are the contact counts of collapse_time(), which its attributes give away.
note_counts_as_lengths <- function(g) {
  if (all(c("weight", "first", "last") %in% names(g$edge_attrs))) {
    inform_once(
      "counts_as_lengths",
      "The weights count contacts, but paths take them as lengths: close partners are far apart.",
      hint = "Set `weights = 1 / E(g)$weight`, or `weights = NA`."
    )
  }
}

# For the functions that return paths or their lengths, which take no missing weights at all.
route_metric <- function(g, mode, weights, cutoff = -1) {
  path_metric(g, mode, weights, cutoff, allowed_na = "none")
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
