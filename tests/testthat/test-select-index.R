test_that("indices are positions, names, conditions or sequences", {
  v <- V(friends())
  expect_equal(as_ids(v[4:2][1, "b"]), c("d", "b"))
  expect_equal(as_ids(v[4:1][age > 30]), c("d", "c", "a"))
  expect_equal(as_ids(v[4:2][v$age < 50]), c("c", "b"))
  expect_equal(as_ids(v[2:3][v[1:2]]), "b")
  expect_equal(ids(v[c(1, 9), na_ok = TRUE]), c(1, NA))
  expect_refused(v[1:2]["d"], "no vertex named \"d\"", "selection")
})

test_that("attributes hide variables, unless a pronoun says otherwise", {
  g <- friends()
  age <- 1
  expect_equal(ids(V(g)[age > 50]), 4)
  expect_equal(ids(V(g)[.data$age > 50 * .env$age]), 4)
  wrapped <- function(...) V(g)[...]
  expect_equal(ids(local({
    limit <- 30
    wrapped(age < limit)
  })), 2)
})
