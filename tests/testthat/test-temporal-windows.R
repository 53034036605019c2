test_that("calendar windows are those of cut()", {
  withr::local_seed(1)
  days <- as.Date("2019-11-17") + sample(0:900, 300, TRUE)
  moments <- paris("2021-03-26 13:20") + sample(0:4e5, 300)
  cases <- list(
    list(days, "month"), list(days, "2 months"), list(days, "quarter"), list(days, "year"),
    list(moments, "day", "DSTday"), list(moments, "5 hours"), list(moments, "month")
  )
  for (case in cases) {
    groups <- cut(case[[1]], case[[length(case)]])
    slices <- graph_slices(stamped(case[[1]]), case[[2]])
    expect_equal(ids_of(slices), unname(split(1:300, groups))[seq_along(slices)])
    expect_equal(sum(sapply(slices, ecount)), 300)
    # From R 4.3, cut() leaves the time out of a label at midnight.
    shortened <- function(labels) sub(" 00:00:00$", "", labels)
    expect_equal(shortened(names(slices)), shortened(levels(groups)[seq_along(slices)]))
  }
})

test_that("a width is a number, a difftime or text", {
  g <- stamped(as.Date("2020-01-01") + c(0, 6, 7, 30))
  weeks <- list(1:2, 3L, integer(), integer(), 4L)
  for (width in list(7, as.difftime(1, units = "weeks"), "1 week", "7 Days", "168 hours")) {
    expect_equal(ids_of(graph_slices(g, width)), weeks)
  }
  for (width in list(0, -1, NA, Inf, "", "1.5 months", "1 fortnight", "0 days", 1:2)) {
    expect_refused(graph_slices(g, width), "`width`")
  }
  expect_refused(graph_slices(stamped(1:3), "1 day"), "must be a number")
  expect_error(graph_slices(g, 1e-6), "counts days", class = "edgewise_error_too_large")
})

test_that("bounds are exact at month ends, in summer time and in tenths", {
  g <- stamped(as.Date(c("2020-01-31", "2020-04-01")))
  months <- graph_slices(g, "month", start = "2020-01-31")
  expect_equal(attr(months, "end"), as.Date(c("2020-02-29", "2020-03-31", "2020-04-30")))
  spring <- graph_slices(stamped(paris("2021-03-28 12:00")), "day")
  expect_equal(as.double(attr(spring, "end") - attr(spring, "start"), units = "hours"), 23)
  expect_equal(ids_of(graph_slices(stamped(0:9 / 10), 0.1)), as.list(1:10))
})

test_that("windows overlap, leave gaps, accumulate and stop where they are told", {
  g <- stamped(1:6)
  expect_equal(ids_of(graph_slices(g, 3, 2)), list(1:3, 3:5, 5:6))
  expect_equal(ids_of(graph_slices(g, 1, 4)), list(1L, 5L))
  expect_equal(ids_of(graph_slices(g, 2, cumulative = TRUE, start = 3)), list(1:4, 1:6))
  expect_equal(ids_of(graph_slices(g, 3, start = 0, end = 5)), list(1:2, 3:4))
  expect_length(graph_slices(g, 3, start = 7), 0)
  expect_equal(ids_of(graph_slices(stamped(0:1, end = c(4, 2)), 2)), list(1:2, 1L))
})
