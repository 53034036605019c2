# Methods for igraph objects in a session where igraph is not loaded, as after `readRDS()` or
# `data()`. Without them R would treat the object as a bare list: `length()` would be 10, and
# `g$name` would be NULL. igraph's own methods replace these when it is loaded.

register_igraph_fallbacks <- function() {
  if (isNamespaceLoaded("igraph")) {
    return()
  }
  # R announces every method that a package replaces, unless the old one's environment has that
  # package's name. These are there to be replaced, so the announcement would only alarm.
  replaceable <- structure(new.env(parent = topenv()), name = "igraph")
  methods <- list(
    print = print.edgewise_graph, summary = summary.edgewise_graph, plot = plot.edgewise_graph,
    length = length.edgewise_graph, `$` = `$.edgewise_graph`, `$<-` = `$<-.edgewise_graph`,
    `[` = `[.edgewise_graph`, `[<-` = `[<-.edgewise_graph`, `[[` = `[[.edgewise_graph`,
    `+` = `+.edgewise_graph`, `-` = `-.edgewise_graph`, `*` = `*.edgewise_graph`
  )
  for (generic in names(methods)) {
    method <- `environment<-`(methods[[generic]], replaceable)
    registerS3method(generic, "igraph", method, baseenv())
  }
}
