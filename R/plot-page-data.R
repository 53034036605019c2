# A picture as the JSON that the interactive page draws. Lengths are in pixels, and y runs down.
# An array of one value stands for that value throughout.

json_values <- function(values, digits = 4L) {
  if (length(unique(values)) == 1L) values <- values[1L]
  if (is.character(values)) {
    return(values)
  }
  replace(signif(as.double(values), digits), !is.finite(values), NA)
}

page_data <- function(picture, attributes, time) {
  canvas <- picture$canvas
  ink <- contrasting(NA, canvas$paper)
  json <- to_json(list(
    paper = json_cell(canvas$paper), ink = json_cell(ink),
    vertices = vertex_data(picture, attributes, ink), edges = edge_data(picture, attributes, ink),
    marks = mark_data(picture), time = time
  ))
  # The text goes inside a <script> element, which "</script" or "<!--" would disturb.
  gsub("<", "\\u003c", json, fixed = TRUE)
}

page_points <- function(points, canvas) {
  at <- to_pixels(points, canvas, page_size)
  list(x = json_values(at[, 1L], 7L), y = json_values(at[, 2L], 7L))
}

label_data <- function(source, kind, texts, cex, ink) {
  labels <- label_set(source, kind, as.character(texts %||% NA), cex, ink)
  style <- paste0(
    ifelse(labels$font %in% 3:4, "italic ", ""), ifelse(labels$font %in% c(2, 4), "bold ", "")
  )
  list(
    label = json_values(labels$text), labelColor = json_values(labels$color),
    labelSize = json_values(12 * labels$cex),
    font = json_values(sprintf("%s%.1fpx %s", style, 12 * labels$cex, css_families(labels$family)))
  )
}

vertex_data <- function(picture, attributes, ink) {
  g <- picture$g
  vertices <- picture$vertices
  halves <- 72 * half_sides(vertices) / picture$canvas$inch
  is_box <- grepl("^(c?square|[cv]?rectangle|raster)$", vertices$shape)
  has_own_ink <- !is.null(setting(picture$source, "vertex", "label.color"))
  labels <- label_data(picture$source, "vertex", vertices$label, 1, ink)
  c(page_points(picture$centers, picture$canvas), labels, list(
    count = json_cell(g$n),
    halfWidth = json_values(halves[, 1L]), halfHeight = json_values(halves[, 2L]),
    shape = json_values(ifelse(vertices$shape == "none", "none", ifelse(is_box, "box", "circle"))),
    color = json_values(vertices$color), frameColor = json_values(vertices$frame.color),
    frameWidth = json_values(0.75 * vertices$frame.width),
    slices = slice_data(picture),
    name = json_values(vertex_names(g) %||% as.character(seq_len(g$n))),
    innerColor = json_values(
      if (has_own_ink) NA_character_ else contrasting(vertices$color, picture$canvas$paper)
    ),
    labelOrder = by_prominence(picture) - 1L, drawOrder = picture$vertex_order - 1L,
    attributes = attribute_data(g$vertex_attrs, setdiff(attributes, "name"))
  ))
}

slice_data <- function(picture) {
  ids <- which(picture$vertices$shape == "pie")
  slices <- pie_slices(picture$params, ids)
  ends <- as.double(slices$end)
  columns <- list(
    ids[slices$owner] - 1L, round(ends - slices$fraction, 5L), round(ends, 5L),
    as.character(slices$fill)
  )
  json_rows(lapply(columns, json_cell), length(slices$owner))
}

edge_data <- function(picture, attributes, ink) {
  g <- picture$g
  edges <- picture$edges
  loops <- picture$loops
  for_loops <- function(values) json_values(replace(numeric(length(g$from)), loops$ids, values))
  types <- unique(edges$lty)
  heads <- arrow_ends(edges$arrow.mode)
  # There is room for arrowheads once the reader zooms in.
  are_hidden <- length(g$from) > max_arrowheads &&
    is.null(setting(picture$source, "edge", "arrow.size"))
  labels <- label_data(picture$source, "edge", label_texts(picture$source, "edge"), 0.85, ink)
  c(labels, list(
    count = json_cell(length(g$from)), directed = json_cell(g$directed), from = g$from, to = g$to,
    color = json_values(substr(replace(edges$color, edges$lty == "blank", NA), 1L, 7L)),
    opacity = json_values(color_parts(edges$color)[4L, ]),
    width = json_values(0.75 * edges$width), curved = json_values(edges$curved),
    tapered = json_values(edges$tapered),
    dash = json_values(match(edges$lty, types) - 1L),
    dashes = lapply(unname(dash_patterns(types)), as.double),
    arrows = json_values(heads$from + 2 * heads$to),
    arrowLength = json_values(if (are_hidden) 1.5 else 72 * arrow_unit * edges$arrow.size),
    arrowWidth = json_values(edges$arrow.width),
    loopAngle = for_loops(-loops$angle),
    loopReach = for_loops(72 * loops$reach / picture$canvas$inch),
    attributes = attribute_data(g$edge_attrs, attributes)
  ))
}

mark_data <- function(picture) {
  outlines <- mark_outlines(picture)
  marks <- picture$marks
  lapply(unname(which(lengths(outlines) > 0L)), function(i) {
    c(page_points(outlines[[i]], picture$canvas), json_record(list(
      fill = marks$fill[[i]], border = marks$border[[i]], width = 0.75 * marks$width[[i]]
    )))
  })
}

# Pairs of a name and its values as text.
attribute_data <- function(attrs, names) {
  names <- intersect(names, names(attrs))
  as_text <- function(column) {
    if (is.list(column) && !inherits(column, "POSIXlt")) {
      as_text <- function(x) if (is_atomic_or_null(x)) toString(x, 200L) else describe(x)
      return(vapply(column, as_text, ""))
    }
    as_texts(readable(column), "attributes")
  }
  lapply(names, function(name) list(json_cell(name), json_values(as_text(attrs[[name]]))))
}
