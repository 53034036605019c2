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

# Makes `f` give way unless `is_ours`, a test of its arguments. UseMethod() is the one way to call
# another function with the very promises that `f` got, and from the frame of its caller.
giving_way <- function(name, f, is_ours) {
  # Without dots, the other function's arguments would be refused before we could look.
  is_alike <- startsWith(name, "%") || name == "groups"
  needs_dots <- !is_alike && !"..." %in% names(formals(f))
  rlang::new_function(
    c(formals(f), if (needs_dots) formals(function(...) NULL)),
    rlang::expr({
      if (!(!!is_ours) && finds_masked(!!name)) UseMethod("finds_masked", masked_call)
      !!!if (needs_dots) list(quote(if (...length()) check_dots_empty(...)))
      !!body(f)
    }),
    environment(f)
  )
}

masked_call <- structure(list(), class = "edgewise_masked")

# Readies the function that `name` would be without edgewise, if there is one. igraph's has nothing
# to add to ours.
finds_masked <- function(name) {
  places <- search()
  below <- places[-seq_len(match("package:edgewise", places, nomatch = 1L))]
  for (place in below[startsWith(below, "package:") & below != "package:igraph"]) {
    masked <- get0(name, as.environment(place), mode = "function", inherits = FALSE)
    if (!is.null(masked) && !identical(environment(masked), topenv())) {
      .S3method("finds_masked", class(masked_call), masked)
      return(TRUE)
    }
  }
  FALSE
}

# purrr and tidyr splice with `!!!`, which must not be evaluated.
is_spliced <- function(code) rlang::is_call(code, "!")

is_operand <- function(x) holds_graphs(x) || is_sequence(x)

local({
  home <- topenv()
  give_way <- function(names, is_ours) {
    for (name in names) home[[name]] <- giving_way(name, home[[name]], is_ours)
  }
  give_way(
    c(
      "betweenness", "closeness", "components", "decompose", "degree", "is_named", "mst",
      "neighborhood", "simplify", "spectrum", "add.edges", "add.vertices", "bonpow",
      "delete.edges", "delete.vertices", "dyad.census", "evcent", "get.edge.attribute",
      "get.edges", "get.vertex.attribute", "is.bipartite", "is.connected", "is.directed",
      "list.edge.attributes", "list.vertex.attributes", "set.edge.attribute",
      "set.vertex.attribute", "triad.census"
    ),
    quote(!missing(graph) && is_igraph(graph))
  )
  give_way("as_data_frame", quote(!missing(x) && is_igraph(x)))
  give_way(c("%c%", "%s%"), quote(is_operand(x)))
  give_way(c("union", "intersection", "difference"), quote(...length() == 0L || is_operand(..1)))
  give_way("compose", quote(!missing(g1) && !is_spliced(substitute(g1)) && holds_graphs(g1)))
  # tidyr names columns by their expressions, which a forced promise no longer shows it.
  give_way("crossing", quote(
    !missing(graph) && !is_spliced(substitute(graph)) &&
      is_igraph(graph <- rlang::eval_tidy(rlang::enquo0(graph)))
  ))
  give_way("groups", quote(!inherits(x, c("data.frame", "tbl", "tbl_graph"))))
  give_way("hierarchy", quote(!missing(blocks) && is_blocks(blocks)))
  give_way(c("edges", "path"), quote(...length() == 0L || !isS4(..1)))
  give_way("normalize", quote(!isS4(xmin)))
  give_way(c("%--%", "%->%", "%<-%"), FALSE)
})

# Where another package's generic masks ours, it still finds our methods.

#' @rawNamespace
#' S3method(generics::union, edgewise_graph, union.default)
#' S3method(generics::union, edgewise_sequence)
#' S3method(generics::components, edgewise_graph, components_method)
#' S3method(dplyr::groups, edgewise_communities, groups.default)
#' S3method(dplyr::groups, edgewise_cover, groups.default)
NULL

components_method <- function(object, ...) components(object, ...)
