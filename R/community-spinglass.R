#' Communities as the ground state of a spin glass
#'
#' Each vertex has a spin, and joined vertices prefer the same one (Reichardt and Bornholdt 2006).
#' The system is heated until it melts, cooled slowly with a heat bath, and then quenched.
#' Directions are ignored. Vertices of one spin in different components are different communities.
#'
#' @inheritParams modularity
#' @param weights Strengths: a vector, an attribute's name, `NULL` for the `weight` attribute, or
#'   `NA` for none. Negative ones need `implementation = "neg"`.
#' @param vertex If given, only this vertex's community is grown, greedily, with no annealing.
#' @param spins The most communities in a component.
#' @param parupdate Whether all spins are redrawn at once.
#' @param start.temp,stop.temp,cool.fact The temperature, in units of the mean weight, starts at
#'   the first or above, and is multiplied by the last until it reaches the second or spins freeze.
#' @param update.rule What the graph is compared with: one with the same strengths (`"config"`), or
#'   only the same density.
#' @param gamma,gamma.minus The resolution for positive weights, and that for negative ones.
#' @param implementation `"neg"` allows negative weights, which are then best placed between
#'   communities (Traag and Bruggeman 2009).
#' @return [Communities][communities], with their sizes as `csize` and the last `temperature`. For
#'   one `vertex`, a list: the `community`; the weight of its `inner.links` and `outer.links`; and
#'   by how much those exceed their expectations, as `cohesion` and `adhesion`.
#' @section Cost:
#' Some dozens of passes over the graph at each of up to some hundred temperatures.
#' @references Reichardt, J. and Bornholdt, S. (2006) Statistical mechanics of community detection.
#'   *Physical Review E* 74, 016110.
#'
#'   Traag, V. A. and Bruggeman, J. (2009) Community detection in networks with positive and
#'   negative links. *Physical Review E* 80, 036115.
#' @examples
#' g <- make_graph("Zachary")
#' cluster_spinglass(g, spins = 5)
#' cluster_spinglass(g, vertex = 17)$community
#' @export
cluster_spinglass <- function(graph, weights = NULL, vertex = NULL, spins = 25, parupdate = FALSE,
                              start.temp = 1, stop.temp = 0.01, cool.fact = 0.99,
                              update.rule = c("config", "random", "simple"), gamma = 1,
                              implementation = c("orig", "neg"), gamma.minus = 1) {
  g <- graph_parts(graph)
  weights <- finite_weights(edge_weights(g, weights))
  if (match_choice(implementation) == "orig" && any(weights < 0)) {
    raise("weight", "Negative weights need `implementation = \"neg\"`.")
  }
  hamiltonian <- list(
    gamma = check_finite(gamma, 0), gamma_minus = check_finite(gamma.minus, 0),
    by_strength = match_choice(update.rule) == "config"
  )
  cooling <- list(
    spins = check_rounded_count(spins, 2, 1e6),
    start = check_positive(start.temp), stop = check_positive(stop.temp),
    factor = check_fraction(cool.fact), is_synchronous = check_flag(parupdate)
  )
  if (!is.null(vertex)) {
    return(rs_community_of(g, weights, hamiltonian, one_vertex(g, vertex)))
  }
  if (stop.temp > start.temp) stop_argument("`stop.temp` must not be above `start.temp`.")
  found <- rs_spinglass(g, weights, hamiltonian, cooling, random_seed())
  found$csize <- as.double(tabulate(found$membership, max(found$membership, 0)))
  new_communities(g, "spinglass", found)
}
