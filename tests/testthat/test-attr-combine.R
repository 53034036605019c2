merged <- function(values, rule) {
  g <- set_edge_attr(make_graph(c(2, 3, 1, 2, 1, 2, 1, 2)), "x", value = values)
  E(simplify(g, edge.attr.comb = list(x = rule)))$x
}

test_that("each rule agrees with R's own function", {
  for (rule in c("sum", "prod", "min", "max", "mean", "median")) {
    expect_equal(merged(c(NA, 5, 2, 9), rule), c(get(rule)(c(5, 2, 9)), NA))
  }
  expect_equal(list(merged(1:4, "first"), merged(1:4, "last")), list(2:1, c(4, 1)))
  expect_equal(merged(1:4, "concat"), list(2:4, 1))
  expect_equal(merged(letters[1:4], toString), c("b, c, d", "a"))
  expect_null(merged(1:4, "ignore"))
  expect_setequal(withr::with_seed(1, replicate(30, merged(1:4, "random")[[1]])), 2:4)
})

test_that("dates stay dates, and text cannot be summed", {
  days <- as.Date("2020-01-01") + 0:3
  expect_equal(merged(days, "max"), days[c(4, 1)])
  expect_refused(merged(letters[1:4], "sum"), "Cannot take the sum of attribute \"x\"")
})
