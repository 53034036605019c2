test_that("the model suits the graph, and is named", {
  withr::local_seed(1)
  model_for <- function(g, ...) null_model_test(g, ecount, ..., n = 2)$model
  web <- sample_bipartite_gnp(10, 12, 0.3)
  doubled <- function(g) add_edges(g, t(as_edgelist(g)))
  expect_equal(model_for(karate()), "rewire")
  expect_equal(model_for(doubled(karate())), "configuration")
  expect_equal(model_for(web), "curveball")
  expect_equal(model_for(doubled(web)), "two-mode configuration")
  expect_output(print(null_model_test(web, ecount, n = 2)), "curveball")
  expect_refused(model_for(karate(), "curveball"), "Curveball needs")
})

test_that("a two-mode graph stays so in every model, and degrees stay but in gnm", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    web <- sample_bipartite_gnp(10, 12, 0.3, directed = directed, mode = "all")
    measure <- function(g) c(sum(!crossing(V(g)$type + 1, g)), degree(g, mode = "in"))
    for (model in null_model_names) {
      null <- null_model_test(web, measure, model, n = 5)$null
      expect_equal(null[, 1], rep(0, 5))
      expect_equal(all(t(null) == measure(web)), model != "gnm")
    }
  }
})

test_that("curveball draws each matrix with these margins equally often", {
  withr::local_seed(1)
  web <- graph_from_biadjacency_matrix(rbind(c(1, 1, 0), c(0, 1, 1), c(0, 1, 0)))
  cells <- as.matrix(expand.grid(rep(list(0:1), 9)))
  fits <- apply(cells, 1, function(x) {
    all(rowSums(matrix(x, 3)) == c(2, 2, 1), colSums(matrix(x, 3)) == c(1, 3, 1))
  })
  counts <- table(replicate(300, toString(as_biadjacency_matrix(draw_by_curveball(web)))))
  expect_length(counts, sum(fits))
  expect_gt(chisq.test(counts)$p.value, 0.001)
})

test_that("a dense multigraph loses its assortativity, and a graph that cannot change warns", {
  withr::local_seed(1)
  cliques <- as_edgelist(make_full_graph(10) + make_full_graph(10))
  g <- make_graph(c(t(as_edgelist(make_full_graph(20))), rep(t(cliques), 9)), directed = FALSE)
  test <- null_model_test(g, function(g) assortativity_nominal(g, rep(1:2, each = 10)), n = 49)
  expect_gt(test$observed, 0.7)
  expect_near(test$mean, 0, 0.02)
  expect_warning(null_model_test(make_full_graph(6), ecount, n = 5), "changed only 0%")
})

test_that("on graphs drawn from the null, p-values are uniform", {
  withr::local_seed(1)
  score <- function(g) {
    pairs <- as_edgelist(g)
    sum(sin(7 * rowSums(sqrt(pairs) * (V(g)$x[pairs] %||% 1))) * (E(g)$time %||% 1))
  }
  in_shifts <- function() {
    g <- set_vertex_attr(make_full_graph(6), "time", value = rep(c(0, 40), 3))
    earliest <- apply(as_edgelist(g), 1, \(v) max(V(g)$time[v]))
    set_edge_attr(g, "time", value = runif(15, earliest, 99))
  }
  cases <- list(
    list(\() sample_gnp(14, 0.3), "rewire"), list(\() sample_gnm(12, 20), "gnm"),
    list(\() sample_degseq(rep(c(4, 12), 4)), "rewire"),
    list(\() sample_bipartite_gnp(7, 9, 0.4), "rewire"), list(in_shifts, shuffle_times),
    list(\() set_vertex_attr(karate(), "x", value = runif(34)), permuting_attribute("x"))
  )
  for (case in cases) {
    test <- function() null_model_test(case[[1]](), score, case[[2]], 3, alternative = "less")
    p_values <- suppressWarnings(replicate(80, test()$p.value))
    expect_gt(chisq.test(tabulate(4 * p_values, 4))$p.value, 0.001)
  }
})
