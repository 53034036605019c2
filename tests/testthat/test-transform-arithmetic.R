test_that("+ and - add and delete by the type of their right side", {
  g <- make_empty_graph() + vertices("a", "b", k = 1) + "c" + path("a", "b", "c") + edge("c", "a")
  expect_equal(edge_text(g), c("a-b", "b-c", "c-a"))
  expect_equal(V(g + 1)$k, c(1, 1, NA, NA))
  for (smaller in list(g - "b", g - 2, g - V(g)[2], g - E(g)[1:2], g - path("a", "b", "c"))) {
    expect_equal(edge_text(smaller), "c-a")
  }
  expect_equal(V(2 * make_ring(2))$which, c(1, 1, 2, 2))
})

test_that("an attribute that is given twice gives a warning", {
  expect_warning(make_empty_graph() + vertices("a", name = "c"), "given twice")
  expect_warning(add_edges(make_ring(3), 1:2, w = 1, attr = list(w = 2)), "given twice")
})
