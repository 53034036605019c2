#' Growth by preferential attachment
#'
#' One vertex arrives at each step, and sends edges to old ones in proportion to their appeal before
#' the step. With `k` for a vertex's in-degree, that is:
#'
#' * `sample_pa()`: `k^power + zero.appeal` (Price 1976; Barabasi and Albert 1999).
#' * `sample_recent_degree()`: the same, counting only the edges of the last `window` steps.
#' * `sample_pa_age()`: `deg.coef * k^pa.exp + zero.deg.appeal` times
#'   `age.coef * l^aging.exp + zero.age.appeal`, where `l` is the bin of its age, from one.
#' * `sample_last_cit()`: `pref` for the bin of the time since it was last cited.
#'
#' While no vertex has any appeal, all are equally likely. Only `sample_pa()` can avoid parallel
#' edges. See [sample_growth()] for fitness, any attachment function and time stamps.
#'
#' @inheritParams sample_gnp
#' @param power,pa.exp,zero.appeal,zero.deg.appeal,deg.coef,aging.exp,zero.age.appeal,age.coef
#'   See above.
#' @param m,edges The number of edges that each vertex brings; by default one.
#'   `sample_recent_degree()` also takes one number for each vertex.
#' @param out.dist In place of `m`, how likely a vertex is to bring no edge, one edge, and so on.
#' @param out.seq In place of both, the number for each vertex, or for each that is not in
#'   `start.graph`.
#' @param out.pref Whether `k` also counts the edges that a vertex brought. As in igraph, it always
#'   does in an undirected `sample_pa()`.
#' @param algorithm `"psumtree"` never picks a vertex twice in a step, and the others may.
#' @param start.graph A graph to grow, in place of a single vertex. Its attributes are not kept.
#' @param window,time.window The number of latest steps whose edges count.
#' @param aging.bin,agebins The number of bins; each is `n %/% bins + 1` steps wide.
#' @param pref A value for each bin, and a last one for vertices that were never cited.
#' @return A graph, whose edges point from new vertices to old ones.
#' @section Cost:
#' A logarithmic step for each edge. An appeal that rises with age costs a visit to each vertex in
#' each bin.
#' @references Price, D. de S. (1976) A general theory of bibliometric and other cumulative
#'   advantage processes. *Journal of the American Society for Information Science* 27, 292-306.
#'
#'   Barabási, A.-L. and Albert, R. (1999) Emergence of scaling in random networks. *Science* 286,
#'   509-512.
#' @examples
#' g <- sample_pa(10000, m = 2)
#' head(sort(degree(g, mode = "in"), decreasing = TRUE))
#' max(degree(sample_pa_age(10000, pa.exp = 1, aging.exp = -3, m = 2)))
#' @export
sample_pa <- function(n, power = 1, m = NULL, out.dist = NULL, out.seq = NULL, out.pref = FALSE,
                      zero.appeal = 1, directed = TRUE,
                      algorithm = c("psumtree", "psumtree-multiple", "bag"), start.graph = NULL) {
  algorithm <- match_choice(algorithm)
  start <- if (!is.null(start.graph)) graph_parts(start.graph)
  if (!is.null(start) && (start$n == 0L || start$n > check_size(n))) {
    stop_argument("`start.graph` must have from 1 to %.0f vertices, not %d.", n, start$n)
  }
  brought <- new_vertex_degrees(check_size(n), m, out.dist, out.seq, start$n)
  topology <- attach_vertices(n, brought, directed, start, list(
    power = check_finite(power), constant = check_finite(zero.appeal, 0),
    counts_own = check_flag(out.pref) || !check_flag(directed), multiple = algorithm != "psumtree"
  ))
  new_graph(topology, params(
    name = "Barabasi graph", power = power, m = default_edges_per_step(m, out.dist, out.seq),
    zero.appeal = zero.appeal, algorithm = algorithm
  ))
}

default_edges_per_step <- function(m, out.dist, out.seq) {
  if (is.null(out.dist) && is.null(out.seq)) m %||% 1 else NA_real_
}

