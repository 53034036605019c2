test_that("each vertex goes to its nearest generator", {
  for (g in small_graphs()) {
    d <- brute_distances(g, uneven(g))[c(3, 1), ]
    found <- voronoi_cells(g, c(3, 1), weights = uneven(g))
    expect_equal(found$distances, pmin(d[1, ], d[2, ]))
    expect_equal(found$membership, ifelse(found$distances == Inf, NA, 1 + (d[2, ] < d[1, ])))
  }
  middle <- function(rule) voronoi_cells(make_ring(4), c(1, 3), tiebreaker = rule)$membership[[2]]
  expect_equal(c(middle("first"), middle("last")), 1:2)
})
