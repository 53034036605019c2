#' Draw a graph
#'
#' Draws a graph with base graphics. Whatever is not set adapts to the graph and to the size of the
#' device: the layout, the size of vertices, the transparency of edges, arrowheads, and which labels
#' show and where. Weights shape the default layout, as strengths, and are drawn only if a setting
#' names them.
#'
#' A setting such as `vertex.color` is taken from that argument, else from the vertex attribute
#' `color`, else from the option of that name in [igraph_options()]. Settings of the whole plot are
#' graph attributes, and options that start with `plot.`. A setting is a vector, which is recycled,
#' a function of the graph, or a formula. Where an attribute is `NA` for only some vertices or
#' edges, those keep the default. So do those whose attribute cannot be drawn, with a warning.
#'
#' @section Formulas:
#' A one-sided formula is evaluated among the attributes, as in `vertex.color = ~Gender` or
#' `vertex.size = ~degree(g)`. For colours, `vertex.size` and `edge.width`, its values are mapped to
#' a scale, with a legend:
#'
#' * Text, factors, logical values and numbers with only two values get colours that colour-blind
#'   readers can tell apart. Of more than 11 groups, the smallest share grey.
#' * Other numbers, dates and ordered factors get the viridis gradient. `palette` replaces either.
#' * A `palette` with names, as in `c(pos = "blue", neg = "red")`, is matched to the values by name.
#' * Values that are all names or codes of colours are drawn as those, unless there is a `palette`.
#' * The area of a vertex and the width of an edge grow evenly from the least value to the greatest.
#'
#' Other settings take the values as they are, as in `vertex.label = ~City`.
#'
#' @section Vertices:
#' | `vertex.` | Meaning |
#' | --- | --- |
#' | `size`, `size2` | The width, and the height of a rectangle, where the plot is 200 across |
#' | `size.scaling` | Whether to map `size` onto `relative.size` |
#' | `relative.size` | The least and the greatest radius, as fractions of the plot's width |
#' | `color`, `frame.color` | Colours, or positions in `palette`; `NA` for none |
#' | `frame.width` | The width of the frame |
#' | `shape` | One of [shapes()], where the settings of pies and images are, too |
#' | `label` | Text or expressions; `NA` for none. By default the names, or else the ids. |
#' | `label.cex`, `label.font`, `label.family`, `label.color` | As in [text()] |
#' | `label.dist` | The distance from the centre, where 1 is the radius at size 15 |
#' | `label.degree` | The direction, in radians clockwise from the right |
#' | `label.angle`, `label.adj` | `srt` and `adj` of [text()] |
#'
#' Unless their place is set, labels go inside the vertices if all fit, and else beside them, clear
#' of each other. One that finds no place is left out. Above 150 vertices only a few large or well
#' connected ones are named, and above 100 no ids show. Labels given as `vertex.label` all show.
#'
#' @section Edges:
#' | `edge.` | Meaning |
#' | --- | --- |
#' | `color`, `width`, `lty` | As `col`, `lwd` and `lty` of [lines()] |
#' | `curved` | How far to bend to the left; `TRUE` is 0.5.  |
#' | `tapered` | Whether the edge narrows from its tail to its head, in place of an arrow |
#' | `arrow.mode` | 0 or `"-"` for none, 1 or `"<"` backward, 2 or `">"` forward, 3 or `"<>"` both |
#' | `arrow.size`, `arrow.width` | The size and the breadth of arrowheads.  |
#' | `loop.angle` | The direction of a loop, as `label.degree`. By default, where there is room. |
#' | `label`, `label.cex`, `label.font`, `label.family`, `label.color` | As for vertices.  |
#' | `label.x`, `label.y` | The place of the label; `NA` for the middle of the edge |
#'
#' By default, parallel and opposite edges fan out, arrowheads show on up to 5,000 edges, and a
#' `label` attribute on up to 300. On a device with pixels, 4,000 or more solid edges, or as many
#' circles, are painted as one image, which is much faster.
#'
#' @section The whole plot:
#' | Setting | Meaning |
#' | --- | --- |
#' | `layout` | A matrix, or a function such as [layout_with_fr()]. By default, [layout_nicely()]. |
#' | `rescale` | Whether to stretch each axis of the layout from -1 to 1, as [norm_coords()] does |
#' | `margin` | Room below, left, above and right, in the plot's coordinates |
#' | `asp` | The aspect ratio; 0 fills the device |
#' | `palette` | The colours that numbers stand for; by default [categorical_pal()] |
#' | `main`, `sub`, `xlab`, `ylab`, and `cex.main` and the like | As in [title()] |
#' | `frame.plot` | Whether to draw a box |
#' | `legend` | Whether formulas get legends |
#'
#' A layout that `plot()` chose itself is stretched only a little. While `par("mar")` is R's
#' default, the picture uses most of those margins as well.
#'
#' @param x A graph.
#' @param axes Whether to draw axes.
#' @param add Whether to draw into the current plot.
#' @param xlim,ylim The range of the axes. By default, what the layout needs.
#' @param mark.groups A list of sets of vertices, each to be drawn on a rounded polygon.
#' @param mark.shape The smoothness of each polygon, from -1 to 1, as in [xspline()].
#' @param mark.col,mark.border,mark.lwd Their fill, and the colour and the width of their border.
#' @param mark.expand How far they reach beyond the vertices, in the unit of `vertex.size`.
#' @param loop.size A factor for the size of loops.
#' @param ... The settings below. One that is unknown gives a warning.
#' @return `NULL`, invisibly.
#' @section Cost:
#' That of the layout, and then linear in the size of the graph.
#' @seealso [write_svg()] and [plot_interactive()], which take the same settings.
#' @aliases igraph.plotting plot.common
#' @examples
#' g <- make_graph("Zachary")
#' plot(g)
#' V(g)$side <- ifelse(distances(g, 1)[1, ] < distances(g, 34)[1, ], "teacher", "officer")
#' plot(g, vertex.color = ~side, vertex.size = ~degree(g), edge.width = ~edge_betweenness(g))
#' plot(make_graph(c(1, 2, 1, 2, 2, 1, 2, 3, 3, 3)), mark.groups = list(1:2), edge.label = 1:5)
#' @export
plot.edgewise_graph <- function(x, axes = FALSE, add = FALSE, xlim = NULL, ylim = NULL,
                                mark.groups = list(), mark.shape = 1 / 2, mark.col = NULL,
                                mark.border = NULL, mark.expand = NULL, mark.lwd = 1, loop.size = 1,
                                ...) {
  named <- supplied(
    axes, xlim, ylim, mark.groups, mark.shape, mark.col, mark.border, mark.expand, mark.lwd,
    loop.size
  )
  given <- c(named, list(...))
  # As in igraph, NULL for a colour of the marks means none.
  for (name in intersect(names(named), c("mark.col", "mark.border"))) {
    given[[name]] <- given[[name]] %||% NA
  }
  with_picture(x, given, measure_on_device, add = check_flag(add), function(picture) {
    grDevices::dev.hold()
    on.exit(grDevices::dev.flush())
    draw_picture(picture, device_backend(picture$canvas))
    looks <- given[intersect(names(given), title_arguments)]
    if (length(picture$titles)) do.call(graphics::title, c(picture$titles, looks), quote = TRUE)
  })
  invisible(NULL)
}
