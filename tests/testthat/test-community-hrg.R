two_cliques <- function() make_full_graph(5) + make_full_graph(5) + edge(1, 6)

test_that("the fit parts two cliques at the root", {
  withr::local_seed(1)
  model <- fit_hrg(two_cliques())
  expect_equal(model$prob, c(1 / 25, rep(1, 8)))
  expect_equal(c(model$edges[[1]], sum(model$edges), model$vertices[[1]]), c(1, 21, 10))
  expect_partition(stats::cutree(stats::as.hclust(model), 2), rep(1:2, each = 5))
  expect_equal(fit_hrg(two_cliques(), model, start = TRUE, steps = 50)$prob, model$prob)
  expect_refused(fit_hrg(make_ring(4), model, TRUE), "model has 10 vertices")
  model$left[[1]] <- model$right[[1]]
  expect_refused(sample_hrg(model), "do not form a tree")
})

test_that("samples agree on the cliques, and on the edge that is missing from one", {
  withr::local_seed(1)
  found <- consensus_tree(two_cliques(), num.samples = 1000)
  expect_partition(found$parents[c(2:5, 7:10)], rep(1:2, each = 4))
  expect_equal(utils::tail(c(found$parents, found$weights), 1), 1000)
  expect_equal(sum(found$parents == -1), 1)
  expect_match(printed(found)[[length(found$weights) + 1]], "^g. -> .*g")
  predicted <- predict_edges(two_cliques() - edge("2|3"), num.samples = 1000)
  expect_equal(predicted$edges[1, ], 2:3)
  expect_equal(nrow(predicted$edges), 45 - 20)
})

test_that("a model made from a tree draws each pair with its ancestor's chance", {
  tree <- make_graph(c(5, 1, 5, 2, 4, 5, 4, 3))
  model <- hrg(tree, c(0, 0, 0, 0.2, 0.9))
  expect_equal(hrg(tree, c(0.2, 0.9)), model)
  expect_equal(hrg(hrg_tree(model), V(hrg_tree(model))$probability), model)
  chances <- rbind(c(0, 0.9, 0.2), c(0.9, 0, 0.2), c(0.2, 0.2, 0))
  expect_near(mean_adjacency(function() sample_hrg(model)), chances, 0.05)
  expect_equal(as_newick(model), "((1,2),3);")
  expect_equal(printed(model)[-1], c("g1    p=0.2 3", "'- g2 p=0.9 1 2"))
  expect_equal(printed(print(model, level = 1))[-1], "g1 p=0.2 1 2 3")
  expect_equal(printed(print(model, "plain"))[-1], c("g1 p=0.2 -> g2 3", "g2 p=0.9 -> 1 2"))
  expect_refused(hrg(make_tree(4), 1:4 / 4), "two children or none")
})
