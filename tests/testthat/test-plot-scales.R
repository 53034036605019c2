test_that("groups get colours in order, with a key for each and for NA", {
  ring <- set_vertex_attr(make_ring(4), "kind", value = c("b", "a", NA, "b"))
  picture <- pictured(ring, vertex.color = ~kind)
  expect_equal(picture$vertices$color, paste0(c("#0072B2", "#E69F00", "#D4D4D4", "#0072B2"), "FF"))
  skip_if_not_installed("xml2")
  texts <- function(...) svg_texts_of(svg_of(ring, vertex.color = ~kind, vertex.label = NA, ...))
  expect_equal(texts(), c("kind", "a", "b", "NA"))
  expect_equal(texts(legend = FALSE), character())
})

test_that("the smallest of many groups share grey", {
  scale <- color_scale(factor(c(1:13, 3:13)), NULL)
  expect_equal(scale$legend$labels, c(3:13, "2 more"))
  expect_equal(which(scale$values == other_color), 1:2)
})

test_that("numbers and dates get a gradient that grows lighter", {
  for (values in list(c(1, 5, 20), as.Date("2020-01-01") + c(1, 500, 2000))) {
    colors <- pictured(make_ring(3), vertex.color = ~values)$vertices$color
    lightness <- convertColor(t(col2rgb(colors)) / 255, "sRGB", "Lab")[, 1]
    expect_true(all(diff(lightness) > 10))
  }
  legend <- color_scale(values, NULL)$legend
  expect_equal(values[[1]] + legend$ticks * 1999, as.Date(legend$tick_labels))
})

test_that("areas and widths grow evenly, and the legend shows the sizes that are drawn", {
  values <- c(0, 10, 20, 30)
  picture <- pictured(make_ring(4), vertex.size = ~values, edge.width = ~values)
  expect_equal(diff(picture$vertices$size^2, differences = 2), c(0, 0))
  expect_equal(diff(picture$edges$width, differences = 2), c(0, 0))
  legend <- picture$source$legends$vertex.size
  expect_equal(legend$keys[match(values, legend$labels)], picture$vertices$size)
})

test_that("a named palette is matched by name, and colours are drawn as themselves", {
  g <- set_edge_attr(make_ring(3), "sign", value = c("pos", "neg", "pos"))
  drawn <- function(...) unname(grDevices::col2rgb(pictured(g, ...)$edges$color))
  expected <- unname(grDevices::col2rgb(c("blue", "red", "blue")))
  expect_equal(drawn(edge.color = ~sign, palette = c(pos = "blue", neg = "red")), expected)
  expect_equal(drawn(edge.color = ~ ifelse(sign == "pos", "blue", "red")), expected)
  expect_equal(drawn(edge.color = ~ I(ifelse(sign == "pos", "blue", "red"))), expected)
})
