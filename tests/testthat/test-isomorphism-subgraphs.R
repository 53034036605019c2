test_that("closed walks count the triangles and the squares", {
  g <- karate()
  squared <- dense(g) %*% dense(g)
  for (method in c("lad", "vf2")) {
    expect_equal(count_subgraph_isomorphisms(make_ring(3), g, method), sum(squared * dense(g)))
    squares <- sum(squared^2) - 2 * sum(degree(g)^2) + sum(degree(g))
    expect_equal(count_subgraph_isomorphisms(make_ring(4), g, method), squares)
    induced <- subgraph_isomorphisms(make_ring(4), g, method, induced = TRUE)
    expect_length(induced, 8 * motifs(g, 4)[[9]])
    expect_equal(unique(lapply(induced, function(v) dense(g)[v, v])), list(dense(make_ring(4))))
  }
})

test_that("domains and colours narrow the search", {
  g <- two_triangles()
  path <- make_ring(3, circular = FALSE)
  found <- subgraph_isomorphisms(path, g, domains = list("a", V(g), c("d", "e")))
  expect_equal(lapply(found, names), list(c("a", "c", "d")))
  V(g)$color <- c(1, 1, 2, 3, 1, 1)
  V(path)$color <- 1:3
  expect_equal(count_subgraph_isomorphisms(path, g, "vf2"), 2)
  expect_equal(count_subgraph_isomorphisms(path, g, "lad"), 2 * sum(choose(degree(g), 2)))
  expect_refused(subgraph_isomorphic(path, g, domains = list(1)), "`domains` must be a list")
})

test_that("an undirected edge is two opposite ones", {
  expect_true(subgraph_isomorphic(make_ring(3, directed = TRUE), make_ring(3)))
  expect_false(subgraph_isomorphic(make_ring(3), make_ring(3, directed = TRUE)))
  expect_true(subgraph_isomorphic(make_empty_graph(0), make_ring(3)))
})

test_that("a hopeless search ends at its limit", {
  expect_refused(
    subgraph_isomorphic(make_full_graph(21), make_turan(100, 20), time.limit = 0.01),
    "ran out of time", "no_convergence"
  )
})

test_that("the three searches find the same mappings", {
  club <- make_graph("Zachary")
  for (pattern in list(make_ring(4), make_graph("Bull"), make_ring(3) + make_full_graph(2))) {
    for (induced in c(TRUE, FALSE)) {
      found <- function(...) {
        lapply(subgraph_isomorphisms(pattern, club, ..., induced = induced), ids)
      }
      expect_identical(found("vf2"), found())
      expect_identical(found("lad"), found())
    }
  }
  petersen <- make_graph("Petersen")
  expect_identical(count_isomorphisms(petersen, permute(petersen, 10:1), "vf2"), 120)
})
