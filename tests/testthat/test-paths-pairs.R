# A directed lattice with one-way streets, large enough for a contraction hierarchy.
streets <- function(side = 40) {
  g <- make_lattice(c(side, side), directed = TRUE, mutual = TRUE)
  withr::with_seed(1, {
    g <- delete_edges(g, sample(ecount(g), ecount(g) / 5))
    set_edge_attr(g, "weight", value = round(runif(ecount(g), 0.1, 3), 1))
  })
}

# Bellman and Ford's relaxation, in base R.
relaxed_distances <- function(graph, from, weights = E(graph)$weight) {
  ends <- as_edgelist(graph, names = FALSE)
  found <- replace(rep(Inf, vcount(graph)), from, 0)
  repeat {
    offered <- found[ends[, 1]] + weights
    better <- which(offered < found[ends[, 2]])
    if (length(better) == 0) return(found)
    found[ends[better, 2]] <- offered[better]
  }
}

test_that("each pair gets a shortest path, by vertices and by edges", {
  for (g in small_graphs()) {
    for (mode in c("out", "in", "all")) {
      d <- brute_distances(g, uneven(g), mode)
      paths <- suppressWarnings(path_pairs(g, c(row(d)), c(col(d)), mode, uneven(g), "both"))
      has_path <- lengths(paths$vpath) > 0
      expect_identical(has_path, is.finite(c(d)))
      totals <- vapply(paths$epath, function(e) sum(uneven(g)[ids(e)]), 0)
      expect_equal(totals[has_path], d[has_path])
      tips <- vapply(paths$vpath[has_path], function(v) ids(v)[c(1, length(v))], integer(2))
      expect_equal(t(tips), cbind(c(row(d)), c(col(d)))[has_path, ])
    }
  }
})

test_that("paths are sequences, and a missing one is empty and reported", {
  g <- make_graph(c("a", "b", "b", "c"), isolates = "d")
  expect_warning(paths <- path_pairs(g, "a", c("c", "d", "a")), "no path for 1 of")
  expect_identical(lapply(paths$vpath, as_ids), list(c("a", "b", "c"), character(), "a"))
  expect_null(paths$epath)
  backwards <- path_pairs(g, "c", "a", "all", output = "epath")
  expect_identical(as_ids(backwards$epath[[1]]), c("b|c", "a|b"))
  expect_identical(path_pairs(g, NULL, "a")$vpath, list())
  expect_refused(path_pairs(g, 1:2, 1:3), "equally long")
})

test_that("loads follow the arcs, and demand without a path is reported", {
  g <- make_graph(c(1, 2, 2, 3, 3, 1, 1, 3, 4, 1))
  expect_identical(edge_loads(g, c(1, 3, 1), c(3, 2, 1), c(10, 0.5, 7)), c(0.5, 0, 0.5, 10, 0))
  expect_identical(edge_loads(g, 1, 3, weights = c(1, 1, 1, 3, 1)), c(1, 1, 0, 0, 0))
  expect_identical(edge_loads(g, 1, 4, mode = "all"), c(0, 0, 0, 0, 1))
  expect_warning(loads <- edge_loads(g, 1, c(2, 4), 3), "1 of the pairs")
  expect_identical(loads, c(3, 0, 0, 0, 0))
  expect_no_warning(edge_loads(g, 1, c(2, 4), c(3, 0)))
  expect_refused(edge_loads(g, 1, 2:3, c(1, -1)), "pair 2")
  expect_refused(edge_loads(g, 1, 2:3, c(NA, 1)), "pair 1")
  expect_refused(edge_loads(g, 1, 2:3, 1:3), "one value per pair")
})

test_that("with unique paths, the loads of all pairs are the edge betweenness", {
  g <- make_tree(30, 3, "undirected")
  pairs <- combn(30, 2)
  expect_equal(edge_loads(g, pairs[1, ], pairs[2, ]), edge_betweenness(g))
})

test_that("a large request on streets has exact distances, paths and loads", {
  g <- streets()
  from <- rep(seq_len(vcount(g)), 2)
  to <- withr::with_seed(2, sample(from))
  d <- distances(g, mode = "out")
  for (source in c(1, 820, 1333)) expect_equal(d[source, ], relaxed_distances(g, source))
  expect_equal(distance_pairs(streets(), from, to, "out"), d[cbind(from, to)])
  expect_equal(distance_pairs(g, to, from, "in"), d[cbind(from, to)])

  routes <- lapply(suppressWarnings(path_pairs(g, from, to, output = "epath"))$epath, ids)
  weights <- E(g)$weight
  expected <- d[cbind(from, to)]
  expect_equal(vapply(routes, function(e) sum(weights[e]), 0), ifelse(expected < Inf, expected, 0))
  loads <- suppressWarnings(edge_loads(streets(), from, to, demand = 2))
  expect_equal(loads, 2 * tabulate(unlist(routes), ecount(g)))
})

test_that("changed weights are never answered from the hierarchy of the old ones", {
  g <- streets()
  before <- distances(g, mode = "out")[820, ]
  jammed <- g
  E(jammed)[.from(820)]$weight <- 50
  expect_equal(c(distances(jammed, 820, mode = "out")), relaxed_distances(jammed, 820))
  expect_equal(c(distances(g, 820, mode = "out", weights = NA)), relaxed_distances(g, 820, 1))
  expect_equal(c(distances(g, 820, mode = "out")), before)
  expect_equal(c(distances(unserialize(serialize(g, NULL)), 820, mode = "out")), before)
})
