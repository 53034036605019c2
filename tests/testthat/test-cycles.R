test_that("complete graphs have their known numbers of cycles", {
  sizes <- function(...) tabulate(lengths(simple_cycles(...)$edges), 5)
  directed <- choose(5, 1:5) * factorial(0:4)
  expect_equal(sizes(make_full_graph(5, TRUE, loops = TRUE)), directed)
  expect_equal(sizes(make_full_graph(5)), c(0, 0, directed[3:5] / 2))
  expect_equal(sizes(make_full_graph(5), min = 4, max = 4), c(0, 0, 0, 15, 0))
  expect_equal(sizes(make_graph(c(1, 2, 1, 2, 1, 2, 2, 2), directed = FALSE)), c(1, 3, 0, 0, 0))
})

test_that("a limit or a callback ends the listing", {
  expect_warning(found <- simple_cycles(make_full_graph(40), max_results = 7), "Stopped at 7")
  expect_length(found$vertices, 7)
  seen <- character()
  note <- function(vertices, edges) {
    seen <<- c(seen, toString(sort(ids(edges))))
    length(seen) == 600
  }
  simple_cycles(make_full_graph(40), callback = note)
  expect_length(unique(seen), 600)
})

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

test_that("famous graphs have their girths", {
  named <- c(Tetrahedral = 3, Cubical = 4, Petersen = 5, Heawood = 6, McGee = 7, Levi = 8)
  expect_equal(sapply(names(named), function(name) girth(make_graph(name))$girth), named)
  g <- make_graph("McGee")
  expect_equal(degree(induced_subgraph(g, girth(g)$circle)), rep(2, 7))
  expect_identical(girth(make_graph(c(1, 1, 1, 2, 2, 1)))$girth, Inf)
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

test_that("an Eulerian trail uses each edge once", {
  looped <- make_full_graph(7, loops = TRUE)
  for (g in list(looped, make_de_bruijn_graph(2, 3), make_graph("House"))) {
    trail <- eulerian_path(g)
    walked <- cbind(utils::head(ids(trail$vpath), -1), ids(trail$vpath)[-1])
    if (!is_directed(g)) walked <- t(apply(walked, 1, sort))
    expect_equal(sort(ids(trail$epath)), seq_len(ecount(g)))
    expect_equal(ends(g, trail$epath), walked)
    expect_identical(has_eulerian_cycle(g), all(degree(g) %% 2 == 0))
  }
  expect_false(has_eulerian_path(make_ring(3) + make_ring(3)))
  expect_refused(eulerian_cycle(make_graph("House")), "no Eulerian cycle")
})