# One number for each vertex after the `old` ones, or after the first.
new_vertex_degrees <- function(n, m, out.dist = NULL, out.seq = NULL, old = NULL) {
  given <- c(out.seq = !is.null(out.seq), out.dist = !is.null(out.dist), m = !is.null(m))
  if (sum(given) > 1L) {
    warn_user("`%s` is used, and not `%s`.", names(which(given))[[1L]], names(which(given))[[2L]])
  }
  count <- max(n - (old %||% 1), 0)
  rs_check_memory(40 * n)
  if (!is.null(out.seq)) {
    counts <- check_numbers(out.seq, n - (old %||% 0), "vertex")
    utils::tail(check_whole_numbers(counts, 0, .Machine$integer.max, "out.seq"), count)
  } else if (!is.null(out.dist)) {
    weighted_draws(out.dist, length(out.dist), count, "out.dist") - 1
  } else {
    rep(check_size(m %||% 1, name = "m"), count)
  }
}

attach_vertices <- function(n, brought, directed, start, rules) {
  first <- start %||% list(n = min(n, 1), from = integer(), to = integer())
  start <- topology_parts(
    rs_topology(first$n, check_flag(directed), tail_ids(first), head_ids(first))
  )
  usual <- list(coefficient = 1, counts_own = FALSE, multiple = TRUE, width = 1)
  rs_sample_attachment(start, brought, c(rules, usual), random_seed())
}

#' @rdname sample_pa
#' @export
sample_recent_degree <- function(n, m, window, out.pref = FALSE, directed = FALSE, power = 1,
                                 zero.appeal = 1) {
  varies <- length(m) != 1L
  brought <- new_vertex_degrees(check_size(n), if (!varies) m, out.seq = if (varies) m)
  topology <- attach_vertices(n, brought, directed, NULL, list(
    power = check_finite(power), constant = check_finite(zero.appeal, 0),
    counts_own = check_flag(out.pref), window = check_count(window)
  ))
  new_graph(topology, params(
    name = "Recent degree graph", power = power, window = window, zero.appeal = zero.appeal
  ))
}

#' @rdname sample_pa
#' @export
sample_pa_age <- function(n, pa.exp, aging.exp, m = NULL, aging.bin = 300, out.dist = NULL,
                          out.seq = NULL, out.pref = FALSE, directed = TRUE, zero.deg.appeal = 1,
                          zero.age.appeal = 0, deg.coef = 1, age.coef = 1, time.window = NULL) {
  brought <- new_vertex_degrees(check_size(n), m, out.dist, out.seq)
  width <- n %/% check_count(aging.bin, 1) + 1
  by_age <- seq_len(n %/% width + 1)^check_finite(aging.exp)
  topology <- attach_vertices(n, brought, directed, NULL, list(
    power = check_finite(pa.exp), coefficient = check_finite(deg.coef, 0),
    constant = check_finite(zero.deg.appeal, 0), counts_own = check_flag(out.pref), width = width,
    factors = check_finite(age.coef, 0) * by_age + check_finite(zero.age.appeal, 0),
    window = if (!is.null(time.window)) check_count(time.window)
  ))
  new_graph(topology, params(
    name = "Aging Barabasi graph", pa.exp = pa.exp, aging.exp = aging.exp,
    m = default_edges_per_step(m, out.dist, out.seq), aging.bin = aging.bin, out.pref = out.pref,
    zero.deg.appeal = zero.deg.appeal, zero.age.appeal = zero.age.appeal, deg.coef = deg.coef,
    age.coef = age.coef, time.window = time.window %||% Inf
  ))
}

#' @rdname sample_pa
#' @export
sample_last_cit <- function(n, edges = 1, agebins = n / 7100, pref = (1:(agebins + 1))^-3,
                            directed = TRUE) {
  brought <- new_vertex_degrees(check_size(n), check_size(edges))
  # The default is a fraction, and below one for most graphs.
  agebins <- max(floor(check_number(agebins, 0, .Machine$integer.max)), 1)
  rs_check_memory(24 * agebins)
  factors <- check_sampling_weights(pref, agebins + 1, "bin, and one more", "pref")
  topology <- attach_vertices(n, brought, directed, NULL, list(
    power = 0, coefficient = 0, constant = 1, width = n %/% agebins + 1,
    factors = factors[seq_len(agebins)], never_picked = factors[[agebins + 1]]
  ))
  name <- "Random citation graph based on last citation"
  new_graph(topology, params(name = name, edges = edges, agebins = agebins))
}
