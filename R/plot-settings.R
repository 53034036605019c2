# Where each setting of a picture comes from: an argument, else an attribute, else an option.
# `kind` is "vertex", "edge" or "plot".

label_settings <- paste0("label", c("", ".family", ".font", ".cex", ".color"))

known_arguments <- c(
  paste0("vertex.", c(
    "size", "size2", "size.scaling", "relative.size", "color", "frame.color", "frame.width",
    "shape", label_settings, "label.dist", "label.degree", "label.angle", "label.adj", "raster",
    "pie", "pie.color", "pie.border", "pie.angle", "pie.density", "pie.lty"
  )),
  paste0("edge.", c(
    "color", "width", "lty", "curved", "tapered", "arrow.size", "arrow.width", "arrow.mode",
    "loop.angle", "loop.angle2", label_settings, "label.x", "label.y"
  )),
  paste0("mark.", c("groups", "shape", "col", "border", "expand", "lwd")),
  "layout", "margin", "palette", "rescale", "asp", "frame", "frame.plot", "main", "sub", "xlab",
  "ylab", "axes", "xlim", "ylim", "loop.size", "legend"
)

title_arguments <- c(outer(c("cex", "col", "font"), c("main", "sub", "lab"), paste, sep = "."))

new_style_source <- function(graph, given) {
  source <- new.env(parent = emptyenv())
  source$g <- graph_parts(graph)
  source$graph <- as_graph(source$g)
  source$given <- check_all_named(given, "The plot's settings")
  source$found <- list()
  source$legends <- list()
  source
}

argument_name <- function(kind, name) if (kind == "plot") name else paste0(kind, ".", name)

is_argument <- function(source, kind, name) !is.null(source$given[[argument_name(kind, name)]])

own_attribute <- function(source, kind, name) {
  (if (kind == "plot") source$g$graph_attrs else attrs_of(source$g, kind))[[name]]
}

# NULL if it is not set. Functions and formulas are evaluated once.
setting <- function(source, kind, name) {
  key <- argument_name(kind, name)
  if (!key %in% names(source$found)) {
    value <- source$given[[key]] %||% own_attribute(source, kind, name) %||%
      settings[[paste0(kind, ".", name)]] %||% if (startsWith(name, "mark.")) settings[[name]]
    if (is.function(value)) value <- value(source$graph)
    if (kind == "vertex") value <- in_vertex_order(source$g, value)
    if (rlang::is_formula(value) && kind != "plot") value <- map_formula(source, kind, name, value)
    source$found[key] <- list(if (length(value) > 0L) value)
  }
  source$found[[key]]
}

# A value for each vertex or edge: what `convert` makes of the setting, or else `default`.
each_setting <- function(source, kind, name, default, convert = as_numbers) {
  count <- count_of(source$g, kind)
  value <- setting(source, kind, name)
  if (is.null(value)) {
    return(recycled(default, count))
  }
  key <- argument_name(kind, name)
  is_attribute <- !is_argument(source, kind, name) && !is.null(own_attribute(source, kind, name))
  converted <- if (is_attribute) try_converting(value, convert, key) else convert(value, key)
  if (is.null(converted)) {
    value <- drawable(value, convert, kind, name)
    if (is.null(value)) return(recycled(default, count))
    converted <- convert(value, key)
  }
  converted <- recycled(converted, count)
  # An attribute that was set for some items leaves the others as they were.
  is_partial <- !is_argument(source, kind, name) && anyNA(value) && !all(is.na(value))
  if (is_partial || is.numeric(converted)) {
    unset <- recycled(is.na(value), count)
    converted[unset] <- recycled(default, count)[unset]
  }
  converted
}

try_converting <- function(value, convert, name) {
  tryCatch(convert(value, name), edgewise_error = function(error) NULL)
}

# An attribute may hold another program's words, or just share its name with a setting. What
# cannot be drawn becomes NA, or NULL if that is all of it.
drawable <- function(value, convert, kind, name) {
  fails <- function(value) is.null(try_converting(value, convert, name))
  distinct <- unique(value[!is.na(value)])
  wrong <- if (length(distinct) <= 100L) Filter(fails, distinct) else distinct
  warn_user(
    "The %s attribute `%s` holds what cannot be drawn, such as %s. The default is used there.",
    kind, name, describe(utils::head(wrong, 1L)),
    hint = sprintf("The argument `%s.%s` takes its place.", kind, name)
  )
  if (length(wrong) < length(distinct)) replace(value, value %in% wrong, NA)
}

as_numbers <- function(value, name, min = -Inf) {
  if (!is.numeric(value) && !is.logical(value)) {
    stop_argument("`%s` must be numeric, not %s.", name, describe(value))
  }
  value <- as.double(value)
  wrong <- value[which(is.infinite(value) | value < min)]
  if (length(wrong)) {
    stop_argument(
      "`%s` must be finite%s, unlike %s.", name, range_text(min, Inf), show_values(wrong)
    )
  }
  value
}

# For settings that scale or shift a whole picture, where R would fail on NA or overflow.
frame_numbers <- function(source, kind, name, default) {
  values <- as_numbers(setting(source, kind, name) %||% default, argument_name(kind, name))
  clamped(or_else(values, if (name == "asp") 0 else default), -1e6, 1e6)
}

as_sizes <- function(value, name) as_numbers(value, name, 0)

as_texts <- function(value, name) {
  if (!is_atomic_or_null(value) && !is.list(value)) {
    stop_argument("`%s` must be text, not %s.", name, describe(value))
  }
  as_utf8(as.vector(as_label(value)))
}

line_types <- c("blank", "solid", "dashed", "dotted", "dotdash", "longdash", "twodash")

as_line_types <- function(value, name) {
  if (!is.character(value)) value <- as_sizes(unclass(value), name)
  code <- if (is.character(value)) match(value, 0:6) - 1 else trunc(pmin(value, 1e9))
  types <- ifelse(is.na(code), value, line_types[ifelse(code > 0, (code - 1) %% 6 + 2, 1)])
  types[is.na(types)] <- "blank"
  wrong <- !types %in% line_types & !grepl("^([1-9A-Fa-f]{2}){1,4}$", types)
  if (any(wrong)) {
    stop_argument("`%s` has no line type %s.", name, show_values(unique(types[wrong])))
  }
  types
}

# The function by which shapes ask for settings. `styles` holds those that are worked out already.
shape_params <- function(source, styles) {
  function(type, name) {
    styles[[type]][[name]] %||% setting(source, type, name) %||%
      shape_registry$parameters[[paste0(type, ".", name)]]
  }
}

# igraph passes over these in silence, so they cannot be errors.
warn_of_unknown_settings <- function(source) {
  known <- c(
    known_arguments, title_arguments, names(shape_registry$parameters), names(source$found)
  )
  unknown <- setdiff(names(source$given), known)
  if (length(unknown)) {
    warn_user(
      "There is no plot setting %s.", enumerate(sprintf("`%s`", unknown)),
      hint = "`?plot.edgewise_graph` lists them."
    )
  }
}
