corner <- rbind(c(0, 0), c(4, 0), c(0, 2))

test_that("layouts are stretched, fitted, centred, turned and mirrored", {
  expect_equal(norm_coords(corner, 0, 1, NULL), rbind(c(0, 0), c(1, 0), c(0, 2)))
  expect_equal(norm_coords(cbind(1, 1:2)), cbind(0, c(-1, 1)))
  expect_equal(layout_fit(corner, c(8, 8)), rbind(c(0, 2), c(8, 2), c(0, 6)))
  expect_equal(layout_fit(corner, c(1, 1, 2, 3), FALSE), rbind(c(1, 1), c(2, 1), c(1, 3)))
  expect_equal(colMeans(layout_center(corner, c(5, 6))), c(5, 6))
  expect_identical(layout_rotate(corner, 90, c(4, 0)), rbind(c(4, -4), c(4, 0), c(2, -4)))
  expect_equal(layout_rotate(cbind(1, 2, 3), 180, axes = c("y", "z")), cbind(1, -2, -3))
  expect_equal(layout_mirror(corner, "y"), corner %*% diag(c(1, -1)))
  expect_refused(layout_mirror(corner, "z"), "from 1 to 2")
  expect_refused(layout_fit(corner, 1:3), "one value per axis")
})

test_that("a tilted lattice is turned back onto the axes", {
  for (sides in list(c(5, 3), c(4, 4))) {
    lattice <- make_lattice(sides)
    aligned <- align_layout(lattice, layout_rotate(layout_on_grid(lattice, sides[[1]]), 33))
    expect_equal(extent_of(aligned), outer(c(-1, 1), (sides - 1) / 2))
  }
})
