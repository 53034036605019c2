test_that("cliques are the subsets in which all are joined", {
  for (g in assorted_graphs()) {
    is_joined <- joined(g) | diag(vcount(g)) == 1
    subsets <- all_subsets(vcount(g))[-1]
    all <- Filter(function(set) all(is_joined[set, set]), subsets)
    maximal <- Filter(function(set) all(rowSums(!is_joined[-set, set, drop = FALSE]) > 0), all)
    size <- max(0, lengths(all))
    expect_equal(set_text(cliques(g)), set_text(all))
    expect_equal(set_text(cliques(g, 2, 2)), set_text(all[lengths(all) == 2]))
    expect_equal(set_text(max_cliques(g)), set_text(maximal))
    expect_equal(set_text(largest_cliques(g)), set_text(all[lengths(all) == size]))
    expect_equal(c(clique_num(g), count_max_cliques(g)), c(size, length(maximal)))
    expect_equal(clique_size_counts(g), tabulate(lengths(all), size))
    expect_equal(clique_size_counts(g, maximal = TRUE), tabulate(lengths(maximal), size))
    some <- subsets[seq_along(subsets) %% 7 == 0]
    expect_equal(vapply(some, is_clique, NA, graph = g), some %in% all)
  }
})

test_that("cliques are counted where they could not be listed", {
  expect_equal(clique_size_counts(make_full_graph(60)), choose(60, 1:60))
  # Moon and Moser's graph has the most maximal cliques.
  expect_identical(count_max_cliques(complementer(make_full_graph(3) * 9)), 19683)
})

test_that("subsets of the vertices divide the maximal cliques", {
  g <- karate()
  halves <- c(max_cliques(g, subset = 1:17), max_cliques(g, subset = 18:34))
  expect_equal(set_text(halves), set_text(max_cliques(g)))
  expect_equal(count_max_cliques(g, subset = integer()), 0)
})

test_that("cliques go to a file or a callback, and stop at a limit", {
  path <- withr::local_tempfile()
  expect_null(max_cliques(two_triangles(), min = 3, file = path))
  expect_setequal(readLines(path), c("0 1 2", "3 4 5"))
  seen <- list()
  keep <- function(clique) length(seen[[length(seen) + 1]] <<- clique) > 10
  expect_null(cliques(make_full_graph(9), callback = keep))
  expect_equal(set_text(seen), set_text(all_subsets(9)[-1]))
  expect_null(cliques(make_full_graph(100), callback = function(clique) TRUE))
  expect_warning(expect_length(cliques(make_full_graph(100), max_results = 5), 5), "Stopped at 5")
})

test_that("a directed clique has edges both ways", {
  g <- make_graph(c("a", "b", "b", "a", "b", "c", "c", "a"))
  expect_true(is_clique(g, c("a", "b", "c")))
  expect_false(is_clique(g, c("a", "b", "c"), directed = TRUE))
  expect_true(is_clique(g, c("a", "b", "a"), directed = TRUE))
})

test_that("weights need not be whole", {
  g <- set_vertex_attr(two_triangles(), "weight", value = c(0.1, 0.1, 0.3, 0.3, 0.2, 0.1))
  expect_equal(weighted_clique_num(g), 0.6)
  expect_equal(set_text(largest_weighted_cliques(g)), c("3 4", "4 5 6"))
  expect_equal(set_text(weighted_cliques(g, NULL, 0.5, 0.5)), c("1 2 3", "4 5"))
  expect_equal(set_text(weighted_cliques(g, NULL, 0.5, 0.5, maximal = TRUE)), "1 2 3")
  expect_equal(weighted_clique_num(g, NA), 3)
  expect_refused(weighted_cliques(g, 0:5), "unlike that of vertex 1")
})
