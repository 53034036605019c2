test_that("arrivals and departures are the best of all paths", {
  for (seed in 1:12) {
    g <- random_contacts(seed)
    strict <- seed %% 3 > 0
    earliest <- latest <- matrix(NA_real_, 6, 6)
    for (from in 1:6) {
      for (journey in all_journeys(g, from, strict)) {
        to <- utils::tail(journey$vertices, 1)
        earliest[from, to] <- min(earliest[from, to], max(journey$times), na.rm = TRUE)
        latest[to, from] <- max(latest[to, from], min(journey$times), na.rm = TRUE)
      }
    }
    diag(earliest) <- min(E(g)$time)
    diag(latest) <- max(E(g)$time)
    expect_identical(earliest_arrival(g, strict = strict), earliest)
    expect_identical(latest_departure(g, c(4, 2, 4), strict = strict), latest[c(4, 2, 4), ])
    window <- graph_between(g, 3, 6)
    expect_equal(`diag<-`(earliest_arrival(window), 3), earliest_arrival(g, start = 3, end = 6))
    expect_equal(earliest_arrival(g, directed = FALSE), earliest_arrival(as_undirected(g, "each")))
  }
})

test_that("each type of path is the best by its own measure", {
  scores <- list(
    earliest = function(times) c(max(times), length(times)),
    fastest = function(times) c(max(times) - min(times), max(times)),
    shortest = function(times) c(length(times), max(times))
  )
  for (seed in 1:12) {
    g <- random_contacts(seed, n = 7, m = 18)
    journeys <- journeys_to(all_journeys(g, 1), 7)
    for (type in names(scores)) {
      path <- temporal_path(g, 1, 7, type)
      expect_equal(is.na(path$arrival), length(journeys) == 0)
      if (length(journeys) == 0) next
      all <- sapply(journeys, function(journey) scores[[type]](journey$times))
      expect_equal(scores[[type]](path$times), all[, order(all[1, ], all[2, ])[[1]]])
      found <- list(vertices = as.double(path$vpath), times = E(g)$time[as.integer(path$epath)])
      expect_true(any(sapply(journeys, identical, found)))
    }
  }
})

test_that("equal stamps are simultaneous, whatever their order", {
  for (g in list(timed(c("a", "b"), c("b", "c"), 1), timed(c("b", "a"), c("c", "b"), 1))) {
    expect_equal(earliest_arrival(g, "a")[, "c"], NA_real_)
    expect_equal(earliest_arrival(g, "a", strict = FALSE)[, "c"], 1)
  }
})

test_that("a lasting edge is crossed at any time before its end", {
  g <- timed(c("a", "b", "b"), c("b", "c", "d"), c(4, 1, 1), end = c(9, 6, 4))
  expect_equal(earliest_arrival(g, "a")[1, ], c(a = 1, b = 4, c = 4, d = NA))
  expect_equal(latest_departure(g, "c")[1, ], c(a = 6, b = 6, c = 9, d = NA))
})

test_that("results keep the class of the times", {
  times <- paris(c("2020-06-01 08:00", "2020-06-01 09:30"))
  g <- timed(c("a", "b"), c("b", "c"), times)
  arrivals <- earliest_arrival(g)
  expect_s3_class(arrivals, "POSIXct")
  expect_identical(arrivals["a", "c"], times[[2]])
  expect_identical(arrivals[[1, 3]], times[[2]])
  expect_identical(max(arrivals, na.rm = TRUE), times[[2]])
  expect_identical(as.data.frame(arrivals)$b, times[c(1, 1, NA)])
  expect_output(print(arrivals[1:2, 2:3]), "b +c *\na 2020-06-01 08:00:00 2020-06-01 09:30:00")
  path <- temporal_path(g, "a", "c")
  expect_equal(path$duration, as.difftime(5400, units = "secs"))
  steps <- data.frame(from = c("a", "b"), to = c("b", "c"), time = times, edge = 1:2)
  expect_equal(as.data.frame(path), steps)
  expect_output(print(path), "2 edges, taking 5400 secs")
  expect_output(print(temporal_path(g, "c", "a")), "No time-respecting path")
  expect_equal(temporal_path(g, "b", "b")$duration, as.difftime(0, units = "secs"))
  E(g)$time <- as.Date("2020-06-01") + 0:1
  expect_identical(latest_departure(g, "c")[, "a"], as.Date("2020-06-01"))
  expect_equal(dim(earliest_arrival(g, integer())), c(0, 3))
})

test_that("a longest wait cuts paths, and may need a detour", {
  g <- timed(c("a", "b", "c", "b"), c("b", "c", "b", "d"), c(1, 3, 5, 7))
  expect_equal(temporal_reach(g, "a", max_wait = 1), c(a = 2))
  expect_equal(as_ids(temporal_path(g, "a", "d", max_wait = 2)$vpath), c("a", "b", "c", "b", "d"))
  expect_equal(as_ids(temporal_path(g, "a", "d", max_wait = 6)$vpath), c("a", "b", "d"))
  expect_equal(latest_departure(g, "d", max_wait = 1.5)[1, ], c(a = NA, b = 7, c = NA, d = 7))
})

test_that("each source may have a start of its own", {
  g <- random_contacts(1, m = 30)
  times <- c(5, 1, 3, 3)
  sources <- c(1, 1, 2, 6)
  each <- function(f, ...) do.call(rbind, Map(f, list(g), sources, ...))
  expect_equal(earliest_arrival(g, sources, times), each(earliest_arrival, start = times))
  expect_equal(latest_departure(g, sources, end = times), each(latest_departure, end = times))
  expect_equal(temporal_reach(g, sources, times), c(each(temporal_reach, start = times)))
  expect_refused(earliest_arrival(g, 1:3, 1:2), "one value per vertex")
})
