#' Growing random graphs
#'
#' One vertex arrives at each step. For models in which degrees matter, see [sample_pa()].
#'
#' * `sample_growing()` adds `m` edges between random vertices, or from the new one to old ones.
#' * `sample_traits()` gives the new vertex a random type, and tries to join it to `k` old ones.
#' * `sample_traits_callaway()` tries random pairs of all vertices so far (Callaway and others
#'   2001).
#' * `sample_cit_types()` cites old vertices in proportion to a value for their type, and
#'   `sample_cit_cit_types()` to one for the pair of types.
#' * `sample_forestfire()` cites random ambassadors, then some of their neighbours, and so on
#'   (Leskovec, Kleinberg and Faloutsos 2007).
#'
#' @inheritParams sample_sbm
#' @param m,edges The number of edges that each step adds.
#' @param ... Must be empty.
#' @param citation Whether edges start at the new vertex.
#' @param types For the `traits` models, the number of types. For citations, the type of each
#'   vertex, counted from zero.
#' @param k,edge.per.step The number of trials in each step.
#' @param type.dist How common each type is.
#' @param pref The value of each cited type, or a matrix of them with a row for each citing type.
#' @param attr Whether the types become the vertex attribute `type`.
#' @param fw.prob The probability, below one, that the fire takes one more of the vertices that a
#'   burning one cites.
#' @param bw.factor What multiplies that probability for the vertices that cite it.
#' @param ambs The number of ambassadors.
#' @return A graph. Only `sample_traits()` and the forest fire are sure to be simple.
#' @section Cost:
#' Nearly linear in the number of trials, or of edges that burn.
#' @references Callaway, D. S., Hopcroft, J. E., Kleinberg, J. M., Newman, M. E. J. and Strogatz, S.
#'   H. (2001) Are randomly grown graphs really random? *Physical Review E* 64, 041902.
#'
#'   Leskovec, J., Kleinberg, J. and Faloutsos, C. (2007) Graph evolution: densification and
#'   shrinking diameters. *ACM Transactions on Knowledge Discovery from Data* 1, 2.
#' @examples
#' g <- sample_forestfire(1000, fw.prob = 0.3)
#' transitivity(g)
#' @export
sample_growing <- function(n, m = 1, ..., directed = TRUE, citation = FALSE) {
  check_dots_empty(...)
  topology <- rs_sample_growing(
    check_size(n), check_size(m), check_flag(directed), check_flag(citation), random_seed()
  )
  new_graph(topology, params(name = "Growing random graph", m = m, citation = citation))
}

#' @rdname sample_growing
#' @export
sample_traits <- function(nodes, types, k = 1, type.dist = rep(1, types),
                          pref.matrix = matrix(1, types, types), directed = FALSE) {
  trials <- check_size(k)
  topology <- grow_by_traits("establish", nodes, types, trials, type.dist, pref.matrix, directed)
  new_graph(topology, params(
    name = "Trait-based growing graph", types = types, k = k, type.dist = type.dist,
    pref.matrix = pref.matrix
  ))
}

#' @rdname sample_growing
#' @export
sample_traits_callaway <- function(nodes, types, edge.per.step = 1, type.dist = rep(1, types),
                                   pref.matrix = matrix(1, types, types), directed = FALSE) {
  trials <- check_size(edge.per.step)
  topology <- grow_by_traits("callaway", nodes, types, trials, type.dist, pref.matrix, directed)
  new_graph(topology, params(
    name = "Trait-based Callaway graph", types = types, edge.per.step = edge.per.step,
    type.dist = type.dist, pref.matrix = pref.matrix
  ))
}

grow_by_traits <- function(model, nodes, types, trials, type.dist, pref.matrix, directed) {
  check_size(types, 1)
  probs <- type_probabilities(pref.matrix, types, check_flag(directed))
  drawn <- weighted_draws(type.dist, types, check_size(nodes), "type.dist")
  rs_sample_traits(model, drawn, probs, trials, directed, random_seed())
}

#' @rdname sample_growing
#' @export
sample_cit_types <- function(n, edges = 1, types = rep(0, n), pref = rep(1, length(types)),
                             directed = TRUE, attr = TRUE) {
  rs_check_memory(40 * check_size(n))
  values <- check_sampling_weights(pref, length(pref), "type", "pref")
  among <- function(used) matrix(values[used], length(used), length(used), byrow = TRUE)
  cite_by_type(n, edges, types, length(values), among, directed, attr, "cited type")
}

#' @rdname sample_growing
#' @export
sample_cit_cit_types <- function(n, edges = 1, types = rep(0, n),
                                 pref = matrix(1, nrow = length(types), ncol = length(types)),
                                 directed = TRUE, attr = TRUE) {
  rs_check_memory(40 * check_size(n))
  # The default would take memory for all pairs of vertices.
  values <- if (!missing(pref)) check_square(pref, NROW(pref), "pref")
  among <- function(used) values[used, used] %||% rep(1, length(used)^2)
  cite_by_type(n, edges, types, nrow(values) %||% n, among, directed, attr, "citing & cited type")
}

# `among` gives the matrix of values for the types that occur.
cite_by_type <- function(n, edges, types, type_count, among, directed, attr, model) {
  types <- check_whole_numbers(check_numbers(types, n, "vertex"), 0, type_count - 1, "types")
  used <- sort(unique(types)) + 1
  rs_check_memory(32 * length(used)^2)
  values <- finite_weights(
    check_sampling_weights(among(used), length(used)^2, "pair of types", "pref")
  )
  topology <- rs_sample_traits(
    "cite", match(types + 1, used), values, check_size(edges), check_flag(directed), random_seed()
  )
  about <- params(name = sprintf("Random citation graph (%s)", model), edges = edges)
  new_graph(topology, about, if (check_flag(attr)) list(type = types))
}

#' @rdname sample_growing
#' @export
sample_forestfire <- function(nodes, fw.prob, bw.factor = 1, ambs = 1, directed = TRUE) {
  backward <- check_number(fw.prob, 0, 1) * check_finite(bw.factor, 0)
  if (max(fw.prob, backward) >= 1) {
    stop_argument("`fw.prob`, and its product with `bw.factor`, must be below one.")
  }
  topology <- rs_sample_forest_fire(
    check_size(nodes), fw.prob, backward, check_size(ambs), check_flag(directed), random_seed()
  )
  about <- params(name = "Forest fire model", fw_prob = fw.prob, bw_factor = bw.factor, ambs = ambs)
  new_graph(topology, with_dotted_names(about))
}
