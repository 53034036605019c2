#' Random graphs with blocks
#'
#' The probability of an edge depends only on the types of its ends.
#'
#' * `sample_sbm()`, the stochastic block model, has blocks of given sizes.
#' * `sample_pref()` draws each vertex's type.
#' * `sample_asym_pref()` draws one type for a vertex's outgoing edges and one for its incoming
#'   ones.
#' * `sample_hierarchical_sbm()` has a block model inside each block, and one probability between
#'   blocks.
#' * `sample_islands()` has equal blocks, with the same number of edges between each two.
#'
#' @inheritParams sample_gnp
#' @param nodes The number of vertices.
#' @param pref.matrix The probability of an edge for each pair of types, with tails in rows. It is
#'   symmetric for an undirected graph.
#' @param block.sizes The number of vertices in each block.
#' @param types The number of types.
#' @param type.dist How common each type is, or with `fixed.sizes`, its number of vertices.
#' @param fixed.sizes See `type.dist`.
#' @param type.dist.matrix How common each pair of an outgoing type (row) and an incoming one is.
#' @param m The size of all blocks, or of each.
#' @param rho The fractions of a block that its clusters have, or a list of those for each block.
#' @param C The probabilities between the clusters of a block, or a list of those for each block.
#' @param p The probability of an edge between blocks.
#' @param islands.n,islands.size,islands.pin The number of islands, their size, and the probability
#'   of an edge inside one.
#' @param n.inter The number of edges between two islands.
#' @return A graph without parallel edges. Drawn types are in the vertex attribute `type`, or in
#'   `outtype` and `intype`.
#' @section Cost:
#' Linear in the size of the result, and in the pairs of types.
#' @references Holland, P. W., Laskey, K. B. and Leinhardt, S. (1983) Stochastic blockmodels: first
#'   steps. *Social Networks* 5, 109-137.
#'
#'   Batagelj, V. and Brandes, U. (2005) Efficient generation of large random networks. *Physical
#'   Review E* 71, 036113.
#' @examples
#' g <- sample_sbm(60, matrix(c(0.4, 0.02, 0.02, 0.4), 2), c(20, 40))
#' sizes(cluster_louvain(g))
#' @export
sample_sbm <- function(n, pref.matrix, block.sizes, directed = FALSE, loops = FALSE) {
  sizes <- check_block_sizes(block.sizes, check_size(n))
  probs <- type_probabilities(pref.matrix, length(sizes), check_flag(directed))
  rs_check_memory(24 * n)
  types <- rep(seq_along(sizes), sizes)
  topology <- rs_sample_by_types(types, NULL, probs, directed, check_flag(loops), random_seed())
  new_graph(topology, params(name = "Stochastic block model", loops = loops))
}

check_block_sizes <- function(sizes, total, name = deparse(substitute(sizes))) {
  values <- check_whole_numbers(sizes, 0, name = name)
  if (sum(values) != total) {
    stop_argument("`%s` adds up to %.0f, but there are %.0f vertices.", name, sum(values), total)
  }
  values
}

check_square <- function(x, size, name) {
  x <- as.matrix(check_matrix(if (is.numeric(x) && length(x) == 1L) matrix(x) else x, name))
  if (any(dim(x) != size)) {
    stop_argument("`%s` must be %.0f by %.0f, not %d by %d.", name, size, size, nrow(x), ncol(x))
  }
  x
}

type_probabilities <- function(x, size, directed, name = deparse(substitute(x))) {
  rs_check_memory(48 * size^2)
  square <- check_square(x, size, name)
  probs <- check_probabilities(square, size^2, "cell", name)
  if (!directed && any(abs(probs - t(matrix(probs, size))) > 1e-12 * probs)) {
    stop_argument("`%s` must be symmetric for an undirected graph.", name)
  }
  probs
}

# So many draws from `1:count`.
weighted_draws <- function(weights, count, size, name) {
  weights <- check_sampling_weights(weights, count, "kind", name)
  if (!any(weights > 0)) stop_argument("`%s` must have a value above zero.", name)
  rs_check_memory(24 * size)
  sample.int(count, size, replace = TRUE, prob = weights)
}

