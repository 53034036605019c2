# A backend that collects SVG elements, for a picture of `size` pixels. `lines()` gives them.

svg_dashes <- c(dashed = "44", dotted = "13", dotdash = "1343", longdash = "73", twodash = "2262")

svg_backend <- function(canvas, size) {
  written <- list()
  pixels <- function(points) to_pixels(points, canvas, size)
  # Neighbours of one style share a group.
  add <- function(elements, styles) {
    styles <- rep_len(styles, length(elements))
    is_first <- c(TRUE, styles[-1L] != styles[-length(styles)])[seq_along(styles)]
    opening <- ifelse(is_first, paste0("<g", styles, ">\n"), "")
    closing <- ifelse(c(is_first[-1L], TRUE), "\n</g>", "")
    if (length(elements)) written[[length(written) + 1L]] <<- paste0(opening, elements, closing)
  }
  base <- function(draw) add(embedded_drawing(draw, size), "")
  list(
    canvas = canvas,
    lines = function() unlist(written),
    base = base,
    measure = measure_for_svg,
    paints = function(count) FALSE,
    curves = function(curves, is_straight, colors, widths, types) {
      at <- lapply(curves, function(points) svg_points(pixels(points)))
      course <- ifelse(is_straight, "L", paste0("C", at[[2L]], " ", at[[3L]], " "))
      add(
        sprintf("<path d=\"M%s%s%s\"/>", at[[1L]], course, at[[4L]]),
        svg_style(NA, colors, widths, types)
      )
    },
    polygons = function(outlines, fills, borders = NA, widths = 1, types = "solid",
                        hatching = NULL) {
      if (any(hatching$density > 0)) {
        return(base(function() {
          device_backend(canvas)$polygons(outlines, fills, borders, widths, types, hatching)
        }))
      }
      corners <- svg_points(pixels(cbind(c(outlines$x), c(outlines$y))))
      corners <- do.call(paste, unname(split(corners, row(outlines$x))))
      add(sprintf("<polygon points=\"%s\"/>", corners), svg_style(fills, borders, widths, types))
    },
    circles = function(centers, radii, fills, borders = NA, widths = 1) {
      at <- pixels(centers)
      circles <- sprintf(
        "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"/>", at[, 1L], at[, 2L], 72 * radii / canvas$inch
      )
      add(circles, svg_style(fills, borders, widths))
    },
    text = function(centers, labels, adj = NULL, halo = FALSE) {
      points <- 72 * canvas$em / canvas$inch * labels$cex
      adj <- c(as_numbers(adj %||% 0.5, "vertex.label.adj"), 0.5)
      add(
        svg_texts(pixels(centers), labels, adj),
        svg_font(labels, points, adj, if (halo) canvas$paper)
      )
    }
  )
}

svg_points <- function(points) sprintf("%.2f,%.2f", points[, 1L], points[, 2L])

svg_paint <- function(name, colors) {
  distinct <- unique(colors)
  opacity <- color_parts(distinct)[4L, ]
  paints <- paste0(
    sprintf(" %s=\"%s\"", name, ifelse(is.na(distinct), "none", substr(distinct, 1L, 7L))),
    ifelse(opacity > 0 & opacity < 1, sprintf(" %s-opacity=\"%.3f\"", name, opacity), "")
  )
  paints[match(colors, distinct)]
}

# The lengths of dashes and gaps, in line widths.
dash_patterns <- function(types) {
  digits <- ifelse(
    types %in% c("solid", "blank"), "", ifelse(types %in% line_types, svg_dashes[types], types)
  )
  lapply(strsplit(as.character(digits), ""), strtoi, 16L)
}

svg_style <- function(fills, strokes, widths, types = "solid") {
  # R's line width of one is 1/96 inch, and a pixel here is 1/72.
  widths <- 0.75 * widths * (types != "blank")
  dashes <- character(length(widths))
  broken <- which(rep_len(!types %in% c("solid", "blank"), length(widths)))
  dashes[broken] <- unlist(Map(function(pattern, width) {
    sprintf(
      " stroke-dasharray=\"%s\"", paste(sprintf("%.2f", pattern * max(width, 0.75)), collapse = " ")
    )
  }, dash_patterns(rep_len(types, length(widths))[broken]), widths[broken]))
  paste0(
    svg_paint("fill", fills), svg_paint("stroke", strokes),
    sprintf(" stroke-width=\"%.2f\"", widths), dashes
  )
}

