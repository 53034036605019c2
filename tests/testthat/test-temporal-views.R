test_that("views hold what their definitions say", {
  withr::local_seed(2)
  time <- sample(20, 60, TRUE)
  end <- time + sample(c(1:5, NA), 60, TRUE)
  contacts <- stamped(time)
  spells <- stamped(time, end = end)
  for (now in c(0, 1, 7, 7.5, 20, 30)) {
    is_open <- is.na(end) | end > now
    expect_equal(E(graph_at(contacts, now))$id, which(time <= now))
    expect_equal(E(graph_at(spells, now))$id, which(time <= now & is_open))
    expect_equal(E(graph_between(contacts, now, now + 3))$id, which(time >= now & time < now + 3))
    expect_equal(E(graph_between(spells, now, now + 3))$id, which(time < now + 3 & is_open))
    expect_equal(ecount(graph_between(spells, now, now)), 0)
  }
  instant <- stamped(2, end = 2)
  expect_equal(sapply(1:3, function(now) ecount(graph_at(instant, now))), c(0, 1, 0))
})

test_that("vertices come and go, and take their edges and attributes along", {
  g <- timed(c("a", "b", "a"), c("b", "c", "d"), c(2, 3, 6), kind = factor(c("x", "y", "x")))
  expect_equal(vcount(graph_at(g, 0)), 4)
  V(g)$time <- c(1, 2, 3, 5)
  V(g)$end <- c(NA, 6, NA, NA)
  g$title <- "ward"
  expect_true(identical_graphs(graph_at(g, 3), delete_vertices(g, "d")))
  expect_true(identical_graphs(graph_at(g, 6), delete_vertices(g, "b")))
  expect_equal(V(graph_at(g, 6, vertices = "active"))$name, c("a", "d"))
  expect_equal(degree(graph_between(g, 3, 4, vertices = "all")), c(a = 0, b = 1, c = 1, d = 0))
  expect_refused(graph_at(g, 1, "all"), "Unknown argument")
})

test_that("slices carry their bounds through subsetting and printing", {
  slices <- graph_slices(stamped(as.Date("2020-01-30") + c(0, 1, 40)), "month")
  firsts <- as.Date(sprintf("2020-%02d-01", 1:4))
  expected <- data.frame(start = firsts[1:3], end = firsts[2:4], vertices = 4, edges = c(2, 0, 1))
  expect_equal(as.data.frame(slices), expected)
  expect_equal(as.data.frame(slices[-2]), expected[-2, ], ignore_attr = "row.names")
  expect_equal(attr(slices["2020-03-01"], "end"), firsts[[4]])
  expect_output(print(slices, n = 1), "slices: 3.*2020-02-01 +4 +2\n... and 2 more")
})
