test_that("a random tree has a share of 1 / e of leaves", {
  withr::local_seed(1)
  for (tree in list(sample_tree(5e4, TRUE), sample_tree(5e4, method = "prufer"))) {
    expect_true(is_tree(tree, "out"))
    expect_near(mean(degree(tree) == 1), exp(-1), 0.006)
  }
})
