#' Random graphs in which all pairs are alike
#'
#' `sample_gnp()` joins each pair with the same probability (Gilbert 1959). `sample_gnm()` draws
#' from all graphs with so many edges (Erdos and Renyi 1959). The bipartite forms join only vertices
#' of different sides. `set.seed()` repeats them at any number of threads.
#'
#' @param n The number of vertices.
#' @param n1,n2 The numbers of vertices on the two sides.
#' @param p The probability of each edge.
#' @param m The number of edges.
#' @param p.or.m Whichever of the two `type` needs.
#' @param type The model.
#' @param directed Whether edges have directions.
#' @param loops Whether a vertex may be joined to itself.
#' @param mode Whether directed edges point from the first side to the second (`"out"`), back, or
#'   either way.
#' @param ... Must be empty.
#' @return A graph without parallel edges. A bipartite one has the vertex attribute `type`, which is
#'   `TRUE` on the second side.
#' @section Cost:
#' Linear in the size of the result.
#' @references Gilbert, E. N. (1959) Random graphs. *Annals of Mathematical Statistics* 30,
#'   1141-1144.
#'
#'   Erdős, P. and Rényi, A. (1959) On random graphs I. *Publicationes Mathematicae* 6, 290-297.
#'
#'   Batagelj, V. and Brandes, U. (2005) Efficient generation of large random networks. *Physical
#'   Review E* 71, 036113.
#' @seealso [sample_sbm()], [sample_pa()], [sample_degseq()], [sample_chung_lu()],
#'   [sample_smallworld()], [sample_growing()], [sample_lfr()], [null_model_test()].
#' @examples
#' mean(degree(sample_gnp(1000, 4 / 999)))
#' sample_bipartite_gnm(3, 4, 6)
#' @export
sample_gnp <- function(n, p, directed = FALSE, loops = FALSE) {
  amount <- list(p = check_number(p, 0, 1))
  erdos_renyi(n, amount, directed, loops)
}

#' @rdname sample_gnp
#' @export
sample_gnm <- function(n, m, directed = FALSE, loops = FALSE) {
  amount <- list(m = check_size(m))
  erdos_renyi(n, amount, directed, loops)
}

erdos_renyi <- function(n, amount, directed, loops) {
  topology <- rs_sample_uniform(
    check_size(n), check_flag(directed), check_flag(loops), amount, random_seed()
  )
  type <- paste0("gn", names(amount))
  about <- list(name = sprintf("Erdos-Renyi (%s) graph", type), type = type, loops = loops)
  new_graph(topology, do.call(params, c(about, amount)))
}

#' @rdname sample_gnp
#' @export
erdos.renyi.game <- function(n, p.or.m, type = c("gnp", "gnm"), directed = FALSE, loops = FALSE) {
  (if (match_choice(type) == "gnp") sample_gnp else sample_gnm)(n, p.or.m, directed, loops)
}

#' @rdname sample_gnp
#' @export
random.graph.game <- erdos.renyi.game

#' @rdname sample_gnp
#' @export
sample_bipartite_gnp <- function(n1, n2, p, ..., directed = FALSE, mode = c("out", "in", "all")) {
  check_dots_empty(...)
  bipartite_sample(n1, n2, list(p = check_number(p, 0, 1)), directed, match_choice(mode))
}

#' @rdname sample_gnp
#' @export
sample_bipartite_gnm <- function(n1, n2, m, ..., directed = FALSE, mode = c("out", "in", "all")) {
  check_dots_empty(...)
  bipartite_sample(n1, n2, list(m = check_size(m)), directed, match_choice(mode))
}

#' @rdname sample_gnp
#' @export
sample_bipartite <- function(n1, n2, type = c("gnp", "gnm"), p, m, directed = FALSE,
                             mode = c("out", "in", "all")) {
  by_chance <- match_choice(type) == "gnp"
  is_given <- c(p = !missing(p), m = !missing(m))[if (by_chance) 1:2 else 2:1]
  if (!is_given[[1L]]) stop_argument("This `type` needs `%s`.", names(is_given)[[1L]])
  if (is_given[[2L]]) warn_user("This `type` has no use for `%s`.", names(is_given)[[2L]])
  if (by_chance) {
    return(sample_bipartite_gnp(n1, n2, p, directed = directed, mode = mode))
  }
  sample_bipartite_gnm(n1, n2, m, directed = directed, mode = mode)
}

bipartite_sample <- function(n1, n2, amount, directed, mode) {
  sizes <- c(check_size(n1), check_size(n2))
  if (!check_flag(directed)) mode <- "out"
  topology <- rs_sample_uniform(sizes, directed, mode == "all", amount, random_seed())
  if (mode == "in") topology[c("from", "to")] <- topology[c("to", "from")]
  name <- sprintf("Bipartite Gn%s random graph", names(amount))
  graph_attrs <- do.call(params, c(name = name, amount))
  new_graph(topology, graph_attrs, list(type = rep(c(FALSE, TRUE), sizes)))
}
