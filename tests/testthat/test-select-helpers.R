test_that("selectors agree with a scan of the edge list", {
  for (g in assorted_graphs()[-(1:3)]) {
    tail <- as_edgelist(g)[, 1]
    head <- as_edgelist(g)[, 2]
    forward <- tail %in% 1:2 & head %in% 2:4
    either <- forward | (head %in% 1:2 & tail %in% 2:4)
    expect_equal(ids(E(g)[1:2 %--% 2:4]), which(either))
    expect_equal(ids(E(g)[!(1:2 %--% 2:4)]), which(!either))
    expect_equal(ids(E(g)[1:2 %->% 2:4]), which(if (is_directed(g)) forward else either))
    expect_equal(ids(E(g)[2:4 %<-% 1:2]), ids(E(g)[1:2 %->% 2:4]))
    expect_equal(ids(E(g)[.inc(3)]), which(tail == 3 | head == 3))
    expect_equal(ids(V(g)[.nei(3)]), sort(base::union(head[tail == 3], tail[head == 3])))
    expect_equal(ids(V(g)[.from(1:3)]), sort(unique(tail[1:3])))
  }
})

test_that("selectors explain themselves outside brackets", {
  expect_refused(1 %--% 2, "works only within `E(g)[ ]`")
})
