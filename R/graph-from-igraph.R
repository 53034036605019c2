# igraph objects are read from the list in which igraph saves them, so igraph need not be
# installed: vertex count, direction, two vectors of endpoints, and in ninth place a list of
# the attribute lists. Newer versions add an environment that holds the graph's id.

# The last conversion is kept, so that a run of calls on one object shares its index.
converted <- new.env(parent = emptyenv())

igraph_parts <- function(graph) {
  saved <- unclass(graph)
  if (!is_igraph_layout(saved)) {
    raise("damaged", "This igraph object is damaged, or is in a layout that edgewise cannot read.")
  }
  home <- if (length(saved) > 9L && is.environment(saved[[10L]])) saved[[10L]]
  last <- if (!is.null(converted$last)) rlang::wref_value(converted$last)
  if (!identical(last$source, saved[1:4])) {
    last <- list(source = saved[1:4], parts = unclass(new_graph(igraph_shape(saved))))
    # Held weakly, so that the copy goes when the igraph object does.
    converted$last <- rlang::new_weakref(home %||% converted, last)
  }
  g <- last$parts
  g$id <- home$myid %||% g$id
  attrs <- lapply(saved[[9L]][2:4], function(x) if (length(x)) x else no_attrs)
  g[c("graph_attrs", "vertex_attrs", "edge_attrs")] <- attrs
  graph_parts(seal(g))
}

is_igraph_layout <- function(saved) {
  is.list(saved) && length(saved) >= 9L && is.list(saved[[9L]]) && length(saved[[9L]]) >= 4L &&
    all(vapply(saved[c(1L, 3L, 4L)], is.numeric, NA), lengths(saved[1:2]) == 1L) &&
    isTRUE(saved[[1L]] >= 0 && saved[[2L]] %in% c(TRUE, FALSE))
}

igraph_shape <- function(saved) {
  ids <- function(x) suppressWarnings(as.integer(x + 1))
  rs_shape(saved[[1L]], as.logical(saved[[2L]]), ids(saved[[3L]]), ids(saved[[4L]]))
}

# Printing and indexing dispatch on the class, so without igraph a loaded igraph object would
# act as a bare list. Our methods fill the gap until igraph is loaded and registers its own.
stand_in_for_igraph <- function() {
  generics <- c("print", "summary", "plot", "length", "$", "$<-", "[", "[<-", "[[", "+", "-")
  taken <- names(baseenv()[[".__S3MethodsTable__."]])
  # R reports a replaced method unless its environment is named after the replacing package.
  home <- structure(new.env(parent = topenv()), name = "igraph")
  for (generic in generics[!paste0(generics, ".igraph") %in% taken]) {
    method <- get(paste0(generic, ".edgewise_graph"))
    environment(method) <- home
    registerS3method(generic, "igraph", method, baseenv())
  }
}
