# The path a - b - c, as igraph saves it.
saved_by_igraph <- function(from = c(1, 2), to = c(0, 1)) {
  attrs <- list(c(1, 0, 1), list(name = "saved"), list(name = c("a", "b", "c")), list(weight = 2:3))
  structure(list(3, FALSE, from, to, NULL, NULL, NULL, NULL, attrs, new.env()), class = "igraph")
}

# The values of `code` in a new session that has attached `packages` in this order.
with_attached <- function(packages, code) {
  for (package in c("callr", packages)) testthat::skip_if_not_installed(package)
  callr::r(args = list(packages, substitute(code)), function(packages, code) {
    for (package in packages) suppressMessages(library(package, character.only = TRUE))
    eval(code, globalenv())
  })
}

# Earlier versions of igraph refuse the layout of igraph 2, and so our graphs too.
skip_without_igraph_2 <- function() testthat::skip_if_not_installed("igraph", "2.0.0")

skip_without_mixed_operators <- function() {
  testthat::skip_if(getRversion() < "4.3.0", "R cannot yet choose between two operator methods.")
}

# Our graph built anew by igraph, with an id of its own.
igraph_twin <- function(graph) igraph::add_vertices(as.igraph(graph), 0)
