all_methods <- c(
  shared_methods[-10], "layout_with_stress", "layout_with_forceatlas2", "layout_as_tree",
  "layout_components", "layout_in_circle", "layout_as_star", "layout_on_grid", "layout_randomly"
)

test_that("every layout takes every kind of graph, and a seed repeats it", {
  for (method in all_methods) {
    for (graph in c(assorted_graphs(), list(make_empty_graph(3)))) {
      lay_out <- function() withr::with_seed(1, suppressWarnings(get(method)(graph)))
      layout <- lay_out()
      expect_equal(dim(layout), c(vcount(graph), 2), info = method)
      expect_true(all(is.finite(layout)), info = method)
      expect_identical(lay_out(), layout, info = method)
    }
  }
})

test_that("a cube gets three dimensions", {
  withr::local_seed(1)
  cube <- make_lattice(c(4, 4, 4))
  methods <- c("nicely", paste0("with_", c("fr", "kk", "drl", "mds", "stress", "forceatlas2")))
  for (method in methods) {
    layout <- get(paste0("layout_", method))(cube, dim = 3)
    spread <- prcomp(layout)$sdev
    expect_gt(spread[[3]] / spread[[1]], 0.5, label = method)
    expect_lt(stress_of(cube, layout), 0.1, label = method)
  }
})

test_that("stress and crossings are no worse than with igraph's layout of the same name", {
  skip_if_not_installed("callr")
  skip_if_not(nzchar(system.file(package = "igraph")))
  graphs <- list(
    make_graph("Zachary"), make_graph("Dodecahedron"), make_lattice(c(6, 5)),
    make_tree(40, 3, "undirected")
  )
  request <- list(shared_methods, lapply(graphs, as_edgelist), 3)
  theirs <- callr::r(layouts_by, c("igraph", request))
  ours <- withr::with_preserve_seed(do.call(layouts_by, c("edgewise", request)))
  ratios <- function(measure) {
    mean_quality(ours, graphs, measure) / mean_quality(theirs, graphs, measure)
  }
  # The margins allow for the luck of three runs.
  expect_equal(names(which(ratios(stress_of) > 1.05)), character())
  expect_equal(names(which(ratios(crossings_of) > 1.2)), character())
})

test_that("weights are strengths, and limits hold", {
  withr::local_seed(1)
  path <- make_ring(3, circular = FALSE)
  for (method in list(layout_with_fr, layout_with_forceatlas2)) {
    lengths <- edge_lengths(path, method(path, weights = c(8, 1)))
    expect_lt(lengths[[1]], 0.6 * lengths[[2]])
    expect_refused(method(path, weights = c(1, 0)), "positive")
  }
  ring <- make_ring(10)
  for (method in list(layout_with_fr, layout_with_kk)) {
    layout <- method(ring, minx = 1:10, maxx = 1:10, miny = 5, maxy = 6)
    expect_equal(layout[, 1], 1:10)
    expect_true(all(layout[, 2] >= 5 & layout[, 2] <= 6))
    expect_refused(method(ring, minx = 2, maxx = 1), "no room")
    expect_refused(method(ring, minz = 2), "dim = 3")
  }
})

test_that("a start is where the layout starts, even if all its points coincide", {
  withr::local_seed(1)
  ring <- make_ring(6)
  start <- layout_on_grid(ring)
  expect_equal(layout_with_fr(ring, start, niter = 0), start)
  expect_equal(layout_with_gem(ring, start, maxiter = 0), start)
  expect_equal(layout_with_dh(ring, start, maxiter = 0, fineiter = 0), start)
  expect_gt(min(dist(layout_with_fr(ring, start * 0))), 0.3)
  expect_refused(layout_with_fr(ring, start[-1, ]), "`coords` must have one row per vertex")
  expect_refused(layout_with_graphopt(ring, replace(start, 2, NA)), "unlike row 2")
  expect_warning(layout_with_fr(ring, area = 3), "no longer", class = "edgewise_warning")
})

test_that("one step of graphopt obeys Coulomb's and Hooke's laws", {
  start <- cbind(c(0, 60), 0)
  step <- (60 / 2 - 8.9875e9 * 0.001^2 / 60^2) / 30
  moved <- layout_with_graphopt(make_graph(1:2), start, niter = 1)
  expect_equal(moved[, 1], c(step, 60 - step), tolerance = 1e-6)
})

test_that("DrL parts clusters, and checks its options", {
  cliques <- add_edges(make_full_graph(15) + make_full_graph(15), c(1, 16))
  gaps <- as.matrix(dist(withr::with_seed(1, layout_with_drl(cliques))))
  expect_gt(mean(gaps[1:15, 16:30]), 1.5 * mean(gaps[1:15, 1:15]))
  expect_refused(layout_with_drl(cliques, options = list(heat = 1)), "no setting \"heat\"")
})
