test_that("uniform growth has geometric degrees", {
  withr::local_seed(1)
  cited <- degree(sample_growing(5e4, 2, citation = TRUE), mode = "in")
  expect_near(tabulate(cited + 1, 6) / 5e4, stats::dgeom(0:5, 1 / 3), 0.008)
  trials <- degree(sample_traits_callaway(5e4, 2, 2, pref.matrix = matrix(0.25, 2, 2)))
  expect_near(tabulate(trials + 1, 6) / 5e4, stats::dgeom(0:5, 1 / 2), 0.008)
  expect_near(ecount(sample_traits(2e4, 2, 3, c(1, 3), diag(2))) / 6e4, 10 / 16, 0.015)
})

test_that("citations go to the types that are preferred", {
  withr::local_seed(1)
  types <- rep(c(0, 2), 5000)
  cited <- function(g) matrix(types[as_edgelist(g)], ncol = 2)[-1, ]
  expect_near(mean(cited(sample_cit_types(1e4, 1, types, c(1, 9, 3)))[, 2] == 2), 0.75, 0.02)
  chances <- rbind(c(0, 0, 1), 0, c(1, 0, 1))
  pairs <- cited(sample_cit_cit_types(1e4, 1, types, chances))
  expect_near(tapply(pairs[, 2] == 2, pairs[, 1], mean), c(1, 0.5), 0.03)
  expect_equal(ecount(sample_cit_cit_types(1e5)), 1e5 - 1)
  expect_refused(sample_cit_types(2, types = 0:1, pref = 1), "`types` must hold")
})

test_that("without fire, a vertex cites only its ambassador", {
  withr::local_seed(1)
  expect_true(is_tree(sample_forestfire(100, 0), "in"))
  g <- sample_forestfire(500, 0.35, ambs = 2)
  expect_true(is_simple(g) && is_dag(g))
  expect_refused(sample_forestfire(5, 0.6, 2), "below one")
})
