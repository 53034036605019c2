# The checks that layout functions share, and the list that the bridge takes from them.

layout_request <- function(g, ..., dim = 2, start = NULL, seed = random_seed()) {
  name <- deparse(substitute(start))
  if (!is.null(start)) start <- check_layout(in_vertex_order(g, start), g$n, dim, name)
  list(..., dim = dim, start = start, seed = seed)
}

check_dim <- function(dim) {
  if (identical(dim, c(2, 3))) {
    return(2)
  }
  check_count(if (is.character(dim)) match(dim, 1:3) else dim, 2, 3, "dim")
}

# A matrix of finite doubles, with a row for each of `n` vertices and any of these `columns`.
check_layout <- function(layout, n = NULL, columns = NULL, name = deparse(substitute(layout))) {
  force(name)
  layout <- as.matrix(check_matrix(layout, name))
  if (!is.null(n) && nrow(layout) != n) {
    stop_argument("`%s` must have one row per vertex (%.0f), not %.0f.", name, n, nrow(layout))
  }
  if (!is.null(columns) && !ncol(layout) %in% columns) {
    wanted <- paste(columns, collapse = " or ")
    stop_argument("`%s` must have %s columns, not %.0f.", name, wanted, ncol(layout))
  }
  storage.mode(layout) <- "double"
  check_finite_rows(layout, name)
}

# igraph's own defaults are not always whole.
check_iterations <- function(x, name = deparse(substitute(x))) floor(check_finite(x, 0, name))

# The corners `low` and `high` of each vertex's box, from limits named `minx` to `maxz`.
layout_limits <- function(g, dim, limits) {
  given <- names(Filter(Negate(is.null), limits))
  if (length(given) == 0L) {
    return(list())
  }
  if (dim == 2 && any(endsWith(given, "z"))) stop_argument("`minz` and `maxz` need `dim = 3`.")
  corner <- function(side, unlimited) {
    names <- paste0(side, c("x", "y", "z")[seq_len(dim)])
    do.call(cbind, lapply(names, function(name) per_vertex(g, limits[[name]] %||% unlimited, name)))
  }
  low <- corner("min", -Inf)
  high <- corner("max", Inf)
  empty <- which(rowSums(low > high | low == Inf | high == -Inf) > 0)
  if (length(empty)) stop_argument("The limits leave no room for vertex %s.", show_values(empty))
  list(low = low, high = high)
}

# For the arguments of methods that igraph has since replaced.
warn_of_retired <- function(...) {
  given <- names(Filter(Negate(is.null), list(...)))
  if (length(given)) {
    warn_user("%s no longer has an effect, as in igraph.", enumerate(sprintf("`%s`", given)))
  }
}
