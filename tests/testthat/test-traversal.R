test_that("a binary tree is visited level by level, or branch by branch", {
  g <- make_tree(7)
  wide <- bfs(g, 1, rank = TRUE, parent = TRUE, pred = TRUE, succ = TRUE, dist = TRUE)
  expect_equal(lapply(wide[c("order", "rank", "parent", "pred", "succ", "dist")], ids), list(
    order = 1:7, rank = 1:7, parent = c(NA, 1, 1, 2, 2, 3, 3), pred = c(NA, 1:6),
    succ = c(2:7, NA), dist = c(0, 1, 1, 2, 2, 2, 2)
  ))
  deep <- dfs(g, 1, order.out = TRUE)
  expect_equal(ids(deep$order), c(1, 2, 4, 5, 3, 6, 7))
  expect_equal(ids(deep$order.out), c(4, 5, 2, 6, 7, 3, 1))
  expect_equal(ids(bfs(g, 1, restricted = c(1, 3, 4, 7), unreachable = FALSE)$order), c(1, 3, 7))
  expect_equal(ids(dfs(g, 2)$order), c(2, 4, 5, 1, 3, 6, 7))
})

test_that("breadth-first depths are distances", {
  for (g in small_graphs()) {
    d <- brute_distances(g, mode = "in")[2, ]
    expect_equal(bfs(g, 2, "in", unreachable = FALSE, dist = TRUE)$dist, replace(d, d == Inf, -1))
  }
})

test_that("callbacks see each step, and stop the search", {
  seen <- numeric()
  note <- function(sign) {
    function(graph, data, extra) {
      seen <<- c(seen, sign * data[["vid"]])
      data[["vid"]] == extra
    }
  }
  expect_equal(ids(bfs(make_tree(7), 1, callback = note(1), extra = 3)$order), 1:3)
  expect_equal(seen, 1:3)
  seen <- numeric()
  dfs(make_tree(7), 1, in.callback = note(1), out.callback = note(-1), extra = 3)
  expect_equal(seen, c(1, 2, 4, -4, 5, -5, -2, 3))
  expect_refused(bfs(make_tree(7), 1, callback = 5), "must be a function")
})

test_that("a long path overflows no stack", {
  expect_equal(max(dfs(make_ring(3e5), 1, dist = TRUE)$dist), 3e5 - 1)
})

test_that("a vertex's parent, predecessor and successor are under its own name", {
  found <- bfs(make_graph(~ a - b - c), "a", parent = TRUE, pred = TRUE, succ = TRUE)
  for (links in found[c("parent", "pred", "succ")]) expect_named(links, c("a", "b", "c"))
  expect_equal(c(ids(found$parent["c"]), ids(found$succ["a"])), c(2, 2))
  expect_identical(as_ids(found$parent), c(NA, "a", "b"))
  expect_identical(lapply(as.list(found$parent), as_ids), list(a = NA_character_, b = "a", c = "b"))
})

test_that("a callback's answer that is not logical is taken as one, with a warning", {
  visited <- function(answer) length(bfs(make_ring(5), 1, callback = function(...) answer)$order)
  expect_warning(expect_equal(visited(1), 1), "taken as TRUE")
  expect_warning(expect_equal(visited(NULL), 5), "taken as FALSE")
})