css_families <- function(families) {
  generic <- c(serif = "Times, serif", mono = "Courier, monospace")[families]
  is_named <- !is.na(families) & !families %in% c("", "sans")
  own <- ifelse(is_named, sprintf("'%s', ", gsub("[^[:alnum:] _-]", "", families)), "")
  unname(ifelse(is.na(generic), paste0(own, "Helvetica, Arial, sans-serif"), generic))
}

svg_font <- function(labels, points, adj, halo) {
  paste0(
    svg_paint("fill", labels$color),
    sprintf(" font-family=\"%s\" font-size=\"%.2f\"", css_families(labels$family), points),
    ifelse(labels$font %in% c(2, 4), " font-weight=\"bold\"", ""),
    ifelse(labels$font %in% 3:4, " font-style=\"italic\"", ""),
    sprintf(
      " text-anchor=\"%s\"", c("start", "middle", "end")[round(2 * clamped(adj[[1L]], 0, 1)) + 1L]
    ),
    if (!is.null(halo)) {
      paste0(
        svg_paint("stroke", faded(halo, 0.8)),
        sprintf(" stroke-width=\"%.2f\" paint-order=\"stroke\"", points / 4)
      )
    }
  )
}

svg_texts <- function(at, labels, adj) {
  lines <- strsplit(as.character(labels$text), "\r?\n")
  owner <- rep(seq_along(lines), lengths(lines))
  # From the anchor down to each line's baseline, in ems.
  above <- (lengths(lines)[owner] - 1) * (1 - adj[[2L]])
  drop <- 1.2 * (sequence(lengths(lines)) - 1 - above) + 0.7 * adj[[2L]]
  turn <- ifelse(
    labels$angle == 0, "", sprintf(" transform=\"rotate(%g %s)\"", -labels$angle, svg_points(at))
  )
  elements <- sprintf(
    "<text x=\"%.2f\" y=\"%.2f\" dy=\"%.2fem\"%s>%s</text>", at[owner, 1L], at[owner, 2L], drop,
    turn[owner],
    rs_escape_markup(as.character(unlist(lines)))
  )
  vapply(
    split(elements, factor(owner, seq_along(lines))), paste, "", collapse = "", USE.NAMES = FALSE
  )
}

# The measuring device knows Western letters only, and the three standard families.
measure_for_svg <- function(labels) {
  text <- as.character(labels$text)
  foreign <- grep("[^\\x01-\\x7f]", text, perl = TRUE)
  text[foreign] <- vapply(strsplit(text[foreign], ""), function(letters) {
    is_foreign <- nchar(letters, "bytes") > 1L
    letters[is_foreign] <- strrep("n", nchar(letters[is_foreign], "width"))
    paste(letters, collapse = "")
  }, "")
  labels$text <- text
  labels$family[!labels$family %in% c("serif", "mono")] <- "sans"
  measure_on_device(labels)
}

# What base graphics draw, such as a user's own shapes, as an image with the same coordinates.
embedded_drawing <- function(draw, size) {
  frame <- graphics::par(c("plt", "usr"))
  file <- tempfile()
  on.exit(unlink(file))
  is_vector <- capabilities("cairo")
  open <- function(...) {
    if (is_vector) {
      grDevices::svg(file, ..., bg = "transparent")
    } else {
      grDevices::png(file, ..., units = "in", res = 216, bg = "transparent")
    }
  }
  with_offscreen_device(size, open = open, {
    graphics::par(plt = frame$plt, xpd = TRUE)
    graphics::plot.new()
    graphics::par(usr = frame$usr)
    draw()
  })
  sprintf(
    "<image width=\"%g\" height=\"%g\" xlink:href=\"data:image/%s;base64,%s\"/>", size[[1L]],
    size[[2L]],
    if (is_vector) "svg+xml" else "png", rs_base64(readBin(file, raw(), file.size(file)))
  )
}
