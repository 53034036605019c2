# The null models of null_model_test(): which suits a graph, how each draws, and what it changed.

null_model_names <- c("rewire", "gnm", "configuration", "curveball")

# The `name` of the model to use for the graph `g`, and its function `draw`.
suited_null_model <- function(g, model) {
  if (is_string(model) && model %in% reference_models) model <- shuffling_times(model)
  if (is.function(model)) {
    return(list(name = attr(model, "null_model") %||% "custom", draw = model))
  }
  name <- match_choice(model, null_model_names)
  is_two_mode <- !is.null(two_mode_types(g))
  is_multigraph <- any_multiple(as_graph(g))
  if (name == "rewire") {
    name <- if (is_multigraph) "configuration" else if (is_two_mode) "curveball" else name
  }
  if (name == "curveball" && (is_multigraph || !is_two_mode)) {
    stop_argument(
      "Curveball needs a graph without parallel edges, whose `type` splits every edge.",
      hint = "Leave `model` out for one that suits the graph."
    )
  }
  switch(name,
    rewire = list(name = name, draw = draw_by_switching),
    curveball = list(name = name, draw = draw_by_curveball),
    gnm = if (is_two_mode) {
      list(name = "two-mode gnm", draw = draw_two_mode_gnm)
    } else {
      list(name = name, draw = draw_gnm)
    },
    configuration = list(
      name = paste0(if (is_two_mode) "two-mode ", name), draw = draw_configuration
    )
  )
}

# The side of each vertex, if the attribute `type` has two values and every edge joins them.
two_mode_types <- function(g) {
  type <- g$vertex_attrs[["type"]]
  if (!is.atomic(type) || anyNA(type) || length(unique(type)) != 2L) {
    return(NULL)
  }
  is_second <- type != type[[1L]]
  if (length(g$from) > 0L && length(rs_edges_within(g, is_second)) == 0L) is_second
}

# Rewires a two-mode graph so that it stays two-mode. `new_heads` gets the `tails` and `heads` of
# edges that all lead from one mode to the other, and gives their new heads.
within_modes <- function(g, new_heads) {
  is_second <- two_mode_types(g)
  tails <- tail_ids(g)
  heads <- head_ids(g)
  if (!g$directed) {
    tails <- ifelse(is_second[tails], heads, tails)
    heads <- tail_ids(g) + head_ids(g) - tails
  }
  for (rows in split(seq_along(tails), is_second[tails])) {
    heads[rows] <- new_heads(tails[rows], heads[rows])
  }
  with_topology(g, rs_topology(g$n, g$directed, tails, heads))
}

shuffled <- function(x) x[sample.int(length(x))]

switching_trials <- function(edge_count) max(10 * edge_count, 1000)

draw_by_switching <- function(graph) {
  rewire(graph, keeping_degseq(niter = switching_trials(ecount(graph))))
}

draw_by_curveball <- function(graph) {
  g <- graph_parts(graph)
  within_modes(g, function(tails, heads) {
    traded <- rs_curveball(topology_parts(rs_topology(g$n, TRUE, tails, heads)), 20, random_seed())
    # A trade moves no more of a hub's edges than its partner has, so single swaps follow.
    trials <- switching_trials(length(tails))
    head_ids(rs_switch_edges(topology_parts(traded), trials, FALSE, random_seed()))
  })
}

draw_configuration <- function(graph) {
  g <- graph_parts(graph)
  if (!is.null(two_mode_types(g))) {
    return(within_modes(g, function(tails, heads) shuffled(heads)))
  }
  stubs <- c(tail_ids(g), head_ids(g))
  edges <- seq_along(g$from)
  stubs <- if (g$directed) c(stubs[edges], shuffled(stubs[-edges])) else shuffled(stubs)
  with_topology(g, rs_topology(g$n, g$directed, stubs[edges], stubs[-edges]))
}

draw_gnm <- function(graph) {
  g <- graph_parts(graph)
  count <- length(g$from)
  loops <- any(g$from == g$to)
  topology <- if (any_multiple(graph)) {
    tails <- sample.int(g$n, count, TRUE)
    steps <- sample.int(g$n - !loops, count, TRUE)
    rs_topology(g$n, g$directed, tails, as.integer((as.double(tails) + steps - 1) %% g$n + 1))
  } else {
    rs_sample_uniform(as.double(g$n), g$directed, loops, list(m = count), random_seed())
  }
  with_topology(g, topology, edge_attrs = take_rows(g$edge_attrs, sample.int(count)))
}

draw_two_mode_gnm <- function(graph) {
  g <- graph_parts(graph)
  is_second <- two_mode_types(g)
  first <- which(!is_second)
  second <- which(is_second)
  # Each arc keeps the mode that it leaves.
  is_backward <- g$directed & is_second[tail_ids(g)]
  cells <- numeric(length(g$from))
  cell_count <- as.double(length(first)) * length(second)
  is_multigraph <- any_multiple(graph)
  for (rows in split(seq_along(cells), is_backward)) {
    cells[rows] <- sample.int(cell_count, length(rows), replace = is_multigraph) - 1
  }
  rows <- first[cells %% length(first) + 1]
  columns <- second[cells %/% length(first) + 1]
  tails <- ifelse(is_backward, columns, rows)
  with_topology(g, rs_topology(g$n, g$directed, tails, rows + columns - tails))
}

draw_permutation <- function(graph, name) {
  g <- graph_parts(graph)
  g$vertex_attrs[[name]] <- take(existing_attr(g, "vertex", name), sample.int(g$n))
  as_graph(g)
}

#' @rdname null_model_test
#' @export
permuting_attribute <- function(name) {
  name <- check_string(name)
  # The name goes into the code, by which a checkpoint tells one model from another.
  draw <- eval(bquote(function(graph) draw_permutation(graph, .(name))), topenv())
  structure(draw, null_model = sprintf("permutation of %s", show_values(name)))
}

# The largest fraction of the edges, or of any attribute's values, that is not as it was.
changed_fraction <- function(before, after) {
  if (!is_igraph(after)) {
    return(NA_real_)
  }
  before <- graph_parts(before)
  after <- graph_parts(after)
  if (!identical(before[c("n", "directed")], after[c("n", "directed")])) {
    return(1)
  }
  new_edges <- length(rs_combine(list(after, before), "difference")$topology$from)
  edge_count <- max(length(before$from), length(after$from), 1L)
  changed <- 1 - (length(after$from) - new_edges) / edge_count
  # Links may have traded their timelines.
  times <- before$edge_attrs[["time"]]
  if (!is.null(times) && isTRUE(all.equal(times, after$edge_attrs[["time"]], tolerance = 0))) {
    changed <- max(changed, mean(before$from != after$from | before$to != after$to), na.rm = TRUE)
  }
  # Where edges have moved, their attributes were reassigned, and so say nothing.
  has_same_edges <- identical(before[c("from", "to")], after[c("from", "to")])
  for (field in c("vertex_attrs", if (has_same_edges) "edge_attrs")) {
    for (name in intersect(names(before[[field]]), names(after[[field]]))) {
      changed <- max(changed, changed_values(before[[field]][[name]], after[[field]][[name]]))
    }
  }
  changed
}

# The fraction of values that have changed. It is relative to those other than the commonest, since
# a rare category has few that could move.
changed_values <- function(before, after) {
  if (identical(before, after)) {
    return(0)
  }
  codes <- match(before, before)
  moved <- sum(codes != match(after, before, nomatch = 0L))
  min(moved / max(length(codes) - max(tabulate(codes)), 1), 1)
}