#' @rdname sample_sbm
#' @export
sample_pref <- function(nodes, types, type.dist = rep(1, types), fixed.sizes = FALSE,
                        pref.matrix = matrix(1, types, types), directed = FALSE, loops = FALSE) {
  rs_check_memory(24 * check_size(nodes))
  check_size(types, 1)
  probs <- type_probabilities(pref.matrix, types, check_flag(directed))
  if (check_flag(fixed.sizes) && missing(type.dist)) {
    type.dist <- tabulate(rep_len(seq_len(types), nodes), types)
  }
  drawn <- if (fixed.sizes) {
    sizes <- check_numbers(type.dist, types, "type")
    rep(seq_len(types), check_block_sizes(sizes, nodes, "type.dist"))
  } else {
    weighted_draws(type.dist, types, nodes, "type.dist")
  }
  topology <- rs_sample_by_types(drawn, NULL, probs, directed, check_flag(loops), random_seed())
  about <- params(
    name = "Preference random graph", types = types, type.dist = type.dist,
    fixed.sizes = fixed.sizes, pref.matrix = pref.matrix, loops = loops
  )
  new_graph(topology, about, list(type = as.double(drawn)))
}

#' @rdname sample_sbm
#' @export
sample_asym_pref <- function(nodes, types, type.dist.matrix = matrix(1, types, types),
                             pref.matrix = matrix(1, types, types), loops = FALSE) {
  check_size(nodes)
  check_size(types, 1)
  probs <- type_probabilities(pref.matrix, types, TRUE)
  joint <- check_square(type.dist.matrix, types, "type.dist.matrix")
  drawn <- arrayInd(weighted_draws(joint, types^2, nodes, "type.dist.matrix"), dim(joint))
  topology <- rs_sample_by_types(
    drawn[, 1L], drawn[, 2L], probs, TRUE, check_flag(loops), random_seed()
  )
  about <- params(
    name = "Asymmetric preference random graph", types = types,
    type.dist.matrix = type.dist.matrix, pref.matrix = pref.matrix, loops = loops
  )
  vertex_attrs <- list(outtype = as.double(drawn[, 1L]), intype = as.double(drawn[, 2L]))
  new_graph(topology, about, vertex_attrs)
}

#' @rdname sample_sbm
#' @export
sample_hierarchical_sbm <- function(n, m, rho, C, p) {
  as_list <- function(x) if (is.list(x)) x else list(x)
  given <- list(m = check_whole_numbers(unlist(m), 1, name = "m"), as_list(rho), as_list(C))
  count <- max(lengths(given))
  if (!all(lengths(given) %in% c(1L, count))) {
    stop_argument("`m`, `rho` and `C` must each be given once, or once for each block.")
  }
  rs_check_memory(40 * check_size(n))
  times <- if (count == 1L) n %/% given$m else 1
  check_block_sizes(rep(rep_len(given$m, count), times), n, "m")
  types <- Map(cluster_types, rep_len(given$m, count), given[[2L]])
  probs <- Map(type_probabilities, given[[3L]], rep_len(lengths(given[[2L]]), count), FALSE, "C")
  topology <- rs_sample_hierarchical(
    rep(types, times), rep(probs, times), check_number(p, 0, 1), random_seed()
  )
  about <- params(name = "Hierarchical stochastic block model", m = m, rho = rho, C = C, p = p)
  new_graph(topology, about)
}

cluster_types <- function(size, rho) {
  counts <- size * check_probabilities(rho, length(rho), "cluster", "rho")
  if (any(abs(counts - round(counts)) > 1e-6) || sum(round(counts)) != size) {
    stop_argument("`rho` must add up to one, and cut a block of %.0f into whole vertices.", size)
  }
  rep(seq_along(counts), round(counts))
}

#' @rdname sample_sbm
#' @export
sample_islands <- function(islands.n, islands.size, islands.pin, n.inter) {
  topology <- rs_sample_islands(
    check_size(islands.n), check_size(islands.size), check_number(islands.pin, 0, 1),
    check_count(n.inter, 0, islands.size^2), random_seed()
  )
  new_graph(topology, with_dotted_names(params(
    name = "Interconnected islands model", islands_n = islands.n, islands_size = islands.size,
    islands_pin = islands.pin, n_inter = n.inter
  )))
}
