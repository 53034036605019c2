# The settings of plot_slices() that differ from panel to panel.

# For `vertex.color` and `vertex.size`, if they differ, a list of their values in each panel. Their
# legends go to the `whole` picture.
panel_settings <- function(whole, slices) {
  found <- list()
  for (name in c("color", "size")) {
    key <- paste0("vertex.", name)
    given <- whole$given[[key]]
    columns <- panel_columns(whole$g, given, slices, key)
    if (is.null(columns)) next
    values <- do.call(c, unname(columns))
    is_formula <- rlang::is_formula(given)
    if (if (name == "color" && is_label(values)) !are_color_words(values) else is_formula) {
      palette <- setting(whole, "plot", "palette")
      scale <- if (name == "color") color_scale(values, palette) else amount_scale(values)
      title <- if (is_formula) rlang::as_label(given[[2L]]) else "group"
      whole$legends[[key]] <- c(scale$legend, title = title, setting = key)
      values <- scale$values
    }
    whole$given[[key]] <- NULL
    found[[key]] <- unname(split(values, gl(length(slices), whole$g$n)))
  }
  found
}

# NULL unless the setting has a vector for each panel.
panel_columns <- function(g, given, slices, key) {
  if (inherits(given, "edgewise_multislice")) {
    labels <- given$membership
    levels <- seq_len(max(labels, na.rm = TRUE))
    given <- lapply(seq_len(ncol(labels)), function(panel) factor(labels[, panel], levels))
  }
  if (rlang::is_formula(given, lhs = FALSE)) given <- values_by_panel(g, given, slices, key)
  columns <- if (is.matrix(given) && ncol(given) > 1L) {
    lapply(seq_len(ncol(given)), function(panel) given[, panel])
  } else if (is.list(given) && (is.data.frame(given) || any(lengths(given) > 1L))) {
    as.list(given)
  }
  if (is.null(columns)) {
    return(NULL)
  }
  if (length(columns) != length(slices)) {
    stop_argument(
      "`%s` has values for %d panels, but there are %d.", key, length(columns), length(slices)
    )
  }
  lapply(columns, function(values) {
    values <- in_vertex_order(g, values)
    if (inherits(values, "membership")) values <- factor(as.vector(values))
    if (!is.atomic(values) || !length(values) %in% c(1L, g$n)) {
      stop_argument("`%s` needs one value per vertex in each panel, not %s.", key, describe(values))
    }
    recycled(unname(values), g$n)
  })
}

# What a formula gives for each slice, if it mentions the slice as `.`; or the variable it names.
values_by_panel <- function(g, formula, slices, key) {
  if ("." %in% all.vars(formula)) {
    return(lapply(slices, function(slice) {
      environment(formula) <- list2env(list(. = slice), parent = environment(formula))
      formula_values(g, "vertex", key, formula)
    }))
  }
  name <- if (is.name(formula[[2L]])) as.character(formula[[2L]])
  if (!is.null(name) && !name %in% names(g$vertex_attrs)) get0(name, environment(formula))
}

# The `edges` that are drawn of those with these ids, and the `sizes` of the bundles they stand for.
edge_bundle_sizes <- function(whole, ids, merges) {
  g <- whole$g
  keys <- seq_along(ids)
  if (merges && is.null(setting(whole, "edge", "label"))) {
    looks <- lapply(c("color", "lty", "width"), function(name) setting(whole, "edge", name))
    looks <- lapply(looks[lengths(looks) > 1L], function(x) recycled(x, length(g$from))[ids])
    keys <- do.call(paste, c(list(g$from[ids], g$to[ids]), looks))
  }
  is_first <- !duplicated(keys)
  list(edges = ids[is_first], sizes = tabulate(match(keys, keys[is_first]), sum(is_first)))
}

# For each panel, widths that show the sizes of its bundles on one scale. NULL if there is no need,
# or if the widths are set otherwise.
bundle_widths <- function(whole, bundles) {
  sizes <- lapply(bundles, `[[`, "sizes")
  if (all(unlist(sizes) == 1L) || !is.null(setting(whole, "edge", "width"))) {
    return(NULL)
  }
  scale <- amount_scale(c(1L, unlist(sizes)))
  whole$legends$edge.width <- c(scale$legend, title = "edges", setting = "edge.width")
  panels <- factor(rep(seq_along(sizes), lengths(sizes)), seq_along(sizes))
  unname(split(scale$values[-1L], panels))
}
