# Working beside igraph in one session: its generics, its S4 class, and the order of attaching.

#' @importFrom methods setOldClass
setOldClass(c("edgewise_graph", "igraph"))

# Our generics take igraph's objects.

#' @rawNamespace
#' S3method(union, igraph.vs, union.edgewise_sequence)
#' S3method(union, igraph.es, union.edgewise_sequence)
#' S3method(intersection, igraph.vs, intersection.edgewise_sequence)
#' S3method(intersection, igraph.es, intersection.edgewise_sequence)
#' S3method(difference, igraph.vs, difference.edgewise_sequence)
#' S3method(difference, igraph.es, difference.edgewise_sequence)
#' S3method(cohesion, cohesiveBlocks, cohesion.edgewise_blocks)
NULL

# Where igraph's generics mask ours, they still find our methods.

#' @rawNamespace
#' S3method(igraph::union, edgewise_graph, union.default)
#' S3method(igraph::union, edgewise_sequence)
#' S3method(igraph::intersection, edgewise_sequence)
#' S3method(igraph::difference, edgewise_sequence)
#' S3method(igraph::as_ids, edgewise_sequence, as_ids_method)
#' S3method(igraph::groups, edgewise_communities, groups.default)
#' S3method(igraph::groups, edgewise_cover, groups.default)
#' if (getRversion() >= "4.3.0") {
#'   S3method(chooseOpsMethod, edgewise_graph, choose_our_operator)
#'   S3method(chooseOpsMethod, edgewise_sequence, choose_our_operator)
#' }
NULL

as_ids_method <- function(seq) as_ids(seq)

# When the two sides of `+` or `-` have different methods, ours take igraph's objects too.
choose_our_operator <- function(x, y, mx, my, cl, reverse) is_igraph(y)

masking_notice <- new.env(parent = emptyenv())

# Runs when igraph is attached, which other packages do without being asked.
tell_of_masking <- function(...) {
  places <- match(c("package:igraph", "package:edgewise"), search())
  if (!isTRUE(places[[1L]] < places[[2L]]) || isTRUE(masking_notice$was_given)) {
    return()
  }
  masking_notice$was_given <- TRUE
  rlang::inform(
    c(
      "igraph was attached after edgewise, so igraph's functions now come first.",
      i = "They take the same graphs, but lack the speed and the added arguments of edgewise.",
      i = "To put edgewise first again, run `detach(\"package:edgewise\"); library(edgewise)`."
    ),
    class = c("edgewise_message_masked", "edgewise_message")
  )
}

watch_for_igraph <- function() setHook(packageEvent("igraph", "attach"), tell_of_masking)

stop_watching_for_igraph <- function() {
  event <- packageEvent("igraph", "attach")
  setHook(event, Filter(function(f) !identical(f, tell_of_masking), getHook(event)), "replace")
}
