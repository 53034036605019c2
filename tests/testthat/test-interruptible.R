test_that("a long call runs in another process, and hands back its value or its error", {
  skip_if_not_installed("callr")
  expect_equal(interruptibly(1, Sys.getpid), Sys.getpid())
  expect_false(interruptibly(Inf, Sys.getpid) == Sys.getpid())
  expect_equal(interruptibly(Inf, eigen, diag(3:1))$values, 3:1)
  expect_refused(interruptibly(Inf, make_ring, -1), "whole number")
  expect_refused(interruptibly(Inf, quit, "no", 1), "has died", "too_large")
})
