test_that("a separator parts vertices that were connected", {
  g <- make_ring(6) + make_ring(3)
  sets <- list(integer(), 1, 1:2, c(1, 3), c(1, 3, 5), c(1, 3, 7), 7:8)
  expect_equal(which(vapply(sets, is_separator, NA, graph = g)), 4:6)
  expect_equal(which(vapply(sets, is_min_separator, NA, graph = g)), 4)
})

test_that("separators are listed", {
  pairs <- Filter(function(pair) diff(pair) %in% 2:4, utils::combn(6, 2, simplify = FALSE))
  expect_equal(set_text(min_separators(make_ring(6))), set_text(pairs))
  expect_equal(set_text(min_st_separators(make_ring(6))), set_text(pairs))
  expect_equal(lapply(min_separators(two_triangles()), names) |> unlist() |> sort(), c("c", "d"))
  expect_equal(set_text(min_separators(make_full_graph(3))), c("1 2", "1 3", "2 3"))
  expect_warning(expect_length(min_separators(make_ring(6), max_results = 4), 4), "Stopped")
  expect_warning(expect_length(min_st_separators(karate(), max_results = 4), 4), "Stopped")
})
