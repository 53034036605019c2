test_that("similarities are products of the adjacency matrix", {
  for (g in lapply(small_graphs(), simplify)) {
    a <- dense(g)
    apart <- 1 - diag(vcount(g))
    expect_equal(cocitation(g), crossprod(a) * apart)
    expect_equal(bibcoupling(g, 2:1), (tcrossprod(a) * apart)[2:1, ])
    shared <- tcrossprod(a)
    both <- outer(rowSums(a), rowSums(a), `+`)
    ratio <- function(x) replace(x, is.nan(x), 0) * apart + 1 - apart
    expect_equal(similarity(g, mode = "out"), ratio(shared / (both - shared)))
    expect_equal(similarity(g, mode = "out", method = "dice"), ratio(2 * shared / both))
    rarity <- ifelse(colSums(a) > 1, 1 / log(colSums(a)), 0)
    found <- similarity(g, mode = "out", method = "invlogweighted")
    expect_equal(found, (a %*% (rarity * t(a))) * apart)
  }
})
