# The score in brackets is modularity, or for Infomap the code length in bits.
by_modularity <- function(call, size, target, code, ...) {
  score <- quote(modularity(g, membership(result)))
  do.call(on_both, list(call, size, target, substitute(code), score, is_score = TRUE, ...))
}

by_modularity("`cluster_leiden`", "large", 10, cluster_leiden(g, "modularity"))
by_modularity("`cluster_louvain`", "large", 10, cluster_louvain(g))
by_modularity("`cluster_label_prop`", "large", 8, cluster_label_prop(g))
by_modularity("`cluster_walktrap`", "medium", 2, cluster_walktrap(g), simple = TRUE)
by_modularity("`cluster_fast_greedy`", "medium", 2, cluster_fast_greedy(g), simple = TRUE)
on_both(
  "`cluster_infomap`", "medium", 2, cluster_infomap(g), answer = -code_len(result), simple = TRUE,
  is_score = TRUE
)

measure(
  "`sample_pa(1e6, m = 5)`", "new", 8, setup = NULL, code = sample_pa(1e6, m = 5),
  answer = c(ecount(result) / 5e6, mean(degree(result, mode = "in") == 0)), tolerance = 0.01
)
measure(
  "`sample_gnm(1e6, 5e6)`", "new", 8, setup = NULL, code = sample_gnm(1e6, 5e6),
  answer = c(ecount(result) / 5e5, var(degree(result))), tolerance = 0.01
)
