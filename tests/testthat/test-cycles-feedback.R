test_that("what is left has no cycle", {
  for (g in assorted_graphs()) {
    sets <- lapply(c("approx", "exact"), function(algo) feedback_arc_set(g, algo = algo))
    expect_true(all(vapply(sets, function(edges) is_acyclic(delete_edges(g, edges)), NA)))
    expect_lte(length(sets[[2]]), length(sets[[1]]))
    expect_true(is_acyclic(delete_vertices(g, feedback_vertex_set(g))))
  }
})

test_that("the sets have their known sizes, and avoid heavy members", {
  expect_length(feedback_vertex_set(make_graph("Petersen")), 3)
  expect_length(feedback_arc_set(make_graph("Petersen")), 15 - 9)
  expect_length(feedback_arc_set(make_full_graph(5, TRUE), algo = "exact_ip"), 10)
  for (directed in c(FALSE, TRUE)) {
    ring <- make_ring(4, directed)
    E(ring)$weight <- c(3, 2, 1, 4) * 1e-9
    V(ring)$weight <- c(3, 1, 2, 4) * 1e9
    expect_equal(ids(feedback_arc_set(ring, algo = "exact_ip")), 3)
    expect_equal(ids(feedback_vertex_set(ring)), 2)
  }
  expect_refused(feedback_vertex_set(ring, -1:2), "not negative")
})
