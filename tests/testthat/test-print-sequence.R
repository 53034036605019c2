test_that("sequences print their items, or with [[ ]] their attributes", {
  g <- friends()
  expect_equal(printed(V(g)[2:1]), c("+ 2/4 vertices, named, from ID:", "[1] b a"))
  expect_equal(printed(E(make_ring(10))[9:10]), c("+ 2/10 edges from ID:", "[1] 9--10 1--10"))
  expect_equal(
    printed(E(g)[[4]])[-1], c("  tail head tid hid weight", "4    c    d   3   4      4")
  )
  expect_equal(printed(V(g)[c(1, NA), na_ok = TRUE])[[2]], "[1] a    <NA>")
})
