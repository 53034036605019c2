test_that("edges come from ids, names or a formula", {
  expect_equal(edge_text(make_graph(c(3, 1, 2, 2), directed = FALSE)), c("1-3", "2-2"))
  expect_equal(vcount(make_graph(c(1, 2), 5)), 5)
  expect_equal(V(make_graph(c("b", "a"), isolates = "z"))$name, c("b", "a", "z"))
  expect_equal(edge_text(make_graph(~ a - b, b - c)), c("a-b", "b-c"))
  expect_equal(vcount(make_graph(NULL)), 0)
})

test_that("unpaired vertices are refused, and unused arguments reported", {
  expect_refused(make_graph(1:3), "pairs")
  expect_warning(make_graph("Bull", n = 3), "`n` cannot apply", class = "edgewise_warning")
})
