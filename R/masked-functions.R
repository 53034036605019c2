#' Using edgewise beside other packages
#'
#' When two attached packages have a function of one name, R takes that of the package attached
#' last. So **attach edgewise last**. Its functions then pass on whatever is not meant for them,
#' exactly as it was written, to the function that they mask.
#'
#' | Package | Names that edgewise passes on |
#' | --- | --- |
#' | base, stats | `union`, `decompose`, `spectrum` |
#' | dplyr, tibble, tidygraph | `union`, `groups`, `as_data_frame` |
#' | purrr, tidyr, rlang | `compose`, `simplify`, `crossing`, `is_named` |
#' | sna | `degree`, `betweenness`, `closeness`, `components`, `neighborhood`, `hierarchy` |
#' | sna, network | Old names such as `evcent`, `add.edges` and `%s%` |
#' | graph, ape | `degree`, `edges`, `intersection`, `union`, `mst` |
#' | future, lubridate | `%<-%`, `%->%`, `%--%` |
#'
#' A few names cannot tell whose the arguments are: testthat's `compare()`, fs's `path()`, and ape's
#' `edges()` and `ring()`. Call those with their package's name.
#'
#' @section If another package is attached later:
#' Its function wins. All of igraph's work on edgewise objects, as do dplyr's `union()` and
#' `groups()`, and tibble's `as_data_frame()`. The others do not know our graphs, and mostly fail;
#' purrr's `simplify()` returns the graph as it was. Write `edgewise::degree(g)`, or leave the name
#' out, as in `library(sna, exclude = "degree")`.
#'
#' @section igraph, and the packages built on it:
#' Our graphs, sequences and communities are igraph objects too, so igraph 2 and the packages that
#' call it take them as they are. Every function here takes igraph's objects and a `tbl_graph`.
#'
#' * Some packages, such as threejs, attach igraph. Its functions then come first, and a message of
#'   class `edgewise_message_masked` says so, once. To put ours first again, run
#'   `detach("package:edgewise"); library(edgewise)`.
#' * Printing, plotting, indexing and operators follow the object's first class. On R 4.2, `+` and
#'   `-` cannot take a graph of igraph's together with a graph or a sequence of ours; convert one
#'   with [as_edgewise()].
#' * igraph before version 2 needs [`as.igraph(g)`][as.igraph()]. So do
#'   `igraph::identical_graphs()`, which sees that we store edges as integers, and code that looks
#'   at the first class alone: without it `ggnetwork::ggnetwork()` goes by way of the package
#'   network, and calls the names `vertex.names`.
#' * Until igraph is loaded, edgewise lends its methods for `print()`, `summary()`, `plot()`,
#'   `length()`, `$`, `[`, `[[`, `+`, `-` and `*` to the class `igraph`, so that a saved igraph
#'   object works. igraph's own methods replace them when it loads.
#'
#' @section Graphs as R values:
#' `all.equal()` and testthat compare the structure and the attributes. `identical()` also sees the
#' id that each graph gets when it is made; [identical_graphs()] does not. `str()` and `format()`
#' give one line, as does a graph in a list column. Tab completion after `g$`, `V(g)$` and `E(g)$`
#' offers the attributes; R's plain console, unlike editors, completes only after a name.
#'
#' @name other-packages
#' @examples
#' union(1:3, 2:5)
#' class(decompose(co2))
#' length(decompose(make_ring(3) + make_ring(4)))
NULL

# Whether a call of `name` has no graph, and another package has a function for it.
is_for_masked <- function(name, graph) (missing(graph) || !is_igraph(graph)) && masks(name)

masks <- function(name) !is.null(masked_package(name))

# The attached package whose function `name` would be found without edgewise, or NULL. igraph's has
# nothing to add to ours.
masked_package <- function(name) {
  places <- search()
  below <- places[-seq_len(match("package:edgewise", places, nomatch = 1L))]
  for (place in below[startsWith(below, "package:") & below != "package:igraph"]) {
    masked <- get0(name, as.environment(place), mode = "function", inherits = FALSE)
    if (!is.null(masked) && !identical(environment(masked), topenv())) {
      return(as.name(substring(place, nchar("package:") + 1L)))
    }
  }
  NULL
}

# Makes the caller's own call again, to the function that it masks, and from where the user made it.
# So that function sees the arguments as they were written, and can assign to the user's variables.
#
# The caller has evaluated one argument, whose `code` gave `value`. That is not run a second time:
# it is replaced by a variable that has the code as its name, which keeps any label made from it.
call_masked <- function(name, code = NULL, value = NULL) {
  call <- sys.call(sys.parent())
  user_frame <- parent.frame(2L)
  call[[1L]] <- call("::", masked_package(name), as.name(name))
  position <- if (is.call(code) && !is_lookup(code) && !is_tidy_code(code)) {
    Position(function(argument) identical(argument, code), as.list(call), nomatch = NULL)
  }
  if (!is.null(position)) {
    label <- rlang::as_label(code)
    user_frame <- list2env(stats::setNames(list(value), label), parent = user_frame)
    call[[position]] <- as.name(label)
  }
  eval(call, user_frame)
}

# Whether code only looks a value up, as `x`, `x$net` and `x[[i]]` do. The package network assigns
# to such arguments.
is_lookup <- function(code) {
  !is.call(code) || (rlang::is_call(code, c("$", "@", "[[")) && all(vapply(code, is_lookup, NA)))
}

# Whether code is the tidyverse's `!!!x` or `name := x`, which only its functions can evaluate.
is_tidy_code <- function(code) is.call(code) && rlang::is_call(code, c("!", ":="))

first_code <- function(...) substitute(list(...))[[2L]]

is_operand <- function(x) holds_graphs(x) || is_sequence(x)

# stats is always attached, so its functions get only what they can take. Anything else is more
# likely a slip, and gets our error.
is_series <- function(x) (is.numeric(x) || is.data.frame(x)) && length(x) > 0L

is_seasonal <- function(x) is.numeric(x) && stats::frequency(x) > 1

# Where another package's generic masks ours, it still finds our methods.

#' @rawNamespace
#' S3method(generics::union, edgewise_graph, union.default)
#' S3method(generics::union, edgewise_sequence)
#' S3method(generics::components, edgewise_graph, components_method)
#' S3method(dplyr::groups, edgewise_communities, groups.default)
#' S3method(dplyr::groups, edgewise_cover, groups.default)
NULL

components_method <- function(object, ...) components(object, ...)
