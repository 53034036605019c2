# Which labels show, how large, and where.
#
# A set of labels is a list of equally long `text`, `cex`, `font`, `family`, `color` and `angle`.

# Up to so many labels are all tried; of more, only those of the leading vertices.
max_labels <- 150
max_id_labels <- 100
leading_labels <- 16

# Smaller text is hard to read.
min_cex <- 0.56

label_texts <- function(source, kind) {
  texts <- setting(source, kind, "label")
  if (is.language(texts)) texts <- as.expression(texts)
  if (!is.null(texts) && !is.expression(texts)) {
    texts <- as_texts(readable(texts), argument_name(kind, "label"))
  }
  if (!is.null(texts)) recycled(texts, count_of(source$g, kind))
}

# Fractions to seven digits, as R prints them.
readable <- function(x) {
  if (is.double(x) && !is.object(x)) ifelse(x == round(x), x, signif(x, 7L)) else x
}

vertex_label_texts <- function(source) {
  label_texts(source, "vertex") %||% vertex_names(source$g) %||% as.character(seq_len(source$g$n))
}

has_text <- function(texts) {
  if (is.expression(texts)) !logical(length(texts)) else !is.na(texts) & nzchar(texts)
}

label_set <- function(source, kind, texts, cex, color) {
  list(
    text = texts,
    cex = each_setting(source, kind, "label.cex", cex, as_sizes),
    font = clamped(each_setting(source, kind, "label.font", 1), 1, 5),
    family = each_setting(source, kind, "label.family", "", as_texts),
    color = color_setting(source, kind, "label.color", color),
    angle = each_setting(source, kind, "label.angle", 0)
  )
}

some_labels <- function(labels, ids) lapply(labels, `[`, ids)

# The vertices that have a label, the most prominent first.
by_prominence <- function(picture) {
  ids <- order(-picture$vertices$size, -degree(as_graph(picture$g)))
  ids[has_text(picture$vertices$label)[ids]]
}

draw_vertex_labels <- function(picture, routes, backend) {
  source <- picture$source
  canvas <- picture$canvas
  is_set <- function(name) !is.null(setting(source, "vertex", name))
  ids <- by_prominence(picture)
  all_shown <- is_argument(source, "vertex", "label") ||
    (is_set("label") && length(ids) <= max_labels)
  has_names <- is_set("label") || !is.null(source$g$vertex_attrs[["name"]])
  if (!all_shown && if (has_names) length(ids) > max_labels else source$g$n > max_id_labels) {
    is_wanted <- any(startsWith(names(source$given) %||% "", "vertex.label."))
    ids <- utils::head(ids, if (is_wanted) 2000 else if (has_names) length(ids) %/% 8 + 10 else 0)
    ids <- if (is_wanted) ids else one_per_grid_cell(picture, ids)
  }
  if (length(ids) == 0L) {
    return()
  }
  ink <- contrasting(NA, canvas$paper)
  labels <- label_set(
    source, "vertex", picture$vertices$label, default_cex(picture, length(ids)), ink
  )
  ids <- ids[labels$cex[ids] > 0]
  labels <- some_labels(labels, ids)
  sizes <- backend$measure(labels) * canvas$inch
  may_shrink <- !is_set("label.cex")

  is_bare <- picture$vertices$shape[ids] == "none" | picture$vertices$size[ids] == 0
  offsets <- given_offsets(source, ids)
  if (!is.null(offsets) || all(is_bare)) {
    adj <- if (is_set("label.adj")) {
      utils::head(frame_numbers(source, "vertex", "label.adj", 0.5), 2L)
    }
    return(backend$text(rows(picture$centers, ids) + (offsets %||% 0), labels, adj = adj))
  }
  fit <- min(label_scale_to_fit(picture$vertices, ids, sizes)[!is_bare])
  if (fit >= if (may_shrink) min_cex / labels$cex[[1L]] else 0.8) {
    if (may_shrink) labels$cex <- labels$cex * min(fit, 1.1)
    is_busy <- picture$vertices$shape[ids] %in% c("pie", "raster")
    fills <- replace(picture$vertices$color[ids], is_bare | is_busy, NA)
    if (!is_set("label.color")) labels$color <- contrasting(fills, canvas$paper)
    return(backend$text(rows(picture$centers, ids), labels, halo = all(is_busy)))
  }
  draw_beside(picture, routes, backend, ids, labels, sizes, may_shrink, all_shown)
}

