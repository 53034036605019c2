test_that("each block of the karate club has its cohesion, and no vertex could join it", {
  g <- karate()
  found <- cohesive_blocks(g)
  expect_equal(vapply(graphs_from_cohesive_blocks(found, g), cohesion, 0), cohesion(found))
  for (i in seq_along(found)[-1]) {
    members <- ids(blocks(found)[[i]])
    expect_true(all(members %in% blocks(found)[[parent(found)[i]]]))
    expect_lt(max(colSums(dense(g)[members, -members])), cohesion(found)[i])
  }
  expect_equal(max_cohesion(found)[c(1, 12, 17, 20, 34)], c(4, 1, 2, 3, 4))
  expect_equal(as_edgelist(hierarchy(found)), cbind(parent(found)[-1], 2:length(found)))
})

test_that("the first block is the whole graph, even without cohesion", {
  found <- cohesive_blocks(make_full_graph(4) + make_empty_graph(1, FALSE))
  expect_equal(max_cohesion(found), c(3, 3, 3, 3, 0))
  expect_equal(parent(found), c(0, 1))
  expect_length(cohesive_blocks(make_empty_graph(0)), 1)
  expect_refused(blocks(karate()), "must come from")
  expect_refused(graphs_from_cohesive_blocks(found, karate()), "5 vertices, not 34")
})
