pair <- cbind(c(-1, 1), 0)

test_that("vertices, edges and marks land where they should", {
  color_at <- pixels_of(plot(
    make_graph(1:2), layout = pair, vertex.color = c("red", "blue"), vertex.size = 40,
    vertex.shape = c("circle", "square"), vertex.label = NA, edge.color = "green", edge.width = 8,
    mark.groups = 1, mark.col = "yellow", mark.expand = 30
  ))
  expect_equal(color_at(-1, 0), "#FF0000")
  expect_equal(color_at(1.17, 0.17), "#0000FF")
  expect_equal(color_at(0, 0), "#00FF00")
  expect_equal(color_at(-1.17, 0.17), "#FFFF00")
  expect_equal(color_at(0, 0.5), "#FFFFFF")
})

test_that("many edges and vertices are painted at the same places", {
  layout <- rbind(c(-1, 1), c(1, 1), cbind(rep(-1, 5000), -1))
  color_at <- pixels_of({
    par(mfrow = c(1, 2))
    plot.new()
    plot(
      make_graph(rep(1:2, 5000), n = 5002), layout = layout, vertex.color = "red", vertex.size = 20,
      edge.color = "blue", edge.width = 6, edge.curved = 0
    )
  })
  expect_equal(
    c(color_at(0, 1), color_at(-1, -1), color_at(0, -1)), c("#0000FF", "#FF0000", "#FFFFFF")
  )
})

test_that("what is added afterwards lines up, also outside R's usual margins", {
  color_at <- pixels_of({
    plot(make_empty_graph(2), layout = cbind(1:2, 1:2), vertex.color = "red", vertex.label = NA)
    rect(-1.02, -1.02, -0.98, -0.98, col = "blue", border = NA)
  })
  expect_equal(c(color_at(-1, -1), color_at(-1, -0.95)), c("#0000FF", "#FF0000"))
})

test_that("a user's shape gets its vertices and its settings", {
  withr::local_pdf(NULL)
  withr::defer(shape_registry$shapes$probe <- NULL)
  seen <- NULL
  probe <- function(coords, v, params) {
    seen <<- list(coords, v, params("vertex", "rays"), params("vertex", "size")[v])
  }
  add_shape("probe", plot = probe, parameters = list(vertex.rays = 5))
  plot(make_graph(1:2), layout = pair, vertex.shape = c("none", "probe"), vertex.size = 3:4)
  expect_equal(seen, list(cbind(1, 0), 2, 5, 4))
  plot(make_graph(1:2), layout = pair, vertex.shape = "probe", vertex.rays = 7)
  expect_equal(seen[[3]], 7)
})

test_that("every kind of graph draws with every kind of setting, on every kind of device", {
  withr::local_seed(1)
  looks <- list(
    list(), list(vertex.shape = shapes(), vertex.pie = list(1:3, 0), vertex.raster = diag(2)),
    list(vertex.shape = "pie", vertex.pie = list(1:2), vertex.pie.density = list(c(9, 0))),
    list(edge.tapered = c(TRUE, FALSE), edge.lty = 0:6, edge.label = "e", edge.arrow.mode = "<>"),
    list(vertex.color = ~1, vertex.size = ~NA, edge.width = ~"a", edge.color = ~TRUE),
    list(vertex.label = expression(alpha), vertex.label.dist = 1, main = quote(x^2), axes = TRUE),
    list(layout = function(g) matrix(0, vcount(g), 2), asp = 0, xlim = c(1, -1), frame = TRUE),
    list(vertex.size = 0, vertex.label = "long label", mark.groups = list(NULL), margin = -0.2)
  )
  file <- withr::local_tempfile()
  for (graph in assorted_graphs()[1:5]) {
    for (look in looks) {
      draw <- function(how, ...) do.call(how, c(list(graph), ..., look), quote = TRUE)
      expect_silent(withr::with_pdf(NULL, draw(plot)))
      expect_silent(withr::with_postscript(file, draw(plot)))
      expect_silent(draw(write_svg, file))
      expect_silent(draw(plot_interactive))
    }
  }
})
