# The pictures that plot_slices() draws.
panels_of <- function(...) {
  pictures <- list()
  record <- function(picture) pictures[[length(pictures) + 1]] <<- picture
  tracer <- bquote(.(record)(picture))
  suppressMessages(trace("draw_picture", tracer, print = FALSE, where = environment(plot_slices)))
  withr::defer(suppressMessages(untrace("draw_picture", where = environment(plot_slices))))
  withr::local_pdf(NULL)
  before <- par(c("mfrow", "mar", "omi", "cex", "xpd"))
  plot_slices(...)
  expect_equal(par(names(before)), before)
  pictures
}

test_that("all panels share the layout, the frame and the scales of the whole graph", {
  g <- timed(c(1, 2, 3, 3), c(2, 3, 4, 3), c(1, 1, 2, 4), kind = c("x", "y", "y", "z"), size = 1:4)
  panels <- panels_of(g, 1, edge.color = ~kind, edge.width = ~size, edge.lty = 1:4, main = "All")
  expect_equal(sapply(panels, function(panel) length(panel$g$from)), c(2, 1, 0, 1))
  for (panel in panels) {
    expect_equal(panel$centers, panels[[1]]$centers)
    expect_equal(panel$canvas$region, panels[[1]]$canvas$region)
  }
  edges <- function(name) unlist(lapply(panels, function(panel) panel$edges[[name]]))
  expect_equal(substr(edges("color"), 1, 7), group_colors[c(1, 2, 2, 3)])
  expect_equal(diff(edges("width"), differences = 2), c(0, 0))
  expect_equal(edges("lty"), line_types[2:5])
})

test_that("idle vertices are pale, and absent ones are left out", {
  g <- stamped(c(1, 2, 3))
  V(g)$time <- c(1, 1, 2, 3)
  second <- panels_of(g, 1, vertex.color = "red")[[2]]$vertices
  expect_equal(second$color[1:3], c("#FF000040", "#FF0000FF", "#FF0000FF"))
  expect_equal(list(second$shape[3:4], second$label[3:4]), list(c("circle", "none"), c("3", NA)))
})

test_that("without a width, the windows are round and hold every edge", {
  labels_of <- function(time) {
    line <- timeline(graph_parts(stamped(time)))
    window_labels(line, round_windows(line, 3))
  }
  expect_equal(labels_of(c(1991, 2020)), c("1990 to 1999", "2000 to 2009", "2010 to 2020"))
  morning <- paris("2020-01-01 09:10")
  expect_equal(labels_of(morning + c(0, 60 * 3600)), paste0("2020-01-0", 1:3))
  expect_equal(labels_of(morning + c(0, 9600))[[1]], "2020-01-01 09:00 to 10:00")
  for (time in list(7, c(0.1, 0.5), letters, as.Date("2020-01-01") + c(0, 1, 400))) {
    edges <- sapply(panels_of(stamped(time)), function(panel) length(panel$g$from))
    expect_equal(sum(edges), length(time))
  }
  expect_refused(plot_slices(stamped(c(1, 500)), 1), "500 slices")
})

test_that("colours and sizes may differ by panel, on one scale", {
  g <- timed(c(1, 1, 1, 2), c(2, 3, 4, 3), c(1, 1, 1, 2), directed = FALSE)
  sizes <- lapply(panels_of(g, 1, vertex.size = ~degree(.)), function(it) it$vertices$size)
  expect_equal(rank(unlist(sizes)), rank(c(3, 1, 1, 1, 0, 1, 1, 0)))
  expect_equal(panels_of(g, 1, vertex.size = cbind(1:4, 9))[[1]]$vertices$size, 1:4)
  colors <- function(value) {
    sapply(panels_of(g, 1, vertex.color = value), function(panel) panel$vertices$color[[2]])
  }
  expect_equal(colors(cbind(rep("red", 4), "blue")), c("#FF0000FF", "#0000FFFF"))
  expect_equal(substr(colors(list(rep("y", 4), "x")), 1, 7), group_colors[2:1])
  expect_refused(plot_slices(g, 1, vertex.size = matrix(1, 4, 3)), "values for 3 panels")
})

test_that("parallel edges that look alike become one wider edge", {
  g <- timed(c(1, 1, 1, 2, 1), c(2, 2, 2, 3, 2), c(1, 1, 1, 1, 2), kind = c(1, 1, 2, 1, 1))
  widths <- lapply(panels_of(g, 1), function(panel) panel$edges$width)
  expect_equal(rank(unlist(widths)), c(3, 1.5, 1.5))
  expect_length(panels_of(g, 1, edge.color = ~kind)[[1]]$g$from, 3)
  expect_length(panels_of(g, 1, merge = FALSE)[[1]]$g$from, 4)
})
