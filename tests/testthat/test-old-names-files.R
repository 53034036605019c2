test_that("the old names also leave the format to the file", {
  path <- withr::local_tempfile(fileext = ".gml")
  write.graph(make_graph(c("a", "b")), path)
  expect_identical(V(read.graph(path))$name, c("a", "b"))
})
