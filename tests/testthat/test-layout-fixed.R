test_that("circles and stars follow their order", {
  ring <- make_ring(5)
  square <- rbind(c(1, 0), c(0, 1), c(-1, 0), c(0, -1))
  expect_equal(layout_in_circle(ring, c(5, 1, 2, 3)), rbind(square[2:4, ], 0, square[1, ]))
  expect_equal(layout_as_star(ring, 2, 5:1), rbind(square[4, ], 0, square[3:1, ]))
  expect_refused(layout_as_star(ring, order = c(1, 1, 2, 3, 4)), "more than once")
})

test_that("grids fill row by row", {
  cells <- function(...) unname(as.matrix(expand.grid(...))) + 0
  expect_equal(layout_on_grid(make_ring(6), width = 2), cells(0:1, 0:2))
  expect_equal(layout_on_grid(make_ring(27), dim = 3), cells(0:2, 0:2, 0:2))
})

test_that("the sphere is covered evenly", {
  layout <- layout_on_sphere(make_ring(200))
  expect_equal(rowSums(layout^2), rep(1, 200))
  expect_gt(min(dist(layout)), 0.5 * sqrt(4 * pi / 200))
})

test_that("random places are uniform", {
  layout <- withr::with_seed(1, layout_randomly(make_ring(500), dim = 3))
  expect_gt(ks.test(layout, "punif", -1, 1)$p.value, 0.01)
  expect_refused(layout_randomly(make_ring(3), 4), "from 2 to 3")
})
