test_that("every form of assignment reaches the graph", {
  g <- friends()
  V(g)[age > 35]$age <- 0
  V(g)$age[1] <- 1
  V(g)[2:3][1]$age <- 2
  V(g)[["d"]]$bag <- 1:2
  E(g, path = c("a", "b", "c"))$weight <- 9
  expect_equal(V(g)$age, c(1, 2, 0, 0))
  expect_equal(V(g)[[4]]$bag, 1:2)
  expect_equal(E(g)$weight, c(9, 9, 3, 4))
  expect_refused(V(g)[1] <- 2, "Only attributes")
})

test_that("elements of a sequence can be replaced", {
  v <- V(friends())
  v[1] <- "d"
  expect_equal(v$age, c(58, 25, 40, 58))
})
