places <- cbind(c(-1, -1, -0.4, 0.4, 1, 1), c(-0.6, 0.6, 0, 0, -0.6, 0.6))

drawn <- function(x, ...) {
  pixels_of(plot(x, ..., layout = places, rescale = FALSE, vertex.label = NA))
}

test_that("vertices and the ground between them take their community's colour", {
  g <- two_triangles()
  found <- make_clusters(g, rep(1:2, each = 3))
  at <- drawn(found, g)
  expect_equal(c(at(-1, 0.6), at(1, 0.6)), group_colors[1:2])
  expect_true(at(-0.8, 0) != "#FFFFFF" && at(-0.8, 0) != at(0.8, 0))
  at <- drawn(found, g, col = "red", mark.groups = NULL)
  expect_equal(c(at(-1, 0.6), at(-0.8, 0)), c("#FF0000", "#FFFFFF"))
  expect_equal(pictured(g, mark.groups = found)$marks$groups, list(`1` = 1:3, `2` = 4:6))
  expect_refused(plot(found), "Give the graph")
})

test_that("in a cover, a shared vertex is white and one in no group is grey", {
  g <- two_triangles()
  at <- drawn(make_cover(g, list(1:3, 3:5)), g)
  expect_equal(c(at(-0.4, 0), at(0.4, 0), at(1, 0.6)), c("#FFFFFF", group_colors[2], missing_color))
})

test_that("a dendrogram has room for its leaves and its height", {
  withr::local_pdf(NULL)
  found <- cluster_fast_greedy(karate())
  for (mode in c("hclust", "dendrogram")) {
    plot_dendrogram(found, mode)
    expect_true(all(graphics::par("usr")[c(2, 4)] >= c(34, 33)))
  }
  skip_if_not_installed("ape")
  plot_dendrogram(found)
  expect_equal(get("last_plot.phylo", ape::.PlotPhyloEnv)$Ntip, 34)
})
