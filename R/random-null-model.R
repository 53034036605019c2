#' Test a statistic against random graphs
#'
#' Works out a statistic on the graph and on many random graphs like it, and tells how unusual the
#' observed value is. Each random graph is drawn afresh, and has the graph's direction and all its
#' attributes.
#'
#' * `"rewire"` keeps every degree, by ten trials of [keeping_degseq()] for each edge. Loops stay,
#'   and no parallel edges are made. In a directed graph an edge's attributes stay with its tail.
#' * `"gnm"` keeps only the numbers of vertices and edges, and has loops only if the graph has. The
#'   attributes of edges are dealt out at random.
#'
#' The p-value counts the graph among the random ones, so it is never zero: it is
#' `(1 + b) / (1 + n)` if `b` of them are at least as extreme. The two-sided one is twice the
#' smaller side. Random graphs whose statistic is missing are left out, with a warning.
#'
#' @param g A graph.
#' @param statistic A function of a graph that gives a number, or always the same number of them.
#' @param model The null model, or a function that makes a random graph from `g`.
#' @param n The number of random graphs.
#' @param ... Further arguments of `statistic`; for `plot()`, settings of the chart.
#' @param alternative Whether the observed value is suspected to be high, low or either.
#' @param x The result.
#' @return A list of the `observed` value, the `null` values, their `mean` and `sd`, the `z` score
#'   and the `p.value`. For several numbers, `null` is a matrix with a column for each. It prints as
#'   a table, which `as.data.frame()` gives, and `plot()` draws the null distribution.
#' @section Cost:
#' `n` random graphs, and the statistic on each. [with_cluster()] spreads them.
#' @references Maslov, S. and Sneppen, K. (2002) Specificity and stability in topology of protein
#'   networks. *Science* 296, 910-913.
#'
#'   Phipson, B. and Smyth, G. K. (2010) Permutation p-values should never be zero. *Statistical
#'   Applications in Genetics and Molecular Biology* 9, 39.
#' @examples
#' test <- null_model_test(make_graph("Zachary"), transitivity, "gnm", n = 199)
#' test
#' plot(test)
#' @export
null_model_test <- function(g, statistic, model = c("rewire", "gnm"), n = 999, ...,
                            alternative = c("two.sided", "greater", "less")) {
  label <- if (is.name(substitute(statistic))) deparse(substitute(statistic)) else "statistic"
  graph <- seal(graph_parts(g))
  if (!is.function(statistic)) {
    stop_argument("`statistic` must be a function, not %s.", describe(statistic))
  }
  kind <- if (is.function(model)) "custom" else match_choice(model)
  draw <- switch(kind, custom = model, rewire = degree_null, gnm = size_null)
  alternative <- match_choice(alternative)
  rs_check_room(100 * check_size(n, 1))
  measure <- with_arguments(statistic, ...)
  observed <- statistic_values(measure(graph))
  if (anyNA(observed)) stop_argument("The statistic is missing for the graph itself.")
  null <- map_tasks(
    "null-model", n, measure_null_graphs,
    list(graph = graph, draw = draw, measure = measure, count = length(observed)),
    identity = list(graph, statistic, list(...), if (kind == "custom") model else kind)
  )
  null <- matrix(unlist(null), n, byrow = TRUE, dimnames = list(NULL, names(observed)))
  if (anyNA(null)) {
    lost <- sum(!stats::complete.cases(null))
    warn_user("The statistic is missing for %d of the %.0f random graphs.", lost, n)
  }
  result <- c(
    list(observed = observed, null = if (ncol(null) == 1L) c(null) else null),
    null_summary(observed, null, alternative),
    list(statistic = label, model = kind, n = n, alternative = alternative)
  )
  structure(result, class = "edgewise_null_test")
}

measure_null_graphs <- function(data, items, seeded) {
  lapply_with_progress(items, function(i) {
    statistic_values(seeded(data$measure(data$draw(data$graph))), data$count)
  })
}

degree_null <- function(graph) rewire(graph, keeping_degseq(niter = max(10 * ecount(graph), 1000)))

size_null <- function(graph) {
  g <- graph_parts(graph)
  amount <- list(m = length(g$from))
  loops <- any(g$from == g$to)
  shape <- rs_sample_uniform(as.double(g$n), g$directed, loops, amount, random_seed())
  reshaped(g, shape, edge_attrs = take_rows(g$edge_attrs, sample.int(amount$m)))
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
  share <- function(is_extreme) {
    (1 + rowSums(is_extreme | is_tied, na.rm = TRUE)) / (1 + rowSums(!is.na(values)))
  }
  sides <- list(greater = share(values > observed), less = share(values < observed))
  center <- colMeans(null, na.rm = TRUE)
  spread <- apply(null, 2L, stats::sd, na.rm = TRUE)
  is_constant <- rowSums(!is_tied, na.rm = TRUE) == 0
  list(
    mean = center, sd = spread, z = replace((observed - center) / spread, is_constant, NaN),
    p.value = sides[[alternative]] %||% pmin(2 * pmin(sides$greater, sides$less), 1)
  )
}
