# What `use` makes of the picture that these settings give.
pictured <- function(graph, ..., use = identity) {
  withr::local_seed(1)
  with_offscreen_picture(graph, list(...), c(504, 504), "white", use)
}

svg_of <- function(graph, ...) {
  file <- withr::local_tempfile(fileext = ".svg")
  withr::with_seed(1, write_svg(graph, file, ...))
  xml2::xml_ns_strip(xml2::read_xml(file))
}

svg_numbers <- function(svg, path, ...) {
  nodes <- xml2::xml_find_all(svg, path)
  unname(do.call(cbind, lapply(c(...), function(name) as.double(xml2::xml_attr(nodes, name)))))
}

svg_texts_of <- function(svg) xml2::xml_text(xml2::xml_find_all(svg, "//text"))

# Draws to a PNG file, and returns a function that gives the colour at a point of the plot.
pixels_of <- function(code) {
  skip_if_not_installed("png")
  skip_if_not(capabilities("png"))
  file <- withr::local_tempfile(fileext = ".png")
  corners <- withr::with_png(file, width = 400, height = 400, {
    code
    user_corners("ndc")
  })
  image <- png::readPNG(file)
  function(x, y) {
    row <- ceiling(400 * (corners[2, 2] - y) / diff(corners[, 2]))
    column <- ceiling(400 * (x - corners[1, 1]) / diff(corners[, 1]))
    grDevices::rgb(t(image[row, column, 1:3]))
  }
}

awkward_names <- c("</script><b id=\"x\">", "]]> & <!-- 100%s {a}", "Zo\u00eb \\1 '\"", "@data")
