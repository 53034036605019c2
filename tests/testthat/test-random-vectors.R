test_that("vectors and numbers have their distributions", {
  withr::local_seed(1)
  fits <- function(x, ...) expect_gt(stats::ks.test(x, ...)$p.value, 0.001)
  fits(sample_dirichlet(2000, c(0.5, 1, 2))[1, ], "pbeta", 0.5, 3)
  expect_equal(colSums(sample_dirichlet(50, c(1e-5, 1e-5))), rep(1, 50))
  # On a sphere, each coordinate is uniform.
  fits(sample_sphere_surface(3, 2000, 2, positive = FALSE)[2, ], "punif", -2, 2)
  inside <- sample_sphere_volume(4, 2000)
  fits(colSums(inside^2)^2, "punif")
  expect_true(all(inside > 0))
  fits(sample_seq(-1e12, 1e12, 2000), "punif", -1e12, 1e12)
  expect_equal(sample_seq(-1, 2, 4), -1:2)
})
