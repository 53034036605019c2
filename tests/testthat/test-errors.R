test_that("an error blames the call that the user wrote", {
  blamed <- function(code) conditionCall(tryCatch(code, edgewise_error = identity))
  expect_equal(blamed(degree(make_ring(3), 9)), quote(degree(make_ring(3), 9)))
  expect_equal(blamed(degree(make_ring(-1))), quote(make_ring(-1)))
  expect_equal(blamed(make_full_graph(1e6)), quote(make_full_graph(1e6)))
})

test_that("long lists of values are cut short", {
  expect_equal(show_values(c(1e5, 2:7)), "100000, 2, 3, 4, 5 and 2 more")
})
