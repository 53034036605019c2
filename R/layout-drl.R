#' The DrL layout
#'
#' Also called OpenOrd: an annealing in stages, in which vertices jump towards their neighbours and
#' away from crowds, and long edges are cut so that clusters part.
#'
#' @inheritParams layout_with_fr
#' @param use.seed Whether to start from `seed`.
#' @param seed A matrix of starting positions.
#' @param options A list of settings; those left out are taken from `drl_defaults$default`.
#'   `edge.cut` runs from 0, for no cutting, to 1. The stages `init`, `liquid`, `expansion`,
#'   `cooldown`, `crunch` and `simmer` each have `iterations`, `temperature`, `attraction` and
#'   `damping.mult`, as in `liquid.iterations`.
#' @inherit layout_in_circle return
#' @section Cost:
#' An iteration takes time in proportion to the size of the graph.
#' @references Martin, S., Brown, W. M., Klavans, R. and Boyack, K. W. (2011) OpenOrd: an
#'   open-source toolbox for large graph layout. *Proceedings of SPIE* 7868.
#' @family layouts
#' @examples
#' g <- make_graph("Zachary")
#' plot(g, layout = layout_with_drl(g, options = list(edge.cut = 0)))
#' @export
layout_with_drl <- function(graph, use.seed = FALSE,
                            seed = matrix(runif(vcount(graph) * 2), ncol = 2),
                            options = drl_defaults$default, weights = NULL, dim = c(2, 3)) {
  g <- graph_parts(graph)
  unknown <- setdiff(names(check_all_named(options, "`options`")), names(igraph.drl.default))
  if (length(unknown)) stop_argument("`options` has no setting %s.", show_values(unknown))
  options <- utils::modifyList(igraph.drl.default, options)
  stage <- function(stage) {
    names <- paste(stage, drl_measures, sep = ".")
    values <- Map(check_finite, options[names], 0, paste0("options$", names))
    stats::setNames(values, c("iterations", "temperature", "attraction", "damping"))
  }
  if (!check_flag(use.seed) || missing(seed)) seed <- NULL
  rs_layout_drl(g, layout_request(
    g, dim = check_dim(dim), start = seed, weights = edge_weights(g, weights),
    stages = lapply(names(drl_stages), stage), edge_cut = check_number(options$edge.cut, 0, 1)
  ))
}

drl_measures <- c("iterations", "temperature", "attraction", "damping.mult")

drl_stages <- list(
  init = c(0, 2000, 10, 1), liquid = c(200, 2000, 10, 1), expansion = c(200, 2000, 2, 1),
  cooldown = c(200, 2000, 1, 0.1), crunch = c(50, 250, 1, 0.25), simmer = c(100, 250, 0.5, 0)
)

drl_preset <- function(...) {
  stages <- utils::modifyList(drl_stages, list(...))
  names <- paste(rep(names(stages), each = 4L), drl_measures, sep = ".")
  c(list(edge.cut = 0.8), stats::setNames(as.list(unlist(stages)), names))
}

#' @rdname layout_with_drl
#' @format NULL
#' @export
igraph.drl.default <- drl_preset()

#' @rdname layout_with_drl
#' @format NULL
#' @export
igraph.drl.coarsen <- drl_preset(liquid = c(200, 2000, 2, 1), expansion = c(200, 2000, 10, 1))

#' @rdname layout_with_drl
#' @format NULL
#' @export
igraph.drl.coarsest <- utils::modifyList(igraph.drl.coarsen, list(crunch.iterations = 200))

#' @rdname layout_with_drl
#' @format NULL
#' @export
igraph.drl.refine <- drl_preset(
  init = c(0, 50, 0.5, 1), liquid = c(0, 2000, 2, 1), expansion = c(50, 500, 0.1, 0.25),
  cooldown = c(50, 250, 1, 0.1), simmer = c(0, 250, 0.5, 0)
)

#' @rdname layout_with_drl
#' @format NULL
#' @export
igraph.drl.final <- drl_preset(
  init = c(0, 50, 0.5, 0), liquid = c(0, 2000, 2, 1), expansion = c(50, 2000, 2, 1),
  cooldown = c(50, 200, 1, 0.1), simmer = c(25, 250, 0.5, 0)
)

#' @rdname layout_with_drl
#' @format NULL
#' @importFrom stats runif
#' @export
drl_defaults <- list(
  coarsen = igraph.drl.coarsen, coarsest = igraph.drl.coarsest, default = igraph.drl.default,
  final = igraph.drl.final, refine = igraph.drl.refine
)
