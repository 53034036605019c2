test_that("components agree with reachability", {
  for (g in c(assorted_graphs(), list(random_graph(30, 35, TRUE)))) {
    for (mode in c("weak", "strong")) {
      found <- components(g, mode)
      d <- brute_distances(g, mode = if (mode == "weak") "all" else "out")
      expect_equal(outer(found$membership, found$membership, `==`), is.finite(d + t(d)))
      expect_equal(found$csize, tabulate(found$membership, found$no))
    }
  }
})

test_that("components come out as graphs with their attributes", {
  g <- graph_from_literal(a - b, c - d - e, f)
  E(g)$weight <- 1:3
  expect_identical(lapply(decompose(g, min.vertices = 2), edge_text), list("a-b", c("c-d", "d-e")))
  expect_length(decompose(g, max.comps = 1), 1)
  expect_equal(E(largest_component(g))$weight, 2:3)
  expect_equal(component_distribution(g), c(0, 1, 1, 1) / 3)
  expect_equal(component_distribution(g, cumulative = TRUE, mul.size = TRUE), c(6, 6, 5, 3) / 6)
  expect_false(is_connected(make_empty_graph(0)))
})

test_that("each piece is the subgraph of its component, with every kind of attribute", {
  g <- set_graph_attr(random_graph(40, 16, FALSE), "title", list(quote(x)))
  V(g)$day <- as.Date("2020-01-01") + 1:40
  V(g)$code <- lapply(1:40, function(i) call("stop", i))
  E(g)$kind <- factor(rep(c("a", "b"), 8))
  pieces <- decompose(g)
  members <- split(1:40, components(g)$membership)
  for (i in seq_along(members)) {
    expect_true(identical_graphs(pieces[[i]], induced_subgraph(g, members[[i]])))
  }
  expect_equal(anyDuplicated(vapply(pieces, graph_id, "")), 0)
  expect_equal(decompose(g, min.vertices = 41), list())
})
