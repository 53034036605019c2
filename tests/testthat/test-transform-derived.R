test_that("the line graph of K5 is the complement of the Petersen graph", {
  petersen <- complementer(make_line_graph(make_full_graph(5)))
  expect_equal(eigen(dense(petersen))$values, c(3, rep(1, 5), rep(-2, 4)))
})

test_that("the complement and the line graph agree with matrix algebra", {
  g <- random_graph(6, 30, TRUE)
  expect_equal(dense(complementer(g, loops = TRUE)), 1 - sign(dense(g)))
  ends <- as_edgelist(g)
  expect_equal(dense(make_line_graph(g)), 1 * outer(ends[, 2], ends[, 1], `==`))
})
