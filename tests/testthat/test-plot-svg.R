skip_if_not_installed("xml2")

test_that("the file has an element for each vertex and edge, in place", {
  svg <- svg_of(
    make_graph(c(1, 2, 2, 3)), layout = rbind(c(0, 0), c(2, 0), c(2, 2)), width = 500,
    vertex.size = c(10, 20, 20), vertex.color = "#FF000080", edge.lty = 1:2, edge.width = 4
  )
  circles <- svg_numbers(svg, "//circle", "cx", "cy", "r")
  side <- circles[2, 1] - circles[1, 1]
  expect_equal(circles[3, 1:2], circles[1, 1:2] + c(side, -side), tolerance = 1e-4)
  expect_equal(circles[, 3], side * c(10, 20, 20) / 400, tolerance = 1e-3)
  expect_equal(svg_numbers(svg, "//g[circle]", "fill-opacity"), cbind(0.502))
  dashes <- xml2::xml_attr(xml2::xml_find_all(svg, "//g[path]"), "stroke-dasharray")
  expect_equal(dashes, c(NA, "12.00 12.00"))
  expect_length(xml2::xml_find_all(svg, "//polygon"), 2)
})

test_that("names stay text", {
  ring <- set_vertex_attr(make_ring(4), "name", value = awkward_names)
  svg <- svg_of(ring, main = "<a> & b", vertex.label.family = "x\" onload=\"y")
  expect_setequal(svg_texts_of(svg), c(awkward_names, "<a> & b"))
  expect_length(xml2::xml_find_all(svg, "//*[@onload] | //b | //script"), 0)
  latin <- iconv("Zo\u00eb", "UTF-8", "latin1")
  expect_setequal(
    svg_texts_of(svg_of(make_ring(2), vertex.label = c(latin, "\u65e5\u0001"))),
    c(latin, "\u65e5\ufffd")
  )
})

test_that("a failure leaves the old file, and the user's device stays current", {
  withr::local_pdf(NULL)
  withr::local_pdf(NULL)
  device <- dev.cur()
  file <- withr::local_tempfile(lines = "old")
  expect_refused(write_svg(make_ring(3), file, vertex.shape = "blob"), "no shape")
  expect_equal(readLines(file), "old")
  expect_refused(write_svg(make_ring(3), file.path(file, "x.svg")), "Cannot write", "file")
  expect_equal(dev.cur(), device)
})
