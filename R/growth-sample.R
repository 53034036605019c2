#' Grow a network by preferential attachment and fitness
#'
#' Vertex `t` arrives at time `t` and sends `m` edges to earlier vertices. It picks each with a
#' probability in proportion to `A(k) * fitness`, where `k` is that vertex's degree before the step.
#' If that is zero for all, all are equally likely.
#'
#' @param n The number of vertices.
#' @param m The number of edges that each vertex after the first brings.
#' @param alpha The exponent of the usual attachment function, `A(k) = max(k, 1)^alpha`. Zero means
#'   no preference, and above one a few vertices take nearly all.
#' @param fitness A number for each vertex, or a function that draws `n` of them. `NULL` makes all
#'   equally fit.
#' @param kernel Another attachment function, in place of `alpha`: a function of a vector of
#'   degrees, or the values `A(0)`, `A(1)` and so on, of which the last holds from there on.
#' @param ... Must be empty.
#' @param directed Whether edges point from new vertices to old, so that `k` is the in-degree.
#' @param multiple Whether a new vertex may pick an old one more than once, as [fit_attachment()]
#'   assumes. If not, the first `m` vertices bring fewer edges.
#' @return A [temporal graph][temporal-networks] with `time` on edges and vertices, and the vertex
#'   attribute `fitness` if that was given.
#' @section Cost:
#' A logarithmic step for each edge.
#' @references Pham, T., Sheridan, P. and Shimodaira, H. (2016) Joint estimation of preferential
#'   attachment and node fitness in growing complex networks. *Scientific Reports* 6, 32558.
#' @examples
#' g <- sample_growth(2000, 3, alpha = 0.8)
#' fit_attachment(g)
#'
#' fit <- sample_growth(2000, 3, fitness = function(n) rgamma(n, 5, 5), kernel = log1p)
#' cor(V(fit)$fitness, degree(fit))
#' @export
sample_growth <- function(n, m = 1, alpha = 1, fitness = NULL, kernel = NULL, ..., directed = TRUE,
                          multiple = TRUE) {
  check_dots_empty(...)
  n <- check_size(n)
  m <- check_count(m, 0, (.Machine$integer.max - 1) %/% max(n - 1, 1))
  if (!is.null(kernel) && !missing(alpha)) stop_argument("Give `alpha` or `kernel`, not both.")
  rs_check_memory(24 * n * (m + 2))
  if (is.function(fitness)) fitness <- fitness(n)
  if (!is.null(fitness)) fitness <- check_sampling_weights(fitness, n, "vertex", "fitness")
  degrees <- seq(0, max(n - 1, 0) * if (check_flag(multiple)) m else min(m, 1))
  values <- if (is.null(kernel)) {
    pmax(degrees, 1)^check_finite(alpha)
  } else {
    given <- if (is.function(kernel)) kernel(degrees) else kernel
    is_full <- is.function(kernel) && length(given) != 1L
    count <- if (is_full) length(degrees) else max(length(given), 1L)
    values <- check_sampling_weights(given, count, "degree", "kernel", finite = FALSE)
    values[pmin(degrees + 1, count)]
  }
  topology <- rs_sample_growth(
    fitness %||% rep(1, n), m, values, check_flag(directed), multiple, random_seed()
  )
  new_graph(
    topology, params(name = "Growth by preferential attachment"),
    c(list(time = as.double(seq_len(n))), if (!is.null(fitness)) list(fitness = fitness)),
    list(time = pmax(topology$from, topology$to) + 1)
  )
}
