#' @section Threads:
#' Large jobs use every core, or as many as the environment variables `SLURM_CPUS_PER_TASK` and
#' `OMP_NUM_THREADS` allow. A forked worker, as of [parallel::mclapply()], uses one thread.
#' `options(edgewise.threads = 2)` overrules these defaults, within the limit of `OMP_THREAD_LIMIT`.
#' Under a cap on address space (`ulimit -v`), there is at most one thread for each 400 MB of it.
#' Results are the same whatever the number of threads.
#'
#' @section Long jobs:
#' They stop on Ctrl-C or at the limit of [setTimeLimit()], and show a progress bar in an
#' interactive session. Dense linear algebra, as in [subgraph_centrality()], can be stopped only if
#' the package callr is installed, which runs it in a process of its own.
#'
#' @section Weights:
#' `weights = NULL` uses the edge attribute `weight` if there is one, `NA` uses none, and a vector
#' or the name of an attribute uses that. Numbers that are stored as text are converted. Weights
#' that are all `NA` count as none, except for distances, shortest paths and spanning trees.
#'
#' For paths a weight is a length, and for centralities from
#' eigenvectors, communities and most layouts it is a strength. Each help page says which.
#'
#' A measure that has no meaning with a missing or a negative weight gives an error that names the
#' remedies. Sums, matchings, spanning trees and linear systems take negative weights as they are.
#'
#' @section Values for each vertex:
#' If such an argument, or the rows of a layout, have the graph's vertex names in another order,
#' they are matched by name. So are communities. Only attributes are set by position, with a
#' warning.
#'
#' @section Errors:
#' Our errors have the class `edgewise_error`, and a subclass that tells their kind. Those of your
#' own functions and arguments, and of R's own memory limit within R code, pass through unchanged.
#'
#' | Class | Meaning |
#' | --- | --- |
#' | `edgewise_error_argument` | An argument has the wrong type, length or value. |
#' | `edgewise_error_weight` | A weight is missing or negative. It is an argument error too. |
#' | `edgewise_error_selection` | A vertex or edge does not exist, or is from another graph. |
#' | `edgewise_error_damaged` | A graph object is damaged, or was saved by a newer version. |
#' | `edgewise_error_too_large` | The result, or the work for it, would not fit in memory. |
#' | `edgewise_error_negative_cycle` | Shortest paths are not defined. |
#' | `edgewise_error_no_convergence` | An iterative method did not converge, or time ran out. |
#' | `edgewise_error_missing_package` | A suggested package is needed, and is not installed. |
#' | `edgewise_error_remote` | A server refused a request, or did not answer in time. |
#' | `edgewise_error_cluster` | The workers of [with_cluster()] could not finish. |
#' | `edgewise_error_internal` | A bug in edgewise. |
#'
#' [read_graph()] describes the errors that concern files.
#'
#' @section Messages:
#' Where a result is igraph's, but often not what was meant, a message names the way out. It has the
#' class `edgewise_message` and a subclass, and is given once in a session;
#' `options(rlib_message_verbosity = "verbose")` gives it every time.
#'
#' @seealso `vignette("edgewise")` is the place to start.
#' @examples
#' graph_summary(make_graph("Zachary"))
#' @useDynLib edgewise, .registration = TRUE
#' @keywords internal
"_PACKAGE"

#' @examples
#' make_ring(5) %>% degree()
#' @importFrom magrittr %>%
#' @export
magrittr::`%>%`

#' Pronouns for attributes and for variables
#'
#' Within `V(g)[ ]` and `E(g)[ ]`, `.data$x` is always the attribute `x`, and `.env$x` always the
#' variable. They are [rlang's][rlang::dot-data].
#'
#' @format Pronouns, which have a meaning only within brackets.
#' @name dot-data
#' @examples
#' g <- set_vertex_attr(make_ring(4), "size", value = 1:4)
#' size <- 2
#' V(g)[.data$size > .env$size]
#' @export
.data <- NULL

#' @rdname dot-data
#' @format NULL
#' @export
.env <- NULL

.onLoad <- function(libname, pkgname) {
  # Importing them would load rlang and cli, which takes most of the time of library().
  delayedAssign(".data", rlang::.data, assign.env = topenv())
  delayedAssign(".env", rlang::.env, assign.env = topenv())
  rs_start(watcher, is_forked_worker())
  register_igraph_fallbacks()
  watch_for_igraph()
}

.onUnload <- function(libpath) {
  stop_watching_for_igraph()
  rs_stop()
}

# For a package that is first loaded inside `mclapply()`. parallel has no exported way to tell.
is_forked_worker <- function() {
  is_child <- if (isNamespaceLoaded("parallel")) asNamespace("parallel")[["isChild"]]
  is.function(is_child) && is_child()
}
