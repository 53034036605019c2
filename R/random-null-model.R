#' Test a statistic against random graphs
#'
#' Works out a statistic on the graph and on many random graphs like it, and tells how unusual the
#' observed value is. Each random graph is drawn afresh, and has the graph's direction and all its
#' attributes.
#'
#' The result names the model that was used.
#'
#' * `"rewire"` keeps every degree, in the way that suits the graph: by `"configuration"` if it has
#'   parallel edges, by `"curveball"` if it has two modes, and otherwise by ten trials of
#'   [keeping_degseq()] for each edge, under which loops stay. In a directed graph an edge's
#'   attributes stay with its tail.
#' * `"configuration"` pairs the ends of the edges at random, which makes loops and parallel edges.
#' * `"curveball"` has pairs of vertices of one mode trade their neighbours (Strona and others
#'   2014), and then swaps single edges, which mixes hubs.
#' * `"gnm"` keeps only the numbers of vertices and edges, and has loops or parallel edges only if
#'   the graph has. The attributes of edges are dealt out at random.
#' * `"timestamp_shuffling"` and the other [reference models][shuffle_times] of a temporal graph
#'   change its timing. [shuffling_times()] makes them act within windows.
#' * `permuting_attribute(name)` keeps the edges, and deals that vertex attribute out at random. The
#'   statistic must read the attribute from the graph that it is given.
#'
#' A graph has two modes if its vertex attribute `type` has two values, and every edge joins the
#' two. It stays so in every model. A warning says when the random graphs differ from the graph in
#' under a quarter of its edges or values, since the test can then find little.
#'
#' The p-value counts the graph among the random ones, so it is never zero: it is
#' `(1 + b) / (1 + n)` if `b` of them are at least as extreme. The two-sided one is twice the
#' smaller side. Random graphs whose statistic is missing are left out, with a warning.
#'
#' @param g A graph.
#' @param statistic A function of a graph that gives a number, or always the same number of them.
#' @param model The null model, or a function that makes a random graph from `g`.
#' @param name The name of a vertex attribute.
#' @param n The number of random graphs.
#' @param ... Further arguments of `statistic`; for `plot()`, settings of the chart.
#' @param alternative Whether the observed value is suspected to be high, low or either.
#' @param x The result.
#' @return A list of the `observed` value, the `null` values, their `mean` and `sd`, the `z` score
#'   and the `p.value`; the `model`, and the fraction that it `changed`. For several numbers, `null`
#'   is a matrix with a column for each, and `p.adjusted` controls the false discovery rate
#'   (Benjamini and Hochberg 1995). It prints the rows with the least p-values; `as.data.frame()`
#'   gives all, and `plot()` draws the null distribution.
#' @section Cost:
#' `n` random graphs, and the statistic on each. [with_cluster()] spreads them.
#' @references Maslov, S. and Sneppen, K. (2002) Specificity and stability in topology of protein
#'   networks. *Science* 296, 910-913.
#'
#'   Phipson, B. and Smyth, G. K. (2010) Permutation p-values should never be zero. *Statistical
#'   Applications in Genetics and Molecular Biology* 9, 39.
#'
#'   Strona, G., Nappo, D., Boccacci, F., Fattorini, S. and San-Miguel-Ayanz, J. (2014) A fast and
#'   unbiased procedure to randomize ecological binary matrices with fixed row and column totals.
#'   *Nature Communications* 5, 4114.
#'
#'   Benjamini, Y. and Hochberg, Y. (1995) Controlling the false discovery rate. *Journal of the
#'   Royal Statistical Society B* 57, 289-300.
#' @examples
#' test <- null_model_test(make_graph("Zachary"), transitivity, "gnm", n = 199)
#' test
#' plot(test)
#'
#' ring <- set_vertex_attr(make_ring(20), "side", value = rep(1:2, each = 10))
#' mixing <- function(g) assortativity_nominal(g, V(g)$side)
#' null_model_test(ring, mixing, permuting_attribute("side"), n = 199)
#' @export
null_model_test <- function(g, statistic, model = c("rewire", "gnm", "configuration", "curveball"),
                            n = 999, ..., alternative = c("two.sided", "greater", "less")) {
  label <- if (is.name(substitute(statistic))) deparse(substitute(statistic)) else "statistic"
  graph <- as_graph(graph_parts(g))
  if (!is.function(statistic)) {
    stop_argument("`statistic` must be a function, not %s.", describe(statistic))
  }
  chosen <- suited_null_model(graph_parts(graph), model)
  alternative <- match_choice(alternative)
  rs_check_memory(100 * check_size(n, 1))
  measure <- with_arguments(statistic, ...)
  observed <- statistic_values(measure(graph))
  if (anyNA(observed)) stop_argument("The statistic is missing for the graph itself.")
  null <- map_tasks(
    "null-model", n, measure_null_graphs,
    list(graph = graph, draw = chosen$draw, measure = measure, count = length(observed)),
    identity = list(graph, statistic, list(...), if (is.function(model)) model else chosen$name)
  )
  changed <- mean(as.double(unlist(lapply(null, attr, "changed"))))
  if (isTRUE(changed < 0.25)) {
    warn_user(
      "The null model changed only %.0f%% of the graph, so the test can find little.",
      100 * changed, hint = "Choose a `model` that keeps less fixed."
    )
  }
  null <- matrix(unlist(null), n, byrow = TRUE, dimnames = list(NULL, names(observed)))
  if (anyNA(null)) {
    lost <- sum(!stats::complete.cases(null))
    warn_user("The statistic is missing for %d of the %.0f random graphs.", lost, n)
  }
  result <- c(
    list(observed = observed, null = if (ncol(null) == 1L) c(null) else null),
    null_summary(observed, null, alternative),
    list(statistic = label, model = chosen$name, n = n, alternative = alternative),
    list(changed = changed)
  )
  structure(result, class = "edgewise_null_test")
}

# The statistic for each of these draws. The first few also tell how much the graph has `changed`.
measure_null_graphs <- function(data, items, seeded) {
  lapply_with_progress(items, function(i) {
    seeded({
      drawn <- data$draw(data$graph)
      values <- statistic_values(data$measure(drawn), data$count)
      structure(values, changed = if (i <= 20L) changed_fraction(data$graph, drawn))
    })
  })
}

statistic_values <- function(x, count = max(length(x), 1L)) {
  if (!(is.numeric(x) || is.logical(x)) || length(x) != count) {
    stop_argument(
      "`statistic` must give one number, or always equally many, not %s.", describe(x)
    )
  }
  stats::setNames(as.double(x), names(x))
}

null_summary <- function(observed, null, alternative) {
  values <- t(null)
  # Rounding must not make an equal value count as less extreme.
  is_tied <- values == observed | abs(values / observed - 1) < 1e-10
  fraction <- function(is_extreme) {
    (1 + rowSums(is_extreme | is_tied, na.rm = TRUE)) / (1 + rowSums(!is.na(values)))
  }
  sides <- list(greater = fraction(values > observed), less = fraction(values < observed))
  center <- colMeans(null, na.rm = TRUE)
  spread <- apply(null, 2L, stats::sd, na.rm = TRUE)
  is_constant <- rowSums(!is_tied, na.rm = TRUE) == 0
  p_values <- sides[[alternative]] %||% pmin(2 * pmin(sides$greater, sides$less), 1)
  list(
    mean = center, sd = spread, z = replace((observed - center) / spread, is_constant, NaN),
    p.value = p_values, p.adjusted = stats::p.adjust(p_values, "BH")
  )
}
