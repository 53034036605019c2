test_that("options change results, and are put back", {
  plain <- list(add.vertex.names = FALSE, return.vs.es = FALSE, add.params = FALSE)
  found <- with_igraph_opt(
    plain, list(degree(friends(), 1), neighbors(friends(), 1), make_ring(3)$name)
  )
  expect_identical(found, list(2, 2L, NULL))
  expect_equal(degree(friends(), 1), c(a = 2))
})
