#' Vertex shapes
#'
#' A shape is two functions: one finds where edges meet its border, and one draws it. These are
#' built in:
#'
#' | Shape | Notes |
#' | --- | --- |
#' | `circle`, `sphere`, `square` | `vertex.size` across |
#' | `rectangle` | `vertex.size` wide and `vertex.size2` high |
#' | `csquare`, `crectangle` | Edges end at the middle of a side |
#' | `vrectangle` | Edges end at the middle of the top or the bottom |
#' | `pie` | A pie chart |
#' | `raster` | `vertex.raster` is an image, or a list of them |
#' | `none` | The label alone |
#'
#' `vertex.pie` is a list with the slices of each pie, and `vertex.pie.color` a list of their
#' colours. `vertex.pie.border`, `.lty`, `.density` and `.angle` are as in [polygon()].
#'
#' @param shape The name of a shape.
#' @param clip A function like `shape_noclip()`.
#' @param plot A function like `shape_noplot()`, which draws with base graphics.
#' @param parameters A named list of the shape's own settings with their defaults, such as
#'   `list(vertex.rays = 5)`.
#' @param coords A matrix. For clipping, the start and the end of each edge, in four columns. For
#'   drawing, the centres of the vertices.
#' @param el The ids of those starts and ends, in two columns.
#' @param params A function that gives a setting, as in `params("vertex", "size")`.
#' @param end Which ends to clip, and return the columns of.
#' @param v The ids of the vertices to draw.
#' @return `shapes()` returns the names of all shapes or, given one, a list of its `clip` and `plot`
#'   functions. `add_shape()` returns `TRUE`, invisibly.
#' @examples
#' triangle <- function(coords, v = NULL, params) {
#'   size <- params("vertex", "size")[v] / 150
#'   symbols(coords, stars = cbind(size, size, size), bg = params("vertex", "color")[v],
#'           add = TRUE, inches = FALSE)
#' }
#' add_shape("triangle", clip = shapes("circle")$clip, plot = triangle)
#' plot(make_ring(4), vertex.shape = c("triangle", "square", "pie", "sphere"),
#'      vertex.pie = list(1:3), vertex.size = 30)
#' @export
shapes <- function(shape = NULL) {
  if (is.null(shape)) {
    return(sort(names(shape_registry$shapes)))
  }
  if (check_string(shape) %in% c(shapes(), names(shape_synonyms))) {
    shape_registry$shapes[[as_shapes(shape, "shape")]][c("clip", "plot")]
  }
}

#' @rdname shapes
#' @export
add_shape <- function(shape, clip = shape_noclip, plot = shape_noplot, parameters = list()) {
  shape <- check_string(shape)
  if (!is.function(clip) || !is.function(plot)) {
    stop_argument("`clip` and `plot` must be functions.")
  }
  shape_registry$parameters[names(check_all_named(parameters, "`parameters`"))] <- parameters
  shape_registry$shapes[[shape]] <- list(clip = clip, plot = plot)
  invisible(TRUE)
}

#' @rdname shapes
#' @export
shape_noclip <- function(coords, el, params, end = c("both", "from", "to")) {
  coords <- check_matrix(coords)
  if (ncol(coords) != 4L) stop_argument("`coords` must have four columns, not %d.", ncol(coords))
  coords[, switch(match_choice(end), both = 1:4, from = 1:2, to = 3:4), drop = FALSE]
}

#' @rdname shapes
#' @export
shape_noplot <- function(coords, v = NULL, params) invisible(NULL)

# Names that Pajek, Graphviz and yEd files have for our shapes.
shape_synonyms <- c(
  ellipse = "circle", oval = "circle", box = "square", roundrectangle = "rectangle"
)

as_shapes <- function(value, name) {
  value <- as_texts(value, name)
  value[is.na(value)] <- "circle"
  unknown <- which(!value %in% shapes())
  wrong <- setdiff(value[unknown], names(shape_synonyms))
  if (length(wrong)) {
    stop_argument(
      "`%s` has no shape %s.", name, show_values(wrong),
      hint = sprintf("The shapes are %s.", show_values(shapes(), Inf))
    )
  }
  replace(value, unknown, shape_synonyms[value[unknown]])
}

draw_vertices <- function(picture, backend) {
  ids <- picture$vertex_order
  for (own in split(ids, picture$vertices$shape[ids])) {
    shape <- shape_registry$shapes[[picture$vertices$shape[[own[[1L]]]]]]
    centers <- rows(picture$centers, own)
    if (is.null(shape$draw)) {
      backend$base(
        function() shape$plot(to_user(centers, picture$canvas), v = own, params = picture$params)
      )
    } else {
      shape$draw(backend, centers, own, picture$params)
    }
  }
}
