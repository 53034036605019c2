cloud <- function(n, columns = 4) withr::with_seed(1, matrix(rnorm(n * columns), n))

all_distances <- function(x, metric) {
  unit <- x / sqrt(rowSums(x^2))
  d <- if (metric == "cosine") 1 - tcrossprod(unit) else unname(as.matrix(dist(x, metric)))
  d + diag(Inf, nrow(x))
}

is_nearest <- function(d, k) t(apply(d, 1, rank, ties.method = "first")) <= k

test_that("every mode and metric agrees with the matrix of distances", {
  x <- cloud(200)
  for (metric in c("euclidean", "cosine", "manhattan")) {
    d <- all_distances(x, metric)
    near <- is_nearest(d, 5)
    expected <- list(directed = near, union = near | t(near), mutual = near & t(near))
    for (mode in names(expected)) {
      g <- graph_from_points(x, 5, mode, metric = metric)
      expect_equal(dense(g), expected[[mode]] + 0)
      expect_identical(is_directed(g), mode == "directed")
      expect_equal(edge_attr(g), list(distance = d[as_edgelist(g)]))
    }
    expect_equal(dense(graph_from_points(x, radius = 0.7, metric = metric)), (d <= 0.7) + 0)
    both <- graph_from_points(x, 5, "directed", 0.7, metric)
    expect_equal(dense(both), (near & d <= 0.7) + 0)
  }
})

test_that("shared neighbours weigh the edges of the union by Jaccard's index", {
  near <- is_nearest(all_distances(cloud(150), "euclidean"), 6)
  shared <- tcrossprod(near + diag(150))
  g <- graph_from_points(cloud(150), 6, "shared")
  expect_equal(dense(g, attr = "weight"), (near | t(near)) * shared / (14 - shared))
})

test_that("tables, vectors and equal points are taken as they are", {
  places <- data.frame(x = c(0L, 3L, 3L, 9L), y = c(0, 4, 4, 4), row.names = letters[1:4])
  expect_identical(
    as_data_frame(graph_from_points(places, 1, "directed")),
    data.frame(from = letters[1:4], to = c("b", "c", "b", "b"), distance = c(5, 0, 0, 6))
  )
  expect_equal(as_edgelist(graph_from_points(c(1, 2, 4), radius = 1)), cbind(1, 2))
  expect_equal(vcount(graph_from_points(matrix(0, 0, 2), radius = 1)), 0)
})

test_that("an approximate search finds 98% of the neighbours, and a seed repeats it", {
  x <- cloud(12000, 8)
  find <- function(threads) {
    withr::local_options(edgewise.threads = threads)
    withr::with_seed(3, graph_from_points(x, 10, "directed"))
  }
  g <- find(2)
  expect_false(g$exact)
  expect_identical(as_data_frame(g), as_data_frame(find(1)))
  recall <- vapply(1:500, function(row) {
    mean(order(colSums((t(x) - x[row, ])^2))[2:11] %in% ids(neighbors(g, row)))
  }, 0)
  expect_gt(mean(recall), 0.98)
})

test_that("an exact search leaves the random numbers alone", {
  x <- cloud(50)
  withr::local_seed(1)
  before <- .Random.seed
  expect_true(graph_from_points(x, 3)$exact)
  expect_identical(.Random.seed, before)
})

test_that("bad points are refused by row or column", {
  x <- cloud(9)
  expect_refused(graph_from_points(replace(x, 16, NA), 2), "row 7")
  expect_refused(graph_from_points(replace(x, 3, Inf), 2), "row 3")
  expect_refused(graph_from_points(replace(mtcars, cbind(3, 2), NA), 2), 'row 3 ("Datsun 710")')
  expect_refused(graph_from_points(iris, 2), "Species")
  expect_refused(graph_from_points(dist(x), 2), "not distances")
  expect_refused(graph_from_points(x * (1:9 != 4), 2, metric = "cosine"), "Row 4")
  expect_refused(graph_from_points(x, 9), "less than the number of points")
  expect_refused(graph_from_points(x), "`k`, `radius`")
})
