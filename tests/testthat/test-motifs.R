test_that("motifs are the connected subsets, by class", {
  for (directed in c(FALSE, TRUE)) for (size in 3:4) {
    g <- random_graph(8, 18, directed)
    sets <- utils::combn(8, size, simplify = FALSE)
    sets <- Filter(function(set) is_connected(induced_subgraph(g, set)), sets)
    parts <- lapply(sets, induced_subgraph, graph = simplify(g))
    counts <- motifs(g, size)
    expected <- vapply(seq_along(counts) - 1, function(class) {
      example <- graph_from_isomorphism_class(size, class, directed)
      if (is_connected(example)) sum(vapply(parts, isomorphic, NA, example)) else NA
    }, 0)
    expect_identical(counts, expected)
    expect_equal(c(count_motifs(g, size), sum(expected, na.rm = TRUE)), rep(length(sets), 2))
  }
})

test_that("samples and cuts estimate the total", {
  g <- karate()
  wedges <- sum(choose(degree(g), 2)) - 2 * 45
  expect_equal(sample_motifs(g, sample = 1:34), wedges)
  withr::local_seed(1)
  expect_near(mean(replicate(500, sample_motifs(g, sample.size = 17))) / wedges, 1, 0.05)
  expect_near(mean(replicate(200, count_motifs(g, 3, c(0, 0.5, 0.5)))) / wedges, 0.25, 0.02)
  expect_refused(count_motifs(g, 3, c(0, 1)), "one value per level")
})

test_that("a callback gets each motif with its class", {
  classes <- numeric()
  note <- function(vertices, class) {
    classes[[paste(sort(names(vertices)), collapse = "")]] <<- class
    FALSE
  }
  expect_null(motifs(two_triangles(), callback = note))
  expect_mapequal(classes, c(abc = 3, def = 3, acd = 2, bcd = 2, cde = 2, cdf = 2))
})
