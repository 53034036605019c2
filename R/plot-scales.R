# Formulas as settings: the values that they stand for, and the legends that explain them.

# Okabe and Ito's colours, the strongest first, and then four of Paul Tol's.
group_colors <- c(
  "#E69F00", "#0072B2", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#332288",
  "#882255", "#999933", "#44AA99"
)

other_color <- "#8C8C8C"

missing_color <- "#D4D4D4"

# Sizes and widths come back from 0 to 1, for the picture to scale. Other settings that are not
# colours take the formula's values as they are.
map_formula <- function(source, kind, name, formula) {
  key <- argument_name(kind, name)
  values <- formula_values(source$g, kind, key, formula)
  if (kind == "vertex") values <- in_vertex_order(source$g, values)
  is_color <- endsWith(name, "color")
  if (length(values) == 0L || !(is_color || key %in% c("vertex.size", "edge.width"))) {
    return(values)
  }
  palette <- if (is_color) setting(source, "plot", "palette")
  if (is_color && (is.null(palette) || inherits(values, "AsIs")) && are_color_words(values)) {
    return(replace(as.character(values), is.na(values), missing_color))
  }
  scale <- if (is_color) {
    color_scale(values, palette)
  } else {
    amount_scale(values)
  }
  source$legends[[key]] <- c(scale$legend, title = rlang::as_label(formula[[2L]]), setting = key)
  scale$values
}

formula_values <- function(g, kind, key, formula) {
  if (length(formula) != 2L) stop_argument("`%s` must be a one-sided formula, as `~group` is.", key)
  attrs <- attrs_of(g, kind)
  values <- tryCatch(
    rlang::eval_tidy(formula[[2L]], attrs, environment(formula)),
    error = function(error) {
      stop_argument(
        "The formula for `%s` failed: %s", key, conditionMessage(error),
        hint = if (length(attrs)) sprintf(
          "The %s attributes are %s.", kind, show_values(names(attrs), 10L)
        )
      )
    }
  )
  if (!is_atomic_or_null(values) || !length(values) %in% c(1L, count_of(g, kind))) {
    stop_argument(
      "The formula for `%s` must give one value per %s, not %s.", key, kind, describe(values)
    )
  }
  recycled(values, count_of(g, kind))
}

is_categorical <- function(values) {
  is.factor(values) || is.character(values) || is.logical(values) || inherits(values, "membership")
}

# Whether every value is a colour's name or code, as from `~ifelse(weight > 0, "blue", "red")`.
are_color_words <- function(values) {
  words <- if (is_label(values)) unique(as.character(values[!is.na(values)]))
  length(words) > 0L && !any(grepl("^([0-9]*|NA|na)$", words)) &&
    !is.null(try_converting(words, as_colors, "values"))
}

finite_or_na <- function(values) {
  numbers <- as.double(values)
  replace(numbers, !is.finite(numbers), NA)
}

color_scale <- function(values, palette) {
  if (!is.null(palette)) {
    palette <- stats::setNames(as_colors(palette, "palette"), names(unlist(palette)))
  }
  numbers <- if (!is_categorical(values)) finite_or_na(values)
  scale <- if (!is.null(names(palette)) && any(categories(values)$labels %in% names(palette))) {
    named_scale(categories(values), palette)
  } else if (length(unique(numbers[!is.na(numbers)])) <= 2L) {
    group_scale(
      categories(values), unname(palette) %||% group_colors, is.ordered(values) && is.null(palette)
    )
  } else {
    gradient_scale(values, numbers, palette)
  }
  if (anyNA(scale$values)) {
    scale$values[is.na(scale$values)] <- missing_color
    scale$legend$labels <- c(scale$legend$labels, "NA")
    scale$legend$keys <- c(scale$legend$keys, missing_color)
  }
  scale
}

# The palest yellow is left out, as it is lost on white.
gradient_colors <- function(count) {
  grDevices::hcl.colors(65L, "viridis")[round(seq(1, 61, length.out = count))]
}

largest_groups <- function(sizes, count) sort(utils::head(order(-sizes), count))

# With more groups than colours, the smallest share grey.
group_scale <- function(groups, palette, is_ordered) {
  count <- length(groups$labels)
  if (is_ordered && count <= 20L) palette <- gradient_colors(count)
  shown <- largest_groups(tabulate(groups$codes, count), length(palette))
  colors <- replace(rep(other_color, count), shown, palette[seq_along(shown)])
  rest <- count - length(shown)
  list(values = colors[groups$codes], legend = list(
    labels = c(groups$labels[shown], if (rest > 0L) sprintf("%d more", rest)),
    keys = c(colors[shown], if (rest > 0L) other_color)
  ))
}

# Groups that the palette does not name share grey.
named_scale <- function(groups, palette) {
  colors <- unname(palette)[match(groups$labels, names(palette))]
  is_named <- groups$labels %in% names(palette)
  colors[!is_named] <- other_color
  list(values = colors[groups$codes], legend = list(
    labels = c(groups$labels[is_named], if (!all(is_named)) sprintf("%d more", sum(!is_named))),
    keys = c(colors[is_named], if (!all(is_named)) other_color)
  ))
}

gradient_scale <- function(values, numbers, palette) {
  ramp <- grDevices::colorRampPalette(palette %||% gradient_colors(61L), alpha = TRUE)(64L)
  limits <- range(numbers, na.rm = TRUE)
  breaks <- legend_breaks(values, numbers)
  list(values = ramp[round(rescaled(numbers, c(1, 64), limits))], legend = list(
    ramp = ramp, ticks = rescaled(breaks$at, 0:1, limits), tick_labels = breaks$labels
  ))
}

amount_scale <- function(values) {
  if (is_categorical(values)) {
    groups <- categories(values)
    shown <- unique(
      round(seq(1, length(groups$labels), length.out = min(length(groups$labels), 8L)))
    )
    numbers <- groups$codes
    breaks <- list(at = shown, labels = groups$labels[shown])
  } else {
    numbers <- finite_or_na(values)
    breaks <- legend_breaks(values, numbers)
  }
  limits <- if (all(is.na(numbers))) 0:1 else range(numbers, na.rm = TRUE)
  fractions <- function(x) rescaled(x, 0:1, limits)
  list(
    values = replace(fractions(numbers), is.na(numbers), 0),
    legend = list(labels = breaks$labels, keys = fractions(breaks$at))
  )
}

# A few round values within the range, as numbers and as text.
legend_breaks <- function(values, numbers) {
  known <- which(!is.na(numbers))
  if (length(known) == 0L) {
    return(list(at = numeric(), labels = character()))
  }
  ends <- known[c(which.min(numbers[known]), which.max(numbers[known]))]
  ends <- if (inherits(values, c("Date", "POSIXct"))) values[ends] else numbers[ends]
  breaks <- pretty(ends, 4L)
  breaks <- breaks[breaks >= ends[[1L]] & breaks <= ends[[2L]]]
  if (is.numeric(breaks) && all(numbers[known] == round(numbers[known]))) {
    breaks <- breaks[breaks == round(breaks)]
  }
  if (length(breaks) < 2L) breaks <- unique(ends)
  labels <- if (is.object(breaks)) {
    format(breaks)
  } else {
    format(breaks, big.mark = ",", scientific = 5L)
  }
  list(at = as.double(breaks), labels = trimws(labels))
}
