#' Save a picture as SVG
#'
#' Writes what [plot()][plot.edgewise_graph] would draw as a standalone SVG file, in which each edge
#' and vertex is an element and labels are text, ready for a web page or a drawing program.
#'
#' Expressions are written as their code. Images, axes and shapes from [add_shape()] are drawn by R
#' and embedded.
#'
#' @param graph A graph.
#' @param file A path or a connection. A name that ends in `.svgz` is compressed.
#' @param ... The settings of [plot()][plot.edgewise_graph], by name.
#' @param width,height The size in pixels, of which 72 make an inch.
#' @param background The colour of the paper; `NA` for none.
#' @return `NULL`, invisibly.
#' @section Cost:
#' That of the layout, and an element for each vertex and edge.
#' @examples
#' g <- make_graph("Zachary")
#' path <- tempfile(fileext = ".svg")
#' write_svg(g, path, vertex.size = ~degree(g), main = "Karate club")
#' readLines(path, 2)
#' unlink(path)
#' @export
write_svg <- function(graph, file, ..., width = 720, height = width, background = "white") {
  file <- check_file(file, "file")
  size <- c(check_number(width, 150, 1e5), check_number(height, 150, 1e5))
  background <- as_colors(background, "background")[1L]
  elements <- with_offscreen_picture(graph, list(...), size, background, function(picture) {
    backend <- svg_backend(picture$canvas, size)
    draw_picture(picture, backend)
    draw_titles(picture, backend)
    backend$lines()
  })
  paper <- sprintf("<rect width=\"100%%\" height=\"100%%\"%s/>", svg_paint("fill", background))
  declaration <- "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
  write_text(c(declaration, svg_element(c(paper, elements), c(0, 0, size))), file)
}

with_offscreen_picture <- function(graph, given, size, background, use) {
  # An argument that draws as it is evaluated must not do so here.
  force(given)
  force(graph)
  with_offscreen_device(size, {
    graphics::par(bg = if (is.na(background)) "white" else background)
    with_picture(graph, given, measure_for_svg, use)
  })
}

# `view` is the left, the top, the width and the height.
svg_element <- function(elements, view) {
  opening <- paste(
    "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"",
    "width=\"%3$g\" height=\"%4$g\" viewBox=\"%1$g %2$g %3$g %4$g\" stroke-linejoin=\"round\">"
  )
  c(do.call(sprintf, c(opening, as.list(view))), elements, "</svg>")
}

# Where title() would put them.
draw_titles <- function(picture, backend) {
  region <- picture$canvas$region
  line <- 1.2 * picture$canvas$em
  places <- list(
    main = c(mean(region[, 1L]), mean(c(region[2L, 2L], picture$canvas$figure[2L, 2L]))),
    sub = c(mean(region[, 1L]), region[1L, 2L] - 4.5 * line),
    xlab = c(mean(region[, 1L]), region[1L, 2L] - 3.5 * line),
    ylab = c(region[1L, 1L] - 3.5 * line, mean(region[, 2L]))
  )
  for (name in names(picture$titles)) {
    look <- function(aspect) {
      key <- paste0(aspect, ".", sub("^[xy]", "", name))
      (picture$source$given[[key]] %||% graphics::par(key))[[1L]]
    }
    text <- paste(title_text(picture$titles[[name]]), collapse = "\n")
    color <- as_colors(look("col"), "col", grDevices::palette())
    backend$text(
      rbind(places[[name]]),
      plain_labels(text, look("cex"), color, look("font"), 90 * (name == "ylab"))
    )
  }
}

title_text <- function(title) as.character(if (is.language(title)) as.expression(title) else title)
