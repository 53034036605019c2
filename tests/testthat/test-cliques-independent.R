test_that("independent sets are the subsets in which none are joined", {
  for (g in assorted_graphs()) {
    is_joined <- joined(g)
    subsets <- all_subsets(vcount(g))[-1]
    all <- Filter(function(set) !any(is_joined[set, set]), subsets)
    maximal <- Filter(function(set) all(rowSums(is_joined[-set, set, drop = FALSE]) > 0), all)
    size <- max(0, lengths(all))
    expect_equal(set_text(ivs(g, min = 2)), set_text(all[lengths(all) >= 2]))
    expect_equal(set_text(max_ivs(g)), set_text(maximal))
    expect_equal(set_text(largest_ivs(g)), set_text(all[lengths(all) == size]))
    expect_equal(independence_number(g), size)
    some <- subsets[seq_along(subsets) %% 7 == 0]
    expect_equal(vapply(some, is_ivs, NA, graph = g), some %in% all)
  }
})

test_that("in a large tree, the largest set and the largest matching make up the vertices", {
  tree <- withr::with_seed(1, sample_tree(5000))
  expect_equal(ivs_size(tree) + max_matching(tree)$matching_size, 5000)
})
