test_that("a tree reads back as the lists that it was made of", {
  skip_if_not_installed("jsonlite")
  tree <- list(
    one = json_cell("a \"b\"\n"), gone = NULL, several = c(1.5, NA), single = 1L,
    none = json_record(list()), rows = json_rows(json_record(list(x = c(NA, TRUE))), 2L)
  )
  empty <- stats::setNames(list(), character())
  expect_identical(jsonlite::parse_json(to_json(tree)), list(
    one = "a \"b\"\n", several = list(1.5, NULL), single = list(1L), none = empty,
    rows = list(empty, list(x = TRUE))
  ))
})

test_that("each row gets its own text and key", {
  tree <- json_keyed(c("a", "b"), list(json_cell(1:2), json_cell(FALSE)))
  expect_identical(to_json(tree, 2L), c('{"a":[1,false]}', '{"b":[2,false]}'))
})
