# Colours are carried as "#RRGGBBAA", with NA for none.

ink_color <- "#1F2933FF"

# Numbers, and the codes of factors, count into `palette`, and zero is no colour.
as_colors <- function(value, name, palette = categorical_pal(8)) {
  if (is.list(value)) value <- unlist(value)
  if (!(is.atomic(value) || is.null(value)) || is.complex(value)) {
    stop_argument("`%s` must be colours, not %s.", name, describe(value))
  }
  value <- as.vector(unclass(value))
  distinct <- unique(value)
  colors <- from_web_colors(as.character(distinct))
  is_number <- !is.character(distinct) | grepl("^[0-9]+\\z", distinct, perl = TRUE)
  index <- pmin(trunc(as_sizes(as.double(distinct[is_number]), name)), 2^53)
  colors[is_number] <- palette[replace((index - 1) %% length(palette) + 1, index %in% 0, NA)]
  colors[colors %in% ""] <- NA
  is_known <- is.na(colors) | grepl("^#([[:xdigit:]]{2}){3,4}\\z", colors, perl = TRUE)
  is_known[!is_known] <- tolower(gsub(" ", "", colors[!is_known], fixed = TRUE)) %in% color_names
  if (!all(is_known)) {
    stop_argument(
      "`%s` must be colours, unlike %s.", name, show_values(colors[!is_known]),
      hint = "To colour by an attribute, use a formula such as `vertex.color = ~group`."
    )
  }
  from_parts(color_parts(colors))[match(value, distinct)]
}

# Files made for browsers say "#f80" and "rgb(255, 136, 0)".
from_web_colors <- function(colors) {
  if (!any(startsWith(colors, "rgb") | nchar(colors, "bytes") == 4L, na.rm = TRUE)) {
    return(colors)
  }
  colors <- sub("^#([[:xdigit:]])([[:xdigit:]])([[:xdigit:]])$", "#\\1\\1\\2\\2\\3\\3", colors)
  calls <- grep("^rgba?[(]( *[0-9]+ *,){2} *[0-9]+ *(, *[01]?[.]?[0-9]+ *)?[)]$", colors)
  numbers <- strsplit(gsub("[rgba() ]", "", colors[calls]), ",", fixed = TRUE)
  parts <- vapply(numbers, function(x) c(as.double(x), 1)[1:4] / c(255, 255, 255, 1), numeric(4L))
  replace(colors, calls, from_parts(pmin(parts, 1)))
}

# A column for each colour: red, green, blue and opacity, from 0 to 1.
color_parts <- function(colors) {
  distinct <- unique(colors)
  (grDevices::col2rgb(distinct, alpha = TRUE) / 255)[, match(colors, distinct), drop = FALSE]
}

from_parts <- function(parts) {
  colors <- grDevices::rgb(parts[1L, ], parts[2L, ], parts[3L, ], parts[4L, ])
  replace(colors, parts[4L, ] == 0, NA)
}

changed_colors <- function(colors, change) {
  distinct <- unique(colors)
  from_parts(change(color_parts(distinct)))[match(colors, distinct)]
}

faded <- function(colors, opacity) {
  count <- max(length(colors), length(opacity)) * (length(colors) > 0L)
  parts <- color_parts(rep_len(colors, count))
  parts[4L, ] <- pmin(parts[4L, ] * opacity, 1)
  from_parts(parts)
}

# Moves `fraction` of the way to another colour, and keeps the opacity.
blend_colors <- function(colors, towards, fraction) {
  mix <- c(fraction, fraction, fraction, 0)
  changed_colors(colors, function(parts) parts * (1 - mix) + c(color_parts(towards)) * mix)
}

# What translucent colours look like on `paper`.
opaque <- function(colors, paper) {
  changed_colors(colors, function(parts) {
    opacity <- rep(parts[4L, ], each = 4L)
    mixed <- parts * opacity + c(color_parts(paper)) * (1 - opacity)
    mixed[4L, ] <- parts[4L, ] > 0
    mixed
  })
}

# Dark or white, whichever reads better on each colour.
contrasting <- function(colors, paper) {
  colors <- opaque(colors, paper)
  lightness <- colSums(color_parts(replace(colors, is.na(colors), paper)) * c(0.3, 0.59, 0.11, 0))
  ifelse(lightness > 0.52, ink_color, "#FFFFFFFF")
}

color_names <- c(grDevices::colors(), "transparent", "na")
