test_that("the paths found are those that a full listing shows to be shortest", {
  for (g in small_graphs()) {
    for (mode in c("out", "in", "all")) {
      tied <- seq_len(ecount(g)) %% 3 / 10 + 0.1
      best <- brute_geodesics(g, 1, tied, mode)
      found <- all_shortest_paths(g, 1, mode = mode, weights = tied)
      expect_identical(as_texts(found$epaths), as_texts(lapply(best, `[[`, "edges")))
      expect_equal(found$nrgeo, tabulate(vapply(best, path_end, 0), vcount(g)))

      best <- brute_geodesics(g, 1, uneven(g), mode)
      ends <- vapply(best, path_end, 0)
      found <- shortest_paths(g, 1, ends, mode, uneven(g), "both")
      expect_equal(lapply(found$vpath, ids), lapply(best, `[[`, "vertices"))
      expect_equal(lapply(found$epath, ids), lapply(best, `[[`, "edges"))
    }
  }
})

test_that("simple paths and the k shortest are those of a full listing", {
  for (g in small_graphs()) {
    paths <- Filter(function(path) path_end(path) == 2, brute_paths(g, 1, "all"))
    sums <- sort(vapply(paths, function(path) sum(uneven(g)[path$edges]), 0))
    found <- k_shortest_paths(g, 1, 2, 6, weights = uneven(g), mode = "all")$epaths
    expect_equal(vapply(found, function(e) sum(uneven(g)[ids(e)]), 0), utils::head(sums, 6))
    short <- Filter(function(v) length(v) <= 4, lapply(paths, `[[`, "vertices"))
    expect_identical(as_texts(all_simple_paths(g, 1, 2, "all", 3)), unique(as_texts(short)))
  }
})

test_that("the tree of paths is given by vertex, and a vertex out of reach is mentioned", {
  expect_warning(
    found <- shortest_paths(
      add_vertices(friends(), 1), "b", predecessors = TRUE, inbound.edges = TRUE
    ),
    "no path to 1 "
  )
  expect_equal(unname(ids(found$predecessors)), c(3, NA, 2, 3, NA))
  expect_equal(ids(found$inbound_edges), c(3, NA, 2, 4, NA))
  expect_length(found$vpath[[5]], 0)
  detour <- make_graph(c(1, 3, 1, 2, 2, 3))
  expect_equal(ids(shortest_paths(detour, 1, 3, weights = c(1, 5, -6))$vpath[[1]]), 1:3)
})

test_that("`max_results` warns only if there are more", {
  g <- make_full_graph(4)
  expect_length(expect_silent(all_simple_paths(g, 1, 2, max_results = 5)), 5)
  expect_warning(found <- all_simple_paths(make_full_graph(60), 1, 2, max_results = 4), "more")
  expect_length(found, 4)
})

test_that("edges of weight zero that lead nowhere are not explored path by path", {
  g <- make_full_graph(30) + 2 + edges(31, 1, 1, 32)
  found <- all_shortest_paths(g, 31, 32, weights = c(rep(0, choose(30, 2)), 1, 1))
  expect_identical(as_texts(found$vpaths), "31, 1, 32")
  # The self-avoiding walks between opposite corners of a grid: OEIS A007764.
  grid <- make_lattice(c(4, 4))
  expect_length(all_shortest_paths(grid, 1, 16, weights = rep(0, 24))$vpaths, 184)
})

test_that("all shortest paths can be cut short, with a warning", {
  grid <- make_lattice(c(20, 20))
  expect_warning(found <- all_shortest_paths(grid, 1, 400, max_results = 5), "max_results")
  expect_identical(lengths(found$epaths), rep(38L, 5))
  expect_equal(found$nrgeo[[400]], choose(38, 19))
  expect_no_warning(all_shortest_paths(grid, 1, 22, max_results = 2))
})
