# Graphs as the isomorphism searches take them: `g`, and codes for the `vertex` and `edge` colours.

# The colours in `given[[name]]`, where NULL means none; if it is left out, perhaps the attribute.
given_colors <- function(g, kind, given, name, uses_attribute) {
  colors <- if (name %in% names(given)) {
    given[[name]]
  } else if (uses_attribute) {
    attrs_of(g, kind)[["color"]]
  }
  if (kind == "vertex") colors <- in_vertex_order(g, colors)
  if (!is.null(colors) && (!is.atomic(colors) || length(colors) != count_of(g, kind))) {
    stop_argument(
      "`%s` must have one value per %s (%.0f), unlike %s.", name, kind, count_of(g, kind),
      describe(colors)
    )
  }
  if (is.numeric(colors) || is.null(colors)) as.vector(colors) else as.character(colors)
}

# Codes follow the order of the values, so that a canonical form does not depend on numbering.
color_codes <- function(colors) {
  if (!is.null(colors)) match(colors, sort(unique(colors), method = "radix", na.last = TRUE))
}

colored_graph <- function(g, given) {
  list(g = g, vertex = color_codes(given_colors(g, "vertex", given, "colors", TRUE)))
}

# `by_default` has the kinds whose `color` attribute counts.
colored_pair <- function(first, second, given, by_default) {
  pair <- list(list(g = first), list(g = second))
  has_attribute <- "color" %in% names(c(
    first$vertex_attrs, first$edge_attrs, second$vertex_attrs, second$edge_attrs
  ))
  for (kind in if (length(given)) c("vertex", "edge") else if (has_attribute) by_default) {
    colors <- lapply(1:2, function(i) {
      given_colors(pair[[i]]$g, kind, given, paste0(kind, ".color", i), kind %in% by_default)
    })
    is_missing <- vapply(colors, is.null, NA) & c(count_of(first, kind), count_of(second, kind)) > 0
    codes <- color_codes(c(colors[[1L]], colors[[2L]]))
    if (length(codes) && any(is_missing)) {
      warn_user("Only one of the graphs has %s colours, so they are ignored.", kind)
    } else if (length(codes)) {
      pair[[1L]][[kind]] <- utils::head(codes, length(colors[[1L]]))
      pair[[2L]][[kind]] <- utils::tail(codes, length(colors[[2L]]))
    }
  }
  pair
}

color_arguments <- c("vertex.color1", "vertex.color2", "edge.color1", "edge.color2")
