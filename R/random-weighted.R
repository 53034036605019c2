#' Random graphs with expected degrees
#'
#' `sample_chung_lu()` joins each pair independently, by `q`, the product of their weights over the
#' sum of all weights (Chung and Lu 2002). `sample_fitness()` draws both ends of each of so many
#' edges in proportion to their fitness (Goh, Kahng and Kim 2001). `sample_fitness_pl()` chooses
#' the fitness so that degrees follow a power law. For exact degrees, see [sample_degseq()].
#'
#' @inheritParams sample_gnp
#' @param out.weights,fitness.out A value for each vertex.
#' @param in.weights,fitness.in The values for incoming edges, which make the graph directed. The
#'   two sets of weights have the same sum.
#' @param variant The probability of an edge: `min(q, 1)`, or `q / (1 + q)` for `"maxent"`, or
#'   `1 - exp(-q)` for `"nr"`.
#' @param no.of.nodes,no.of.edges The numbers of vertices and of edges.
#' @param multiple Whether parallel edges are allowed.
#' @param exponent.out,exponent.in The exponents, from two to `Inf`. A negative `exponent.in` makes
#'   the graph undirected.
#' @param finite.size.correction Whether, below an exponent of three, the largest degrees are kept
#'   low enough not to be correlated (Cho and others 2009).
#' @return A graph.
#' @section Cost:
#' Nearly linear in the size of the result.
#' @references Chung, F. and Lu, L. (2002) Connected components in random graphs with given expected
#'   degree sequences. *Annals of Combinatorics* 6, 125-145.
#'
#'   Goh, K.-I., Kahng, B. and Kim, D. (2001) Universal behavior of load distribution in scale-free
#'   networks. *Physical Review Letters* 87, 278701.
#' @examples
#' g <- sample_chung_lu(rep(c(2, 10), each = 500))
#' tapply(degree(g), rep(1:2, each = 500), mean)
#' @export
sample_chung_lu <- function(out.weights, in.weights = NULL, ..., loops = TRUE,
                            variant = c("original", "maxent", "nr")) {
  check_dots_empty(...)
  variant <- match_choice(variant)
  tails <- end_weights(out.weights, length(out.weights))
  heads <- if (!is.null(in.weights)) end_weights(in.weights, length(tails))
  if (!isTRUE(all.equal(sum(tails), sum(heads %||% tails)))) {
    stop_argument("The weights add up to %s and to %s.", as_label(sum(tails)), as_label(sum(heads)))
  }
  loops <- check_flag(loops)
  if (variant == "original") warn_if_capped(tails, heads %||% tails, loops)
  topology <- rs_sample_chung_lu(tails, heads, loops, variant, random_seed())
  new_graph(topology, params(name = "Chung-Lu model", loops = loops, variant = variant))
}

end_weights <- function(x, count, name = deparse(substitute(x))) {
  finite_weights(check_sampling_weights(x, count, "vertex", name))
}

warn_if_capped <- function(tails, heads, loops) {
  top <- function(x) utils::head(order(x, decreasing = TRUE), 2L)
  products <- outer(tails[top(tails)], heads[top(heads)])
  if (any(products > sum(tails) & (loops | outer(top(tails), top(heads), `!=`)))) {
    warn_user(
      "Some pairs have a probability above one, so their degrees fall short of their weights.",
      hint = "Lower the largest weights, or choose another `variant`."
    )
  }
}

#' @rdname sample_chung_lu
#' @export
sample_fitness <- function(no.of.edges, fitness.out, fitness.in = NULL, loops = FALSE,
                           multiple = FALSE) {
  tails <- end_weights(fitness.out, length(fitness.out))
  heads <- if (!is.null(fitness.in)) end_weights(fitness.in, length(tails))
  allowed <- allowed_edges(loops, multiple)
  topology <- rs_sample_fitness(check_size(no.of.edges), tails, heads, allowed, random_seed())
  new_graph(topology, params(name = "Static fitness model", loops = loops, multiple = multiple))
}

allowed_edges <- function(loops, multiple) {
  list(loops = check_flag(loops), multiple = check_flag(multiple))
}

#' @rdname sample_chung_lu
#' @export
sample_fitness_pl <- function(no.of.nodes, no.of.edges, exponent.out, exponent.in = -1,
                              loops = FALSE, multiple = FALSE, finite.size.correction = TRUE) {
  n <- check_size(no.of.nodes)
  rs_check_memory(80 * n)
  is_corrected <- check_flag(finite.size.correction)
  tails <- power_law_fitness(n, check_number(exponent.out, 2), is_corrected)
  heads <- if (check_number(exponent.in) >= 0) {
    power_law_fitness(n, check_number(exponent.in, 2), is_corrected)[sample.int(n)]
  }
  topology <- graph_parts(sample_fitness(no.of.edges, tails, heads, loops, multiple))
  new_graph(topology, with_dotted_names(params(
    name = "Static power law model", exponent_out = exponent.out, exponent_in = exponent.in,
    loops = loops, multiple = multiple, finite_size_correction = finite.size.correction
  )))
}

power_law_fitness <- function(n, exponent, is_corrected) {
  slope <- 1 / (exponent - 1)
  first <- (10 * sqrt(2) * (1 - slope))^(1 / slope) * n^(1 - 0.5 / slope)
  (rev(seq_len(n)) + if (is_corrected && slope > 0.5) max(first - 1, 0) else 0)^-slope
}
