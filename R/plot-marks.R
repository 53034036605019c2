# The rounded polygons under groups of vertices.

marked_groups <- function(source) {
  groups <- setting(source, "plot", "mark.groups")
  if (is_communities(groups) || is_cover(groups)) {
    groups <- member_ids(in_vertex_order(source$g, groups))
  }
  if (!is.null(groups) && (!is.list(groups) || is_sequence(groups))) groups <- list(groups)
  lapply(groups, vertex_ids, g = source$g)
}

mark_style <- function(source, vertices) {
  groups <- marked_groups(source)
  each <- function(name, default, convert) {
    recycled(convert(setting(source, "plot", name) %||% default, name), length(groups))
  }
  as_mark_colors <- function(value, name) as_colors(value, name, picture_palette(source))
  border <- each("mark.border", group_colors, as_mark_colors)
  list(
    groups = groups,
    shape = clamped(each("mark.shape", 0.5, as_numbers), -1, 1),
    fill = each("mark.col", faded(group_colors, 0.16), as_mark_colors),
    border = border,
    expand = each(
      "mark.expand", clamped(stats::median(c(vertices$size, 0)), 3, 9), as_numbers
    ) / 200,
    width = each("mark.lwd", 1, as_sizes)
  )
}

# For each group, the outline around its vertices, or NULL if it has none.
mark_outlines <- function(picture) {
  radii <- row_lengths(half_sides(picture$vertices)) / sqrt(2)
  outline <- function(ids, shape, expand) {
    if (length(ids) == 0L) {
      return(NULL)
    }
    around <- heading(2 * pi * rep(1:12, length(ids)) / 12)
    ids <- rep(ids, each = 12L)
    points <- rows(picture$centers, ids) + around * (radii[ids] + expand)
    hull <- to_user(rows(points, grDevices::chull(points)), picture$canvas)
    if (nrow(hull) > 2L) {
      hull <- do.call(cbind, graphics::xspline(hull, shape = shape, open = FALSE, draw = FALSE))
    }
    unname(to_page(hull, picture$canvas))
  }
  Map(outline, picture$marks$groups, picture$marks$shape, picture$marks$expand)
}

draw_marks <- function(picture, backend) {
  marks <- picture$marks
  outlines <- mark_outlines(picture)
  for (i in which(lengths(outlines) > 0L)) {
    outline <- list(x = outlines[[i]][, 1L, drop = FALSE], y = outlines[[i]][, 2L, drop = FALSE])
    backend$polygons(outline, marks$fill[[i]], marks$border[[i]], marks$width[[i]])
  }
}
