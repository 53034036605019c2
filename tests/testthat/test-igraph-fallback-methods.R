test_that("without igraph, its objects still print and index", {
  skip_if_not_installed("callr")
  # In a process of its own, as other tests load igraph.
  found <- callr::r(args = list(saved_by_igraph()), function(saved) {
    loadNamespace("edgewise")
    list(header = utils::capture.output(print(saved))[[1]], weight = saved["a", "b"])
  })
  expect_match(found$header, "^EDGEWISE [0-9a-f]{7} UNW- 3 2 -- saved")
  expect_equal(found$weight, 2)
})

test_that("igraph replaces those methods without a word", {
  skip_if_not_installed("igraph")
  found <- with_attached("edgewise", list(
    said = utils::capture.output(invisible(loadNamespace("igraph")), type = "message"),
    is_igraphs = identical(environment(getS3method("print", "igraph")), asNamespace("igraph"))
  ))
  expect_identical(found, list(said = character(), is_igraphs = TRUE))
})
