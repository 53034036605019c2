test_that("bad arguments are named, with their values", {
  expect_refused(make_ring(2.5), "`n` must be a whole number of at least 0, not 2.5.")
  expect_refused(make_ring(3, directed = NA), "`directed` must be TRUE or FALSE, not NA.")
  expect_refused(make_star(3, mode = "up"), "not \"up\"")
  expect_refused(make_graph(c(1, 0)), "element 2 is 0")
  expect_refused(make_wheel(4, "out"), "Unknown argument")
  expect_refused(vcount(1:3), "`graph` must be a graph, not an integer vector of length 3.")
})

test_that("choices may be shortened, and ignore case", {
  expect_equal(make_star(3, mode = "UNDIR")$mode, "undirected")
})
