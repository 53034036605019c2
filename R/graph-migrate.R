# Graphs that were saved in an earlier layout, and errors for those in a later one.

graph_format <- 2L

# The parts of a graph that is not in the current layout, or an error that says why there are none.
migrated_parts <- function(graph, name) {
  if (!is_igraph(graph)) stop_argument("`%s` must be a graph, not %s.", name, describe(graph))
  saved <- if (is.list(graph)) unclass(graph)
  migrated <- if (identical(saved[["format"]], 1L)) {
    from_format_1(saved)
  } else if (length(saved) == 9L && is.null(names(saved))) {
    c(saved, environment_for_early_igraph(saved))
  }
  rs_graph_parts(`oldClass<-`(migrated, if (!is.null(migrated)) "igraph")) %||%
    stop_unknown_layout(saved, inherits(graph, "edgewise_graph"))
}

# Format 1 was the list of parts itself.
from_format_1 <- function(g) {
  attributes <- list(NULL, g[["graph_attrs"]], g[["vertex_attrs"]], g[["edge_attrs"]])
  list(
    g[["n"]], g[["directed"]], g[["from"]], g[["to"]], NULL, NULL, NULL, NULL, attributes,
    rs_format_1_environment(g[["id"]], g[["cache"]])
  )
}

last_early_igraph <- new.env(parent = emptyenv())

# Before version 1.0 an igraph object had no environment to hold its id and its index. The last one
# that was given out is used again for the same edges.
environment_for_early_igraph <- function(saved) {
  if (!identical(last_early_igraph$edges, saved[1:4])) {
    last_early_igraph$edges <- saved[1:4]
    last_early_igraph$environment <- new.env(parent = emptyenv())
  }
  last_early_igraph$environment
}

stop_unknown_layout <- function(saved, is_ours) {
  variables <- Find(is.environment, saved)
  format <- variables[["edgewise_format"]] %||% saved[["format"]]
  version <- variables[[".__igraph_version__."]]
  if (is.numeric(format) && isTRUE(format > graph_format)) {
    raise(
      "damaged", "This graph is in format %s, and this version of edgewise reads up to format %d.",
      as_label(format), graph_format,
      hint = "Update edgewise to open it."
    )
  }
  if (is.numeric(version) && isTRUE(version > 4)) {
    raise(
      "damaged", "This graph is in layout %s of igraph, and edgewise reads up to layout 4.",
      as_label(version),
      hint = "Update edgewise, or pass the graph through a file with `igraph::write_graph()`."
    )
  }
  if (is_ours) raise("damaged", "The graph object is damaged. It is not in any layout of edgewise.")
  raise("damaged", "This igraph object is damaged, or is in a layout that edgewise cannot read.")
}

# A saved graph may hold one of our layout functions with the code of the version that saved it,
# which calls internal functions that may be gone. Later versions only add arguments at the end, so
# those tell which function it was. Where several have the same arguments, their code decides.
current_layout_function <- function(layout) {
  if (!is.function(layout) || !identical(environment(layout), topenv())) {
    return(layout)
  }
  if (any(vapply(layout_functions(), identical, NA, layout))) {
    return(layout)
  }
  arguments <- names(formals(layout))
  starts_alike <- function(f) identical(names(formals(f))[seq_along(arguments)], arguments)
  current <- Filter(starts_alike, layout_functions())
  counts <- lengths(lapply(current, formals))
  closest <- current[counts == min(counts, Inf)]
  if (length(closest) == 0L) {
    return(layout)
  }
  if (length(closest) == 1L) closest[[1L]] else most_similar_function(layout, closest)
}

# The one of the `candidates` whose code differs from that of `f` in the fewest words.
most_similar_function <- function(f, candidates) {
  words_in <- function(f) unique(unlist(strsplit(deparse(body(f)), "[^[:alnum:]_.]+")))
  wanted <- words_in(f)
  differences <- function(words) sum(!words %in% wanted, !wanted %in% words)
  candidates[[which.min(vapply(lapply(candidates, words_in), differences, 0))]]
}

# The exported layout functions, which are looked up once.
layout_functions <- local({
  found <- NULL
  function() {
    found <<- found %||%
      unique(mget(grep("^layout[._]", getNamespaceExports(topenv()), value = TRUE), topenv()))
    found
  }
})
