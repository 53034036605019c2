test_that("a cycle is found exactly where a walk can return", {
  for (g in c(small_graphs(), list(make_tree(7), make_graph(c(1, 2, 2, 3, 1, 3))))) {
    found <- find_cycle(g)
    if (is_directed(g)) {
      returns <- is.finite(brute_distances(g)[as_edgelist(g)[, 2:1]])
      expect_identical(is_dag(g), !any(returns))
    }
    expect_identical(length(found$edges) == 0, is_acyclic(g))
    expect_equal(sort(c(ends(g, found$edges))), sort(rep(ids(found$vertices), 2)))
  }
})

test_that("a topological order points every edge forwards", {
  ends <- withr::with_seed(1, t(replicate(40, sort(sample(15, 2)))))
  g <- permute(graph_from_edgelist(ends), withr::with_seed(2, sample(max(ends))))
  for (mode in c("out", "in")) {
    places <- matrix(order(ids(topo_sort(g, mode)))[as_edgelist(g)], ncol = 2)
    expect_equal(places[, 1] < places[, 2], rep(mode == "out", 40))
  }
  expect_refused(topo_sort(friends()), "cycle through \"a\", \"b\", \"c\"")
})
