# Lining several graphs up for a set operation, and carrying their attributes through it.

holds_graphs <- function(x) is_igraph(x) || (is.list(x) && length(x) > 0L && is_igraph(x[[1L]]))

# The parts of graphs given singly or in lists.
operand_graphs <- function(...) {
  given <- lapply(unname(list(...)), function(x) if (is.list(x) && !is.object(x)) x else list(x))
  graphs <- lapply(unname(do.call(c, given)), graph_parts, name = "...")
  if (length(unique(vapply(graphs, `[[`, NA, "directed"))) > 1L) {
    stop_argument(
      "Cannot combine directed with undirected graphs.",
      hint = "Convert some with `as_directed()` or `as_undirected()`."
    )
  }
  graphs
}

two_graphs <- function(first, second) {
  graphs <- operand_graphs(first, second)
  if (length(graphs) != 2L) stop_argument("This takes two graphs, not %d.", length(graphs))
  graphs
}

matches_by_name <- function(graphs, byname) {
  named <- vapply(graphs, function(g) !is.null(g$vertex_attrs[["name"]]), NA)
  if (identical(byname, "auto")) {
    if (any(named) && !all(named)) {
      warn_user("Only some of the graphs have vertex names, so vertices are matched by id.")
    }
    return(length(named) > 0L && all(named))
  }
  if (check_flag(byname) && !all(named)) {
    stop_argument("Cannot match by name: graph %s has no vertex names.", show_values(which(!named)))
  }
  as.logical(byname)
}

# Gives each graph exactly the vertices `names`, in that order.
align_by_name <- function(graphs, names) {
  lapply(graphs, function(g) {
    own <- vertex_names(g)
    if (anyDuplicated(own)) {
      stop_argument("Cannot match by name: %s is used twice.", describe(own[[anyDuplicated(own)]]))
    }
    graph_parts(as_subgraph(g, match(names, own), rs_relabel(g, match(own, names), length(names))))
  })
}

combine_graphs <- function(graphs, operation, byname, keep_all = TRUE) {
  names <- NULL
  if (matches_by_name(graphs, byname)) {
    names <- Reduce(if (keep_all) base::union else base::intersect, lapply(graphs, vertex_names))
    graphs <- align_by_name(graphs, names)
  }
  found <- switch(operation,
    compose = rs_compose(graphs[[1L]], graphs[[2L]]),
    rs_combine(graphs, operation)
  )
  vertex_attrs <- suffix_clashes(lapply(graphs, function(g) {
    if (!is.null(names)) g$vertex_attrs[["name"]] <- NULL
    pad_rows(g$vertex_attrs, g$n, found$shape$n - g$n)
  }))
  vertex_attrs[["name"]] <- names %||% vertex_attrs[["name"]]
  edge_attrs <- Map(function(g, origins) take_rows(g$edge_attrs, origins), graphs, found$origins)
  graph_attrs <- suffix_clashes(lapply(graphs, `[[`, "graph_attrs"))
  new_graph(found$shape, graph_attrs, vertex_attrs, suffix_clashes(edge_attrs))
}

# Joins lists of attributes, marking a name that several use with the number of its list.
suffix_clashes <- function(lists) {
  joined <- do.call(c, c(list(no_attrs), lists))
  owners <- rep(seq_along(lists), lengths(lists))
  # A new name can clash in turn, as in a union of unions.
  while (anyDuplicated(names(joined))) {
    clashing <- names(joined) %in% names(joined)[duplicated(names(joined))]
    names(joined)[clashing] <- paste0(names(joined)[clashing], "_", owners[clashing])
    owners <- seq_along(joined)
  }
  joined
}

side_by_side <- function(graphs, graph_attrs) {
  field <- function(name) lapply(graphs, `[[`, name)
  sizes <- as.double(unlist(field("n")))
  edge_counts <- lengths(field("from"))
  shifted <- function(end) {
    as.integer(unlist(field(end)) + rep(cumsum(sizes) - sizes + 1, edge_counts))
  }
  shape <- rs_shape(sum(sizes), all(unlist(field("directed"))), shifted("from"), shifted("to"))
  vertex_attrs <- stack_rows(field("vertex_attrs"), sizes)
  new_graph(shape, graph_attrs, vertex_attrs, stack_rows(field("edge_attrs"), edge_counts))
}
