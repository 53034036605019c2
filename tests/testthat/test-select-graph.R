test_that("g[i, j] is part of the weighted adjacency matrix", {
  g <- set_edge_attr(random_graph(5, 30, TRUE), "weight", value = 1:30)
  whole <- dense(g, attr = "weight")
  expect_equal(g[c(4, 1, 4), -1, sparse = FALSE], whole[c(4, 1, 4), -1])
  expect_equal(list(g[2, ], g[, 3], g[2, 3]), list(whole[2, ], whole[, 3], whole[2, 3]))
  expect_equal(unname(as.matrix(g[])), whole)
  expect_equal(friends()[from = c("c", "d"), to = c("d", "c")], c(4, 0))
})

test_that("g[[ ]] lists neighbours and edges", {
  g <- friends()
  expect_equal(
    lapply(c(g[["c"]], g[[, "c"]], g[["c", "d"]]), as_ids), list(c = c("a", "d"), c = "b", c = "d")
  )
  expect_equal(ids(g[["c", edges = TRUE]]$c), 3:4)
})

test_that("assigning adds, changes and deletes edges", {
  g <- make_empty_graph(3, directed = FALSE)
  g[1:2, 1:2, loops = TRUE] <- TRUE
  expect_equal(edge_text(g), c("1-1", "1-2", "2-2"))
  g[from = 1:2, to = 1:2] <- FALSE
  g[2, c(1, 3), attr = "weight"] <- c(5, 7)
  expect_equal(as_data_frame(g), data.frame(from = 1:2, to = 2:3, weight = c(5, 7)))
})

test_that("assigning leaves the diagonal out, unless `loops` is set", {
  g <- make_empty_graph(3)
  expect_equal(edge_text(`[<-`(g, 1:2, 1:2, value = 1)), c("1-2", "2-1"))
  expect_equal(ecount(`[<-`(g, 1:2, 1:2, loops = TRUE, value = 1)), 4)
  expect_equal(ecount(expect_noted(`[<-`(g, 1, 1, value = 1), "skipped_diagonal")), 0)
  g[from = 1, to = 1] <- TRUE
  expect_equal(edge_text(g), "1-1")
  g[1, 1] <- FALSE
  expect_equal(ecount(g), 0)
  expect_warning(g[1, 2] <- 2, "attr = ", class = "edgewise_warning")
})