# The first in each cell of a coarse grid, so that one crowded core does not take all the labels.
one_per_grid_cell <- function(picture, ids) {
  cells <- floor(
    rows(picture$centers, ids) / rep(c(3.6, 2.4) * picture$canvas$em, each = length(ids))
  )
  utils::head(
    ids[!duplicated(complex(real = cells[, 1L], imaginary = cells[, 2L]))], leading_labels
  )
}

default_cex <- function(picture, count) {
  inches <- min(diff(picture$canvas$region)) / picture$canvas$em / 6
  clamped(1.35 * (inches / 6)^0.4 / max(count, picture$g$n^0.5)^0.14, 0.66, 1)
}

# igraph's rule, once the user has said where labels go.
given_offsets <- function(source, ids) {
  names <- c("label.dist", "label.degree", "label.adj", "label.angle")
  if (!all(vapply(names, function(name) is.null(setting(source, "vertex", name)), NA))) {
    angles <- -each_setting(source, "vertex", "label.degree", -pi / 4)[ids]
    heading(angles) * (0.0726 * each_setting(source, "vertex", "label.dist", 0)[ids])
  }
}

# By how much each label could grow and stay within its vertex.
label_scale_to_fit <- function(vertices, ids, sizes) {
  fractions <- sizes / 2 / rows(half_sides(vertices), ids)
  is_round <- vertices$shape[ids] %in% c("circle", "sphere", "pie")
  0.94 / ifelse(is_round, row_lengths(fractions), pmax(fractions[, 1L], fractions[, 2L]))
}

draw_beside <- function(picture, routes, backend, ids, labels, sizes, may_shrink, all_shown) {
  canvas <- picture$canvas
  halves <- half_sides(picture$vertices)
  avoided <- if (length(picture$g$from) <= 3000) seq_along(picture$g$from)
  pieces <- curve_points(lapply(routes$curves, rows, avoided), 0:4 / 4)
  scene <- list(
    centers = picture$centers, radii = pmax(halves[, 1L], halves[, 2L]), page = picture$label_room,
    starts = cbind(c(pieces$x[-5L, ]), c(pieces$y[-5L, ])),
    ends = cbind(c(pieces$x[-1L, ]), c(pieces$y[-1L, ]))
  )
  is_small <- picture$g$n <= max_labels
  least <- if (may_shrink && is_small) min_cex / labels$cex[[1L]] else 1
  for (shrink in unique(seq(1, least, length.out = 5L))) {
    padded <- sizes * shrink + outer(labels$cex * shrink, c(0.25, 0.42) * canvas$em)
    found <- rs_place_labels(ids, padded, scene, all_shown)
    if (!any(found$collides) && mean(found$covers_vertex) < 0.05) break
  }
  labels$cex <- labels$cex * shrink
  # A vertex that a zoom has left out takes its label along.
  centers <- rows(picture$centers, ids)
  in_view <- colSums(t(centers) >= canvas$figure[1L, ] & t(centers) <= canvas$figure[2L, ]) == 2L
  shown <- in_view & (all_shown | !found$collides)
  if (!is_small && length(ids) <= leading_labels) {
    # Among many vertices, a ring shows whose label it is.
    radii <- pmax(scene$radii[ids[shown]], 0.12 * canvas$em)
    backend$circles(rows(centers, shown), radii, NA, labels$color[shown], 1.2)
  }
  backend$text(rows(found$centers, shown), some_labels(labels, shown), halo = sum(shown) <= 500)
}

draw_edge_labels <- function(picture, routes, backend) {
  source <- picture$source
  texts <- label_texts(source, "edge")
  shown <- has_text(texts)
  if (!any(shown) || (sum(shown) > 2 * max_labels && !is_argument(source, "edge", "label"))) {
    return()
  }
  given <- cbind(
    each_setting(source, "edge", "label.x", NA_real_),
    each_setting(source, "edge", "label.y", NA_real_)
  )
  centers <- ifelse(is.na(given), curve_middles(routes$curves), to_page(given, picture$canvas))
  ink <- blend_colors(contrasting(NA, picture$canvas$paper), picture$canvas$paper, 0.15)
  labels <- label_set(source, "edge", texts, 0.85 * default_cex(picture, sum(shown)), ink)
  backend$text(rows(centers, shown), some_labels(labels, shown), halo = sum(shown) <= 500)
}
