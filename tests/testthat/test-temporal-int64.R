test_that("nanoseconds keep their order in every temporal function, over any span", {
  skip_if_not_installed("bit64")
  withr::local_seed(1)
  small <- set_edge_attr(sample_gnm(8, 24, directed = TRUE), "time", value = sample(24))
  for (leap in c("0", "300000000000000000")) {
    stamp <- function(ranks) {
      bit64::as.integer64("1400000000000000001") + ranks + bit64::as.integer64(leap) * (ranks > 12)
    }
    g <- set_edge_attr(small, "time", value = stamp(E(small)$time))
    suppressMessages({
      expect_identical(temporal_reach(g), temporal_reach(small))
      expect_identical(temporal_betweenness(g), temporal_betweenness(small))
      arrivals <- earliest_arrival(small, 1)[1, ]
      expect_identical(earliest_arrival(g, 1)[1, ], stamp(replace(arrivals, arrivals == Inf, NA)))
      expect_identical(temporal_reach(g, start = stamp(14L)), temporal_reach(small, start = 14))
      expect_equal(ecount(graph_between(g, stamp(1L) - 1L, as.character(stamp(4L)))), 3)
      expect_identical(growth_curve(g)$time, stamp(1:24))
      expect_identical(E(collapse_time(g))$first, stamp(E(collapse_time(small))$first))
      expect_identical(E(as_edgewise(as.PAFit_net(g)))$time, stamp(1:24))
      expect_identical(sort(E(shuffle_times(g))$time), stamp(1:24))
      path <- withr::local_tempfile()
      graph_to_file(g, path)
      expect_identical(E(graph_from_file(path))$time, stamp(1:24))
    })
  }
})

test_that("within 52 days, durations are exact too", {
  skip_if_not_installed("bit64")
  g <- graph_from_file(local_file_with(c("a b 1700000000000000000", "b c 1700000000000000100")))
  expect_equal(temporal_path(g, "a", "c")$duration, 100)
  expect_equal(unname(vapply(graph_slices(g, 60), ecount, 0)), c(1, 1))
  expect_output(print(earliest_arrival(g)), "1700000000000000100")
})
