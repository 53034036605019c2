# Turning whatever picks vertices or edges into checked integer ids.

vertex_ids <- function(g, v, na_ok = FALSE) item_ids(g, "vertex", v, na_ok)

edge_ids <- function(g, e, na_ok = FALSE) item_ids(g, "edge", e, na_ok)

# NULL when `x` is all of V(g) or E(g), so that no vector of ids need be made.
chosen_ids <- function(g, kind, x) {
  if (is.object(x) && is_whole_sequence(x) && sequence_kind(x) == kind) {
    check_same_graph(g, x)
    return(NULL)
  }
  item_ids(g, kind, x)
}

one_vertex <- function(g, v, name = deparse(substitute(v))) {
  id <- item_ids(g, "vertex", v)
  if (length(id) != 1L) {
    stop_argument("`%s` must be one vertex, not %.0f.", name, length(id))
  }
  id
}

# Where igraph quietly uses the first of several vertices, scripts may rely on it.
first_vertex <- function(g, v, name = deparse(substitute(v))) {
  ids <- item_ids(g, "vertex", v)
  if (length(ids) <= 1L) {
    return(if (length(ids) == 1L) ids else one_vertex(g, ids, name))
  }
  warn_user("`%s` holds %.0f vertices, and only the first is used.", name, length(ids))
  ids[[1L]]
}

item_ids <- function(g, kind, x, na_ok = FALSE) {
  if (is.object(x)) {
    if (is_sequence(x) && sequence_kind(x) == kind) check_same_graph(g, x)
    x <- if (is.factor(x)) as.character(x) else if (is.numeric(x)) as.double(x) else unclass(x)
  }
  if (is.list(x)) x <- unlist(lapply(x, item_ids, g = g, kind = kind, na_ok = na_ok))
  if (is.character(x)) {
    ids <- if (kind == "vertex") find_vertex_names(g, x) else find_edge_names(g, x)
    if (anyNA(ids) && !na_ok) stop_unknown_names(g, kind, x[is.na(ids)])
    ids
  } else if (is.numeric(x) || is.null(x)) {
    positions(x, count_of(g, kind), kind, na_ok)
  } else if (is.logical(x)) {
    positions_where(x, count_of(g, kind), kind, na_ok)
  } else {
    stop_argument("Cannot pick %s with %s.", plural(kind), describe(x))
  }
}

# Positions among `count` items. Negative numbers leave items out.
positions <- function(x, count, kind, na_ok = FALSE) {
  if (length(x) == 0L) {
    return(integer())
  }
  if (rs_are_whole(x, 1, count)) {
    return(as.integer(x))
  }
  if (!anyNA(x) && max(x) < 0) {
    return(seq_len(count)[-positions(-x, count, kind)])
  }
  if (na_ok && rs_are_whole(x[!is.na(x)], 1, count)) {
    return(as.integer(x))
  }
  valid <- is_whole_within(x, 1, count) %in% TRUE
  if (!na_ok) {
    raise(
      "selection", "There is no %s %s.", kind, show_values(unique(as.vector(x[!valid]))),
      hint = sprintf("There are %.0f %s to pick from, numbered from 1.", count, plural(kind))
    )
  }
  as.integer(replace(x, !valid, NA))
}

positions_where <- function(x, count, kind, na_ok = FALSE) {
  if (length(x) != count && length(x) != 1L) {
    raise(
      "selection", "A logical index needs one value per %s (%.0f), not %.0f.",
      kind, count, length(x)
    )
  }
  if (anyNA(x) && !na_ok) {
    raise(
      "selection", "A logical index is NA for %s %s.", kind, show_values(which(is.na(x))),
      hint = "Wrap the condition in `which()` to leave those out."
    )
  }
  if (count == 0L) integer() else seq_len(count)[as.vector(x)]
}

stop_unknown_names <- function(g, kind, names) {
  unnamed <- is.null(g$vertex_attrs[["name"]]) && kind == "vertex"
  raise(
    "selection", "There is no %s named %s.", kind, show_values(unique(names)),
    hint = if (unnamed) "The graph has no `name` vertex attribute."
  )
}

find_vertex_names <- function(g, x) {
  names <- g$vertex_attrs[["name"]]
  ids <- if (is.character(names)) rs_find_names(g, names, as_utf8(x)) else rep(NA, length(x))
  repeated <- attr(ids, "repeated")
  if (anyNA(ids)) {
    # The index knows names by address, so it misses numbers and other encodings.
    missed <- which(is.na(ids))
    labels <- vertex_names(g)
    ids[missed] <- match(x[missed], labels)
    repeated <- c(repeated, repeated_among(x[missed], labels))
  }
  if (length(repeated)) note_repeated_name("vertex", repeated)
  as.integer(ids)
}

repeated_among <- function(wanted, labels) {
  found <- labels[labels %in% wanted]
  found[duplicated(found)]
}

note_repeated_name <- function(kind, names) {
  inform_once(
    "repeated_name", "Several %s are named %s, and the first was picked.", plural(kind),
    show_values(names[[1L]]),
    hint = "Pick them all by a condition on `name`, or make the names differ with `make.unique()`."
  )
}

# An edge is named by its `name` attribute, or by its endpoints as in "a|b".
find_edge_names <- function(g, x) {
  labels <- as_label(g$edge_attrs[["name"]])
  ids <- match(x, labels)
  repeated <- repeated_among(x, labels)
  if (length(repeated)) note_repeated_name("edge", repeated)
  for (i in which(is.na(ids) & grepl("|", x, fixed = TRUE))) {
    # A vertex name may itself hold a bar, so every split is tried.
    bars <- gregexpr("|", x[[i]], fixed = TRUE)[[1L]]
    ends <- rbind(substring(x[[i]], 1L, bars - 1L), substring(x[[i]], bars + 1L))
    ends[] <- if (is.null(g$vertex_attrs[["name"]])) ends else find_vertex_names(g, ends)
    ends <- matrix(positions(suppressWarnings(as.double(ends)), g$n, "vertex", TRUE), 2L)
    found <- rs_find_edges(g, c(ends[, !is.na(colSums(ends))]), TRUE)
    ids[[i]] <- found[!is.na(found)][1L]
  }
  ids
}

# Pairs of vertices, from a vector that lists them in turn or from two columns.
vertex_pairs <- function(g, pairs, name = deparse(substitute(pairs))) {
  if (is.list(pairs) && is.data.frame(pairs) && length(pairs) >= 2L) {
    return(c(rbind(vertex_ids(g, pairs[[1L]]), vertex_ids(g, pairs[[2L]]))))
  }
  ids <- vertex_ids(g, pairs)
  if (length(ids) %% 2L != 0L) {
    stop_argument("`%s` must list pairs of vertices, but has %.0f of them.", name, length(ids))
  }
  ids
}

check_same_graph <- function(g, x) {
  if (!identical(sequence_graph_id(x) %||% g$id, g$id)) {
    raise(
      "selection", "Cannot use %s sequence from another graph.", with_article(sequence_kind(x)),
      hint = "Adding or deleting makes a new graph. Use `as_ids()` to carry names or ids over."
    )
  }
}
