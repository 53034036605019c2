test_that("mappings go from the first graph to the second, edge by edge", {
  for (g in c(assorted_graphs(), list(make_graph("Petersen")))) {
    other <- shuffled(g)
    all <- isomorphisms(g, other)
    expect_true(isomorphic(g, other))
    expect_length(unique(lapply(all, ids)), count_isomorphisms(g, other))
    keeps_edges <- function(map) identical(dense(other)[ids(map), ids(map), drop = FALSE], dense(g))
    expect_true(all(vapply(all, keeps_edges, NA)))
  }
  expect_length(all, 120)
})

test_that("loops, parallel edges and directions tell graphs apart", {
  expect_false(isomorphic(make_ring(6), make_ring(3) * 2))
  expect_false(isomorphic(make_star(4, "in"), make_star(4, "out")))
  path <- make_ring(4, circular = FALSE)
  expect_false(isomorphic(path + edge(1, 2), path + edge(2, 3)))
  expect_false(isomorphic(path + edge(1, 1), path + edge(2, 2)))
  expect_length(isomorphisms(path, make_ring(4)), 0)
  expect_refused(isomorphic(path, make_star(4)), "cannot be compared")
  expect_refused(isomorphic(path, path, colour = 1), "Unknown argument: colour")
})

test_that("the method decides whether colour attributes count", {
  first <- set_vertex_attr(make_ring(4), "color", value = c("red", "red", "blue", NA))
  second <- set_vertex_attr(make_ring(4), "color", value = factor(c("red", "blue", "red", NA)))
  methods <- c("auto", "direct", "vf2", "bliss")
  same <- vapply(methods, function(method) isomorphic(first, second, method), NA, USE.NAMES = FALSE)
  expect_equal(same, c(TRUE, TRUE, FALSE, FALSE))
  expect_true(isomorphic(first, second, "bliss", colors1 = NULL, colors2 = NULL))
  expect_true(isomorphic(first, shuffled(first), "vf2"))
  expect_warning(expect_true(isomorphic(first, make_ring(4), "vf2")), "Only one")
  ring <- set_edge_attr(make_ring(4), "color", value = c(1, 2, 1, 2))
  expect_equal(count_isomorphisms(ring, ring), 4)
  expect_refused(isomorphic(ring, ring, edge.color1 = 1:2), "one value per edge (4)")
})

test_that("huge groups are counted, limited, or fed to a callback", {
  g <- make_full_graph(20)
  expect_equal(count_isomorphisms(g, g), factorial(20))
  expect_warning(expect_length(isomorphisms(g, g, max_results = 3), 3), "Stopped at 3")
  expect_error(isomorphisms(g, g), class = "edgewise_error_too_large")
  calls <- 0
  isomorphisms(g, g, callback = function(there, back) {
    calls <<- calls + all(back[ids(there)] == 1:20)
    calls == 300
  })
  expect_equal(calls, 300)
})

test_that("colours count loops and copies", {
  found <- simplify_and_colorize(make_graph(c(2, 3, 1, 1, 1, 2, 1, 2, 1, 1), directed = FALSE))
  expect_equal(edge_text(found), c("1-2", "2-3"))
  expect_equal(list(V(found)$color, E(found)$color), list(c(2, 0, 0), c(2, 1)))
})
