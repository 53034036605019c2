plain_frame <- function(series) `class<-`(series, "data.frame")

test_that("over_time() gives a row for each slice, and a column for each measure", {
  g <- stamped(as.Date("2020-01-01") + c(0, 1, 1, 5))
  bounds <- data.frame(start = as.Date("2020-01-01") + c(0, 2, 4))
  bounds$end <- bounds$start + 2
  expect_equal(plain_frame(over_time(g, ecount, 2)), cbind(bounds, value = c(3, 0, 1)))
  both <- over_time(g, list(n = ecount, last = ~E(.)$time[ecount(.)][1]), "2 days")
  expect_equal(plain_frame(both), cbind(bounds, n = c(3, 0, 1), last = E(g)$time[c(2, NA, 4)]))
  expect_equal(over_time(g, ecount, 2, cumulative = TRUE)$value, c(3, 3, 4))
  expect_equal(over_time(g, count_components, 2, mode = "strong")$value, c(5, 5, 5))
  expect_named(over_time(g, function(g) list(end = 1), 2), c("start", "end", "end_1"))
})

test_that("vectors and tables are stacked under their keys", {
  g <- make_graph(c(1, 2, 3, 4, 4, 2), directed = FALSE)
  E(g)$time <- c(1, 3, 3)
  found <- over_time(g, degree, 1, vertices = "active")
  expect_equal(found$start, c(1, 1, 3, 3, 3))
  expect_equal(as.list(found[3:4]), list(vertex = c(1, 2, 2, 3, 4), value = c(1, 1, 1, 1, 2)))
  V(g)$name <- letters[1:4]
  expect_equal(over_time(g, degree, 5)$vertex, letters[1:4])
  expect_equal(over_time(g, ~c(n = vcount(.), m = ecount(.)), 2)$name, c("n", "m", "n", "m"))
  expect_equal(over_time(g, as_data_frame, 1)$from, c("a", "c", "b"))
  expect_equal(over_time(g, function(g) if (ecount(g) > 1) 7, 1)$start, 3)
  expect_refused(over_time(g, distances, 1), "must give a vector")
  expect_refused(over_time(g, 3, 1), "must be a function")
})

test_that("a growth curve has the sizes of the graph at each time", {
  g <- random_contacts(3, n = 12)
  curve <- growth_curve(g)
  at <- function(count, ...) sapply(curve$time, function(time) count(graph_at(g, time, ...)))
  expect_equal(curve$time, sort(unique(E(g)$time)))
  expect_equal(curve$edges, at(ecount))
  expect_equal(curve$vertices, at(vcount, vertices = "active") + sum(degree(g) == 0))
  E(g)$end <- E(g)$time + 0:13 %% 3
  V(g)$time <- c(rep(0, 11), 0.5)
  curve <- growth_curve(g)
  expect_equal(curve$active_edges, at(ecount))
  expect_equal(curve$vertices, at(vcount))
})
