test_that("sequences behave as vectors and stay sequences", {
  v <- V(friends())
  expect_equal(as_ids(unique(c(v[3:2], v[2], 1))), c("c", "b", "a"))
  expect_equal(sort(rev(v))$age, c(31, 25, 40, 58))
  expect_equal(vapply(v[1:2], function(one) one$age, 0), c(a = 31, b = 25))
  expect_equal(data.frame(id = v)$id, 1:4)
})

test_that("arithmetic gives plain numbers", {
  v <- V(make_ring(3))
  expect_identical(list(v + 1L, v - 1L, -v), list(2:4, 0:2, -(1:3)))
})
