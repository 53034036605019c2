test_that("a few seeds undo a shuffle", {
  withr::local_seed(1)
  for (directed in c(FALSE, TRUE)) {
    first <- dense(sample_gnp(40, 0.3, directed))
    order <- c(1:6, 6 + sample(34))
    found <- match_vertices(first, first[order, order], 6, matrix(1 / 34, 34, 34), 30)
    expect_equal(order[found$corr[, 2]], 7:40)
    expect_equal(found$P %*% first[order, order] %*% t(found$P), first)
    expect_equal(c(rowSums(found$D), colSums(found$D)), rep(1, 68))
  }
})

test_that("there may be no seeds or nothing else, but sizes must agree", {
  path <- dense(make_graph(c(1, 2, 2, 3)))
  expect_equal(match_vertices(path, t(path), 0, matrix(1 / 3, 3, 3), 9)$corr[, 2], 3:1)
  expect_equal(match_vertices(path, path, 3, diag(0), 9)$P, diag(3))
  expect_refused(match_vertices(path, diag(2), 1, diag(2), 9), "`B` must be 3 by 3")
})
