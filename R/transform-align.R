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

distinct_vertex_names <- function(g) {
  own <- vertex_names(g)
  if (anyDuplicated(own)) {
    stop_argument("Cannot match by name: %s is used twice.", describe(own[[anyDuplicated(own)]]))
  }
  own
}

# Gives each graph exactly the vertices `names`, in that order, without their attributes.
align_by_name <- function(graphs, names) {
  lapply(graphs, function(g) {
    found <- rs_relabel(g, match(vertex_names(g), names), length(names))
    graph_parts(with_topology(g, found$topology, NULL, take_rows(g$edge_attrs, found$origins)))
  })
}

# The vertices of a combination of graphs: their `count`, their `names` if they are matched by name,
# and for each graph its other `attrs` and its vertex behind each of them, as `origins`.
common_vertices <- function(graphs, byname, keep_all) {
  attrs <- lapply(graphs, `[[`, "vertex_attrs")
  if (!matches_by_name(graphs, byname)) {
    sizes <- vapply(graphs, `[[`, 0L, "n")
    count <- if (keep_all || length(sizes) == 0L) max(sizes, 0L) else min(sizes)
    origins <- lapply(sizes, function(size) seq_len(size)[seq_len(count)])
    return(list(count = count, attrs = attrs, origins = origins))
  }
  own <- lapply(graphs, distinct_vertex_names)
  names <- Reduce(if (keep_all) base::union else base::intersect, own)
  list(
    count = length(names), names = names, origins = lapply(own, match, x = names),
    attrs = lapply(attrs, function(columns) columns[names(columns) != "name"])
  )
}

common_attrs <- function(common, rules) {
  attrs <- joined_attrs(common$attrs, common$origins, common$count, rules)
  attrs[["name"]] <- common$names %||% attrs[["name"]]
  attrs
}

# `rules` has the rules for the `vertex` and the `edge` attributes; NULL means "rename".
combine_graphs <- function(graphs, operation, byname, rules, keep_all = TRUE) {
  common <- common_vertices(graphs, byname, keep_all)
  if (!is.null(common$names)) graphs <- align_by_name(graphs, common$names)
  found <- switch(operation,
    compose = rs_compose(graphs[[1L]], graphs[[2L]]),
    rs_combine(graphs, operation)
  )
  found$topology$n <- common$count
  if (is.null(rules$edge)) note_split_weights(graphs)
  edge_attrs <- joined_attrs(
    lapply(graphs, `[[`, "edge_attrs"), found$origins, length(found$topology$from), rules$edge
  )
  graph_attrs <- suffix_clashes(lapply(graphs, `[[`, "graph_attrs"))
  new_graph(found$topology, graph_attrs, common_attrs(common, rules$vertex), edge_attrs)
}

side_by_side <- function(graphs, graph_attrs) {
  field <- function(name) lapply(graphs, `[[`, name)
  sizes <- as.double(unlist(field("n")))
  edge_counts <- lengths(field("from"))
  shifted <- function(end) {
    as.integer(unlist(field(end)) + rep(cumsum(sizes) - sizes + 1, edge_counts))
  }
  directed <- all(unlist(field("directed")))
  topology <- rs_topology(sum(sizes), directed, shifted("from"), shifted("to"))
  vertex_attrs <- stack_rows(field("vertex_attrs"), sizes)
  new_graph(topology, graph_attrs, vertex_attrs, stack_rows(field("edge_attrs"), edge_counts))
}
