test_that("a graph prints its kind, attributes and edges", {
  expect_equal(printed(friends()), c(
    "EDGEWISE ID DNW- 4 4 --",
    "+ attr: name (v/c), age (v/n), weight (e/n)",
    "+ edges from ID (vertex names):",
    "[1] a->b b->c c->a c->d"
  ))
  expect_length(printed(summary(friends())), 2)
  expect_equal(printed(print_all(make_full_graph(4)))[4], "1 -- 2 3 4")
})

test_that("a large graph prints a few lines that fit the console", {
  lines <- printed(make_ring(1e6))
  expect_equal(lines[-(1:11)], "+ ... omitted several edges")
  expect_lte(max(nchar(lines)), 80)
})
