#' Explore a graph in a browser
#'
#' Makes one self-contained web page: drag to pan, scroll or pinch to zoom, point at a vertex or an
#' edge to see its attributes, and search by name. More labels appear as you zoom in. The page loads
#' nothing from the network, so it can be sent as it is.
#'
#' The page holds every attribute of the vertices and edges unless `attributes` says otherwise.
#'
#' Printing the result opens it in the viewer or the browser. In a knitted HTML document it appears
#' in place, and in any other the static plot does.
#'
#' Images and shapes from [add_shape()] are shown as squares and circles. Labels are placed as you
#' zoom, so the settings that place them, and those of axes and limits, do not apply.
#'
#' @inheritParams write_svg
#' @param file A path or a connection to save the page to.
#' @param attributes The names of the attributes to show, or `TRUE` for all and `FALSE` for none.
#' @param height The height in a knitted document, in pixels.
#' @param slider A [temporal graph][temporal-networks] gets a time slider, unless `attributes`
#'   leaves out `time`. It plays the graph step by step, alone or cumulatively. Give a duration to
#'   set the length of a step, or `FALSE` for no slider.
#' @return A page, invisibly if it was saved. `as.character()` gives its HTML.
#' @section Cost:
#' That of the layout, and a page that grows with the graph. Some 50,000 edges move smoothly.
#' @examples
#' g <- make_graph("Zachary")
#' V(g)$friends <- degree(g)
#' page <- plot_interactive(g, vertex.color = ~friends)
#' if (interactive()) page
#' @export
plot_interactive <- function(graph, ..., file = NULL, attributes = TRUE, height = 560,
                             background = "white", slider = NULL) {
  if (!is.null(file)) check_file(file, "file")
  height <- check_count(height, 100)
  shown <- shown_attributes(graph_parts(graph), attributes)
  time <- slider_data(graph_parts(graph), slider, shown)
  background <- as_colors(background, "background")[1L]
  given <- list(...)
  page <- with_offscreen_picture(graph, given, page_size, background, function(picture) {
    given$layout <- to_user(picture$centers, picture$canvas)
    html <- page_html(picture, page_data(picture, shown, time))
    list(html = html, height = height, graph = picture$source$graph, settings = given)
  })
  class(page) <- "edgewise_page"
  if (is.null(file)) {
    return(page)
  }
  write_text(page$html, file)
  invisible(page)
}

# Sizes are chosen for a picture of so many pixels, and the page scales them to its window.
page_size <- c(800, 680)

shown_attributes <- function(g, attributes) {
  all <- as.character(base::union(names(g$vertex_attrs), names(g$edge_attrs)))
  if (!is.character(attributes)) {
    return(all[check_flag(attributes)])
  }
  unknown <- setdiff(attributes, all)
  if (length(unknown)) stop_argument("The graph has no attribute %s.", show_values(unknown))
  attributes
}

page_html <- function(picture, data) {
  asset <- function(name) {
    readLines(system.file("page", name, package = "edgewise"), encoding = "UTF-8")
  }
  titles <- lapply(
    picture$titles, function(title) rs_escape_markup(paste(title_text(title), collapse = " "))
  )
  parts <- list(
    title = titles$main %||% "Network",
    style = asset("page.css"),
    heading = c(sprintf("<h1>%s</h1>", titles$main), sprintf("<p>%s</p>", titles$sub)),
    legend = legend_svg(picture),
    data = data,
    script = unlist(lapply(c("scene.js", "stage.js", "controls.js", "time.js"), asset))
  )
  # Only the template's own lines are looked at, so no text of the user's can pass for a slot.
  fill <- function(line) if (startsWith(line, "@")) parts[[substring(line, 2L)]] else line
  unlist(lapply(asset("page.html"), fill))
}

legend_svg <- function(picture) {
  backend <- svg_backend(picture$canvas, page_size)
  extent <- draw_legends(picture, backend)
  if (!is.null(extent)) {
    corners <- to_pixels(extent, picture$canvas, page_size)
    svg_element(backend$lines(), c(corners[1L, ] - 6, diff(corners) + 12))
  }
}

#' @export
as.character.edgewise_page <- function(x, ...) paste(x$html, collapse = "\n")

#' @export
print.edgewise_page <- function(x, ...) {
  file <- tempfile("edgewise", fileext = ".html")
  write_text(x$html, file)
  viewer <- getOption("viewer") %||% if (interactive()) utils::browseURL
  if (is.null(viewer)) {
    inform_user(
      "An interactive page, which only an interactive session can open.",
      hint = "Save it with `file =`."
    )
  } else {
    viewer(file)
  }
  invisible(x)
}

#' @exportS3Method knitr::knit_print
knit_print.edgewise_page <- function(x, ...) {
  static <- c("docx", "odt", "pptx", "rtf", "gfm", "epub", "epub3")
  if (knitr::is_latex_output() || knitr::pandoc_to(static)) {
    return(invisible(do.call(plot.edgewise_graph, c(list(x$graph), x$settings), quote = TRUE)))
  }
  frame <- sprintf(
    "<iframe title=\"Network\" sandbox=\"allow-scripts\" style=\"%s\" srcdoc=\"%s\"></iframe>",
    sprintf("width: 100%%; height: %.0fpx; border: 1px solid #ddd", x$height),
    rs_escape_markup(as.character(x))
  )
  if (!is.null(knitr::pandoc_to())) frame <- paste("```{=html}", frame, "```", sep = "\n")
  knitr::asis_output(paste0("\n", frame, "\n"))
}
