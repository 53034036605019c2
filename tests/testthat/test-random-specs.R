test_that("a recipe draws what its function draws", {
  same <- function(spec, graph) {
    expect_true(identical_graphs(withr::with_seed(1, sample_(spec)), withr::with_seed(1, graph)))
  }
  same(pa(20, m = 2), sample_pa(20, m = 2))
  same(bipartite(3, 4, m = 5, type = "gnm"), sample_bipartite_gnm(3, 4, 5))
  same(degseq(c(2, 2, 2), deterministic = TRUE), realize_degseq(c(2, 2, 2)))
  same(growing(9, citation = TRUE), growing.random.game(9, 1, TRUE, TRUE))
  same(degseq(rep(2, 9)), degree.sequence.game(rep(2, 9), method = "simple"))
})
