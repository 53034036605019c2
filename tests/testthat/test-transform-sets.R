test_that("set operations agree with matrix algebra", {
  g <- random_graph(4, 20, TRUE, 1)
  h <- random_graph(4, 20, TRUE, 2)
  expect_equal(dense(g %u% h), pmax(dense(g), dense(h)))
  expect_equal(dense(intersection(list(g, h))), pmin(dense(g), dense(h)))
  expect_equal(dense(g %m% h), pmax(dense(g) - dense(h), 0))
  expect_equal(dense(g %c% h), dense(g) %*% dense(h))
  expect_equal(dense(g %du% h), as.matrix(Matrix::bdiag(dense(g), dense(h))), ignore_attr = TRUE)
})

test_that("sequences keep their order, and other vectors go to base R", {
  v <- V(friends())
  expect_equal(ids(union(v[3:2], v[1:2])), 3:1)
  expect_equal(ids(intersection(v[4:1], v[1:2])), 2:1)
  expect_equal(ids(difference(v, v[2:3])), c(1, 4))
  expect_equal(union(1:2, 2:3), 1:3)
})
