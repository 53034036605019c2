test_that("the null distribution is that of all graphs with these degrees", {
  withr::local_seed(1)
  # Of the 70 graphs with six vertices of degree two, 10 are two triangles.
  test <- null_model_test(make_ring(3) + make_ring(3), count_components, alternative = "greater")
  expect_equal(c(test$observed, length(test$null)), c(2, 999))
  expect_near(test$p.value, 1 / 7, 0.035)
  expect_equal(test$p.value, (1 + sum(test$null == 2)) / 1000)
  expect_equal(test$z, (2 - mean(test$null)) / stats::sd(test$null))
})

test_that("random graphs keep attributes, and several numbers are tested at once", {
  withr::local_seed(1)
  g <- set_vertex_attr(planted(), "block", value = blocks_of_twelve)
  E(g)$weight <- uneven(g)
  measure <- function(g, scale) {
    c(across = mean(crossing(V(g)$block, g)), total = scale * sum(E(g)$weight))
  }
  test <- null_model_test(g, measure, "gnm", n = 199, scale = 2)
  expect_near(test$mean[["across"]], 24 / 35, 0.01)
  expect_equal(as.data.frame(test)$p.value, c(2 / 200, 1))
  expect_true(is.nan(test$z[["total"]]))
  expect_match(printed(test)[[3]], "^ +across .* 0.01 +0.02$")
})

test_that("missing values are left out, and wrong ones refused", {
  withr::local_seed(1)
  sizes <- c(3, 4, 5, 9)
  next_ring <- function(g) {
    on.exit(sizes <<- sizes[-1])
    make_ring(sizes[[1]])
  }
  small <- function(g) if (vcount(g) < 9) vcount(g) else NA
  expect_warning(
    test <- null_model_test(make_ring(4), small, next_ring, 4, alternative = "less"), "1 of the 4"
  )
  expect_equal(c(test$p.value, test$mean), c(3 / 4, 4))
  expect_refused(null_model_test(karate(), function(g) "a"), "must give one number")
  expect_refused(null_model_test(karate(), 1), "must be a function")
})

test_that("the plot shows the observed value, however far out", {
  withr::local_seed(1)
  test <- null_model_test(planted(), transitivity, n = 50)
  at <- pixels_of(plot(test, lwd = 6))
  expect_equal(at(test$observed, 1), observed_color)
})

test_that("many statistics get adjusted p-values and a short print", {
  withr::local_seed(1)
  test <- null_model_test(karate(), betweenness, n = 19)
  expect_equal(test$p.adjusted, p.adjust(test$p.value, "BH"))
  expect_lt(length(printed(test)), 20)
  expect_equal(nrow(as.data.frame(test)), 34)
})
