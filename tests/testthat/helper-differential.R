# Running one call under igraph and under edgewise, and comparing the results.

# The functions of one package, with nothing of the other's in sight.
package_scope <- function(package) {
  names <- setdiff(getNamespaceExports(package), c(".data", ".env"))
  exports <- mget(names, asNamespace(package), inherits = TRUE)
  new.env(parent = list2env(exports, parent = asNamespace("stats")))
}

# Seeded graphs as plain data, with every mix of direction, names and weights.
differential_inputs <- function(seed) {
  withr::local_seed(seed)
  kinds <- expand.grid(directed = c(TRUE, FALSE), named = c(TRUE, FALSE), weighted = c(TRUE, FALSE))
  lapply(seq_len(nrow(kinds)), function(i) {
    n <- sample(6:12, 1)
    pairs <- t(utils::combn(n, 2))
    ends <- t(apply(pairs[sample(nrow(pairs), n + sample(0:6, 1)), ], 1, sample))
    list(
      n = n, ends = c(t(ends)), directed = kinds$directed[[i]],
      names = if (kinds$named[[i]]) sample(letters, n),
      weights = if (kinds$weighted[[i]]) stats::runif(nrow(ends), 1, 5),
      lengths = stats::runif(nrow(ends), 1, 5), order = sample(n), kinds = sample(3, n, TRUE) + 0
    )
  })
}

# Makes, with the scope's own package, the graphs that the calls use.
fill_scope <- function(scope, input) {
  list2env(input, scope)
  eval(envir = scope, quote({
    g <- make_graph(ends, n = n, directed = directed)
    if (!is.null(names)) g <- set_vertex_attr(g, "name", value = names)
    if (!is.null(weights)) g <- set_edge_attr(g, "weight", value = weights)
    other <- set_edge_attr(permute(delete_edges(g, 1:3), order), "mark", value = 1)
    if (!is.null(names)) other <- set_vertex_attr(other, "name", value = rev(names))
    multi <- add_edges(make_graph(ends, n = n, directed = directed), c(ends[1:4], 2, 2))
    cells <- matrix(rep_len(kinds - 1, 16), 4)
    sorted <- function(sets) sort(vapply(sets, function(ids) toString(sort(as.double(ids))), ""))
  }))
}

# A result without the classes and ids in which the packages differ on purpose.
comparable <- function(x, scope) {
  again <- function(y) comparable(y, scope)
  if (inherits(x, "igraph")) {
    own <- parent.env(scope)
    attrs <- list(own$graph_attr(x), own$vertex_attr(x), own$edge_attr(x))
    ends <- own$as_edgelist(x, names = FALSE)
    list(own$vcount(x) + 0, own$is_directed(x), ends + 0, Filter(length, again(attrs)))
  } else if (inherits(x, c("igraph.vs", "igraph.es"))) {
    list(as.double(x), names(x), attr(x, "vnames"))
  } else if (isS4(x)) {
    list(class(x)[[1]], as.matrix(x))
  } else if (is.list(x)) {
    replace(unclass(x), TRUE, lapply(unclass(x), again))
  } else {
    unclass(x)
  }
}

# The result, or the error. Warnings and messages are each package's own.
outcome_in <- function(scope, call) {
  quietly <- function(code) suppressWarnings(suppressMessages(code))
  tryCatch(comparable(quietly(eval(call, new.env(parent = scope))), scope), error = identity)
}

# The types of a result's vectors, which all.equal() does not compare.
types_in <- function(x) if (is.list(x)) lapply(x, types_in) else typeof(x)
