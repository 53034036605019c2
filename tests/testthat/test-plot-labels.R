# The labels that a picture draws, with their centres and half sizes.
drawn_labels <- function(graph, ...) {
  pictured(graph, ..., use = function(picture) {
    found <- NULL
    backend <- list(measure = measure_on_device, circles = function(...) NULL)
    backend$text <- function(centers, labels, ...) {
      halves <- measure_on_device(labels) * picture$canvas$inch / 2
      found <<- c(labels, list(centers = centers, halves = halves, vertices = picture$centers))
    }
    draw_vertex_labels(picture, route_edges(picture), backend)
    found
  })
}

test_that("all the names of a small graph show, readable and apart", {
  karate <- set_vertex_attr(make_graph("Zachary"), "name", value = state.name[1:34])
  labels <- drawn_labels(karate)
  expect_setequal(labels$text, state.name[1:34])
  expect_gte(12 * min(labels$cex), 6.5)
  overlap <- function(axis) {
    halves <- labels$halves[, axis]
    dist(labels$centers[, axis]) < as.dist(outer(halves, halves, "+"))
  }
  expect_false(any(overlap(1) & overlap(2)))
})

test_that("short labels go inside, in a colour that shows", {
  labels <- drawn_labels(make_ring(2), vertex.color = c("navy", "yellow"))
  expect_equal(labels$centers, labels$vertices)
  expect_equal(labels$color, c("#FFFFFFFF", ink_color))
})

test_that("a given distance and direction place the labels", {
  labels <- drawn_labels(make_ring(3), vertex.label.dist = 2, vertex.label.degree = pi / 2)
  expect_equal(labels$centers - labels$vertices, cbind(0, rep(-0.145, 3)), tolerance = 0.01)
})

test_that("a large graph names only its leaders, unless labels are given", {
  star <- set_vertex_attr(make_star(400, center = 7), "name", value = paste0("v", 1:400))
  labels <- drawn_labels(star)$text
  expect_true("v7" %in% labels && length(labels) <= 16)
  expect_length(drawn_labels(star, vertex.label = ~name)$text, 400)
  expect_null(drawn_labels(make_star(400)))
})
