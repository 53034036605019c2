test_that("planted blocks are found", {
  withr::local_seed(1)
  expect_partition(cluster_label_prop(planted()), blocks_of_twelve)
  expect_partition(cluster_infomap(planted()), blocks_of_twelve)
  expect_partition(cluster_infomap(planted(TRUE)), blocks_of_twelve)
  fluids <- replicate(20, ids(membership(cluster_fluid_communities(planted(), 3))))
  expect_true(all(apply(fluids, 2, setequal, 1:3)))
  expect_gt(mean(apply(fluids, 2, compare, blocks_of_twelve) == 0), 0.5)
  expect_refused(cluster_fluid_communities(make_ring(3) + make_ring(3), 2), "2 components")
})

test_that("labels travel in the chosen direction, from the vertices that have them", {
  withr::local_seed(1)
  path <- make_ring(5, directed = TRUE, circular = FALSE)
  seeded <- function(mode, initial) {
    cluster_label_prop(path, mode = mode, initial = initial, fixed = !is.na(initial))
  }
  expect_partition(seeded("out", c(0, NA, 7, NA, NA)), c(1, 1, 2, 2, 2))
  expect_partition(seeded("in", c(0, NA, 7, NA, NA)), c(1, 2, 2, 3, 3))
  heavy <- cluster_label_prop(
    make_ring(3, circular = FALSE), c(1, 5), initial = c(1, -1, 2), fixed = c(TRUE, FALSE, TRUE)
  )
  expect_partition(heavy, c(1, 2, 2))
  expect_warning(cluster_label_prop(path, fixed = TRUE), "cannot be `fixed`")
})

test_that("ties in a large directed graph do not keep labels moving", {
  withr::local_seed(1)
  g <- sample_growing(2000, 2, citation = TRUE)
  labels <- ids(membership(cluster_label_prop(g, mode = "out")))
  is_content <- vapply(which(degree(g, mode = "in") > 0), function(v) {
    heard <- labels[neighbors(g, v, "in")]
    sum(heard == labels[[v]]) == max(table(heard))
  }, NA)
  expect_true(all(is_content))
})
