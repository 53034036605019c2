#' Spectral embeddings
#'
#' Places each vertex in `no` dimensions by the eigenvectors of an undirected graph's matrix, or
#' the singular vectors of a directed one's. The sign of each dimension is arbitrary.
#' `dim_select()` suggests how many to keep: it splits the values into two normal groups of equal
#' variance, by profile likelihood (Zhu and Ghodsi 2006).
#'
#' @inheritParams eigen_centrality
#' @param no The number of dimensions.
#' @param which The eigenvalues of largest magnitude (`"lm"`), the largest (`"la"`) or the smallest
#'   (`"sa"`).
#' @param scaled Whether each vector is scaled by the square root of its value.
#' @param cvec What to add to the diagonal of the adjacency matrix.
#' @param type With `D` the strengths: `"D-A"`; `"DAD"`, in which `A` is divided by the square root
#'   of `D` from both sides; or `"I-DAD"`. A directed graph takes only `"OAP"`, which divides by the
#'   roots of the out-strengths and the in-strengths. The default is `"D-A"` or `"OAP"`.
#' @param sv Singular values, in decreasing order.
#' @return A list of `X`, the positions; `Y`, for a directed graph the positions as targets; `D`,
#'   the values; and `options`. `dim_select()` returns a number.
#' @section Cost:
#' From tens to thousands of passes over the edges for each dimension. With more dimensions than a
#' tenth of the vertices, or eigenvalues that are very close, as on a long chain or a wheel, the
#' time is up to cubic.
#' @references Sussman, D. L., Tang, M., Fishkind, D. E. and Priebe, C. E. (2012) A consistent
#'   adjacency spectral embedding for stochastic blockmodel graphs. *Journal of the American
#'   Statistical Association* 107, 1119-1128.
#'
#'   Zhu, M. and Ghodsi, A. (2006) Automatic dimensionality selection from the scree plot via the
#'   use of profile likelihood. *Computational Statistics and Data Analysis* 51, 918-930.
#' @family spectral functions
#' @examples
#' found <- embed_adjacency_matrix(make_graph("Zachary"), 6)
#' dim_select(abs(found$D))
#' @export
embed_adjacency_matrix <- function(graph, no, weights = NULL, which = c("lm", "la", "sa"),
                                   scaled = TRUE,
                                   cvec = strength(graph, weights = weights) / (vcount(graph) - 1),
                                   options = arpack_defaults()) {
  g <- graph_parts(graph)
  strengths <- edge_weights(g, weights)
  scaling <- list(per_vertex(g, cvec), rep(1, g$n), rep(1, g$n))
  embedding(g, strengths, scaling, no, match_choice(which), scaled, options)
}

#' @rdname embed_adjacency_matrix
#' @export
embed_laplacian_matrix <- function(graph, no, weights = NULL, which = c("lm", "la", "sa"),
                                   type = c("default", "D-A", "DAD", "I-DAD", "OAP"),
                                   scaled = TRUE, options = arpack_defaults()) {
  g <- graph_parts(graph)
  type <- match_choice(type)
  if (type == "default") type <- if (g$directed) "OAP" else "D-A"
  if (g$directed != (type == "OAP")) {
    stop_argument("`type` must be \"OAP\" if the graph is directed, and only then.")
  }
  weights <- edge_strengths(g, weights)
  strengths <- lapply(c("out", "in"), function(mode) rs_strength(g, mode, weights, TRUE))
  roots <- lapply(strengths, inverse_power, 0.5)
  scaling <- switch(type,
    `D-A` = list(strengths[[1L]], rep(-1, g$n), rep(1, g$n)),
    `I-DAD` = list(rep(1, g$n), -roots[[1L]], roots[[2L]]),
    list(numeric(g$n), roots[[1L]], roots[[2L]])
  )
  embedding(g, weights, scaling, no, match_choice(which), scaled, options)
}

embedding <- function(g, weights, scaling, no, end, scaled, options) {
  found <- eigenpairs(g, weights, scaling, check_count(no, 1, g$n), end)
  values <- if (g$directed) sqrt(pmax(found$values, 0)) else found$values
  stretch <- function(vectors, factors) vectors * rep(factors, each = g$n)
  factors <- if (check_flag(scaled)) sqrt(abs(values)) else rep(1, no)
  transposed_times <- function(x) {
    scaling[[1L]] * x + scaling[[3L]] * rs_neighbor_sums(g, "in", weights, scaling[[2L]] * x)
  }
  right <- if (g$directed) matrix(apply(found$vectors, 2L, transposed_times), g$n)
  list(
    X = stretch(found$vectors, factors),
    Y = if (g$directed) stretch(right, factors * inverse_power(values, 1)),
    D = values, options = check_arpack_options(options)
  )
}

#' @rdname embed_adjacency_matrix
#' @export
dim_select <- function(sv) {
  sv <- check_numbers(sv, max(length(sv), 1L), "dimension")
  n <- length(sv)
  sizes <- seq_len(n)
  centred <- sv - mean(sv)
  within <- pmax(sum(centred^2) - cumsum(centred)^2 * n / (sizes * pmax(n - sizes, 1)), 0)
  freedom <- pmax(n - 1 - (sizes < n), 1)
  as.double(which.max(-n * log(within / freedom) - freedom))
}
