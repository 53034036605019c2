settings <- list2env(parent = emptyenv(), list(
  print.vertex.attributes = FALSE,
  print.edge.attributes = FALSE,
  print.graph.attributes = FALSE,
  print.full = "auto",
  print.id = TRUE,
  auto.print.lines = 10,
  verbose = FALSE,
  vertex.attr.comb = list(name = "concat", "ignore"),
  edge.attr.comb = list(weight = "sum", name = "concat", "ignore"),
  sparsematrices = TRUE,
  dend.plot.type = "auto",
  add.params = TRUE,
  add.vertex.names = TRUE,
  return.vs.es = TRUE
))

#' Options shared with igraph
#'
#' These settings have igraph's names and defaults, and are kept apart from igraph's own.
#'
#' | Option | Default | Meaning |
#' | --- | --- | --- |
#' | `add.params` | `TRUE` | Constructors store their name and arguments as graph attributes. |
#' | `add.vertex.names` | `TRUE` | Results by vertex carry the vertex names. |
#' | `return.vs.es` | `TRUE` | Results are vertex and edge sequences, not plain ids. |
#' | `sparsematrices` | `TRUE` | Matrices are sparse. |
#' | `dend.plot.type` | `"auto"` | How [plot_dendrogram()] draws. |
#' | `verbose` | `FALSE` | Has no effect: long jobs show a progress bar by themselves. |
#' | `vertex.attr.comb`, `edge.attr.comb` | | See [attribute-combination]. |
#' | `print.full`, `print.id`, `auto.print.lines`, `print.*.attributes` | | See [print_all()]. |
#'
#' @param ... Options to set, as named arguments or as one list; or names of options to get.
#' @param x The name of an option.
#' @param default What to return if the option is not set.
#' @param options A named list of options.
#' @param code Code to run with those options.
#' @return `igraph_options()` returns the previous values, invisibly when it sets any.
#'   `igraph_opt()` returns one value, and `with_igraph_opt()` the value of `code`.
#' @examples
#' igraph_opt("sparsematrices")
#' with_igraph_opt(list(sparsematrices = FALSE), as_adjacency_matrix(make_ring(3)))
#' @export
igraph_options <- function(...) {
  values <- list(...)
  if (length(values) == 1L && is.null(names(values)) && is.list(values[[1L]])) {
    values <- values[[1L]]
  } else if (length(values) == 0L) {
    return(as.list(settings, sorted = TRUE))
  } else if (is.null(names(values)) && all(vapply(values, is.character, NA))) {
    return(mget(unlist(values), settings, ifnotfound = list(NULL)))
  }
  check_all_named(values, "The options")
  for (name in intersect(names(values), c("add.params", "add.vertex.names", "return.vs.es"))) {
    values[[name]] <- check_flag(values[[name]], name)
  }
  previous <- mget(as.character(names(values)), settings, ifnotfound = list(NULL))
  list2env(values, settings)
  invisible(previous)
}

#' @rdname igraph_options
#' @export
igraph_opt <- function(x, default = NULL) settings[[check_string(x)]] %||% default

#' @rdname igraph_options
#' @export
with_igraph_opt <- function(options, code) {
  previous <- igraph_options(check_all_named(options, "`options`"))
  on.exit(igraph_options(previous))
  code
}

# The graph attributes in which a constructor records itself.
params <- function(...) if (settings$add.params) list(...)
