# How each vertex and edge looks: its settings, and defaults that suit the graph and the page.
# `extent` holds the `half` side of the picture and an `inch`, both in user coordinates.

vertex_color <- "#6BAEDEFF"
dot_color <- "#1F6FB2FF"
edge_color <- "#55606EFF"

# Beyond so many edges, arrowheads would only be noise.
max_arrowheads <- 5000

color_setting <- function(source, kind, name, default) {
  each_setting(source, kind, name, default, function(value, name) {
    as_colors(value, name, picture_palette(source))
  })
}

picture_palette <- function(source) {
  as_colors(setting(source, "plot", "palette") %||% categorical_pal(8), "palette")
}

is_mapped <- function(source, key) !is.null(source$legends[[key]])

# As large as the vertices can be without crowding, and larger if that lets labels go inside.
default_radius <- function(layout, labels, extent) {
  n <- max(nrow(layout), 1L)
  holds_labels <- n <= max_id_labels && is.character(labels) &&
    all(nchar(labels, "width", TRUE) <= 3L, na.rm = TRUE)
  largest <- extent$half * if (holds_labels) min(0.08, 0.42 / sqrt(n)) else min(0.05, 0.2 / n^0.4)
  clear <- 0.44 * stats::quantile(rs_nearest_distances(layout), 0.1, names = FALSE)
  max(if (is.na(clear)) largest else clamped(clear, 0.55 * largest, largest), 0.005 * extent$inch)
}

vertex_style <- function(source, layout, extent) {
  labels <- vertex_label_texts(source)
  usual <- 200 * default_radius(layout, labels, extent)
  size <- each_setting(source, "vertex", "size", usual, as_sizes)
  if (is_mapped(source, "vertex.size")) {
    largest <- max(
      min(2.2 * usual, 22 * extent$half), 7 * extent$half * (source$g$n < 2e4), 3 * extent$half
    )
    sizes <- c(min(0.6 * usual, largest / 3.5), largest)
    by_area <- function(fractions) sqrt(rescaled(fractions, sizes^2, 0:1))
    size <- by_area(size)
    source$legends$vertex.size$keys <- by_area(source$legends$vertex.size$keys)
  } else if (isTRUE(each_setting(source, "vertex", "size.scaling", 0)[1L] != 0)) {
    fractions <- setting(source, "vertex", "relative.size") %||% c(0.01, 0.025)
    size <- rescaled(
      size, 400 * extent$half * check_numbers(fractions, 2L, "end", "vertex.relative.size")
    )
  }
  color <- color_setting(source, "vertex", "color", vertex_color)
  points <- 72 * size / 200 / extent$inch
  # A dark frame would be all that shows of a dot.
  frame <- replace(blend_colors(color, "black", 0.4), is.na(color), edge_color)
  is_dot <- points < 1.3 & !is.na(color)
  if (is.null(setting(source, "vertex", "color"))) color[is_dot & all(is_dot)] <- dot_color
  frame[is_dot] <- NA
  list(
    size = size,
    size2 = each_setting(
      source, "vertex", "size2", if (is.null(setting(source, "vertex", "size"))) usual else 15,
      as_sizes
    ),
    shape = each_setting(source, "vertex", "shape", "circle", as_shapes),
    color = color,
    frame.color = color_setting(source, "vertex", "frame.color", frame),
    frame.width = each_setting(
      source, "vertex", "frame.width", if (stats::median(c(points, 9)) < 3) 0.5 else 1,
      function(value, name) pmax(as_numbers(value, name), 0)
    ),
    label = labels
  )
}

# Half the width and half the height of each vertex.
half_sides <- function(vertices) {
  is_oblong <- vertices$shape %in% c("rectangle", "crectangle", "vrectangle", "raster")
  cbind(vertices$size, ifelse(is_oblong, vertices$size2, vertices$size)) / 200
}

edge_style <- function(source, centers, vertices, canvas) {
  g <- source$g
  count <- length(g$from)
  inches <- row_lengths(rows(centers, head_ids(g)) - rows(centers, tail_ids(g))) / canvas$inch
  usual <- clamped(3.2 / (source$whole$most_edges %||% count)^0.2, 0.5, 1.6)
  width <- each_setting(source, "edge", "width", usual, as_sizes)
  if (is_mapped(source, "edge.width")) {
    widths <- usual * c(0.5, 5)
    width <- rescaled(width, widths, 0:1)
    source$legends$edge.width$keys <- rescaled(source$legends$edge.width$keys, widths, 0:1)
  }
  # Parallel edges share their ink, and all are fainter the more often they would cover the page.
  bundles <- edge_bundles(g)
  fraction <- if (count > 200L) bundles$count^-0.7 else 1
  cover <- sum(fraction * inches * width / 96) / prod(diff(canvas$region) / canvas$inch)
  opacity <- clamped(fraction * min(0.2 / cover^0.72, 0.62), 1 / 255, 1)
  color <- color_setting(
    source, "edge", "color", faded(blend_colors(edge_color, "white", min(cover, 0.15)), opacity)
  )
  if (is_mapped(source, "edge.color")) color <- faded(color, pmin(1.6 * opacity, 1))
  tapered <- each_setting(source, "edge", "tapered", 0) != 0
  arrow_inches <- min(0.125, 0.3 * stats::median(c(inches[inches > 0], Inf)), 0.5 / count^0.3)
  arrow_size <- if (count > max_arrowheads) 0 else pmax(arrow_inches, width / 30) / arrow_unit
  list(
    color = color,
    width = width,
    lty = each_setting(source, "edge", "lty", "solid", as_line_types),
    curved = each_setting(
      source, "edge", "curved", parallel_edge_curvatures(g, bundles), as_curvatures
    ),
    tapered = tapered,
    arrow.mode = each_setting(
      source, "edge", "arrow.mode", 2 * (g$directed & !tapered), as_arrow_modes
    ),
    arrow.size = each_setting(source, "edge", "arrow.size", arrow_size, as_sizes),
    arrow.width = each_setting(source, "edge", "arrow.width", 1, as_sizes)
  )
}

as_curvatures <- function(value, name) if (is.logical(value)) value / 2 else as_numbers(value, name)

as_arrow_modes <- function(value, name) {
  if (is.factor(value)) value <- as.character(value)
  if (!is.character(value)) {
    return(as_numbers(value, name))
  }
  c(1, 1, 2, 2, 3, 3, 0)[match(value, c("<", "<-", ">", "->", "<>", "<->"), 7L)]
}

arrow_ends <- function(modes) {
  modes <- as_arrow_modes(modes, "arrow.mode")
  list(from = modes %in% c(1, 3), to = modes %in% c(2, 3))
}
