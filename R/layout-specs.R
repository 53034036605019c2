#' Make a layout from a recipe
#'
#' `layout_()` takes one layout specification, such as `with_fr(niter = 100)`, and applies modifiers
#' to it in turn. `add_layout_()` stores the result as the graph's `layout` attribute. Each
#' specification stands for the `layout_*()` function of that name.
#'
#' The modifier `component_wise()` works as [layout_components()], and `normalize()` as
#' [norm_coords()]. `layout_modifier()` makes a new one.
#'
#' @inheritParams norm_coords
#' @param layout A layout specification.
#' @param ... For `layout_()`: modifiers. For `add_layout_()`: a specification and modifiers. For
#'   `layout_modifier()`: an `id`, a list `args`, and `apply`, a function of the graph, the layout
#'   and that list, which returns a layout. Otherwise, the arguments of the layout function.
#' @param overwrite Whether to replace a `layout` attribute.
#' @param merge_method The `method` of [merge_coords()].
#' @return `layout_()` returns a layout, `add_layout_()` a graph, and the others a part of a recipe.
#' @section Cost:
#' That of the layout function.
#' @family layouts
#' @examples
#' g <- make_ring(4) + make_ring(5)
#' layout_(g, in_circle(), component_wise(), normalize(0, 1))
#' plot(add_layout_(g, with_kk()))
#' @export
layout_ <- function(graph, layout, ...) {
  if (!inherits(layout, layout_spec_class)) {
    stop_argument("`layout` must be a specification such as `with_fr()`, not %s.", describe(layout))
  }
  modifiers <- list(...)
  if (!all(vapply(modifiers, inherits, NA, "edgewise_layout_modifier"))) {
    stop_argument("What follows `layout` must be modifiers, such as `normalize()`.")
  }
  ids <- vapply(modifiers, `[[`, "", "id")
  if (anyDuplicated(ids)) {
    stop_argument("The modifier %s is given twice.", show_values(ids[duplicated(ids)]))
  }
  # In format 1 the two fields had other names.
  method <- current_layout_function(layout[["fun"]] %||% layout[["lay_out"]])
  arguments <- layout[["args"]] %||% layout[["arguments"]]
  lay_out <- function(graph) do.call(method, c(list(graph), arguments), quote = TRUE)
  by_parts <- ids == "component_wise"
  result <- if (any(by_parts)) layout_components(graph, lay_out) else lay_out(graph)
  for (modifier in modifiers[!by_parts]) result <- modifier$apply(graph, result, modifier$args)
  result
}

#' @rdname layout_
#' @export
add_layout_ <- function(graph, ..., overwrite = TRUE) {
  if ("layout" %in% graph_attr_names(graph)) {
    if (!check_flag(overwrite)) {
      return(graph)
    }
    graph <- delete_graph_attr(graph, "layout")
  }
  set_graph_attr(graph, "layout", layout_(graph, ...))
}

#' @rdname layout_
#' @export
layout_modifier <- function(...) {
  modifier <- check_all_named(list(...), "A modifier")
  if (!is_string(modifier[["id"]]) || !is.function(modifier[["apply"]])) {
    stop_argument("A modifier needs a string `id` and a function `apply`.")
  }
  structure(modifier, class = "edgewise_layout_modifier")
}

#' @rdname layout_
#' @export
component_wise <- function(merge_method = "dla") {
  args <- list(merge_method = match_choice(merge_method, "dla"))
  structure(list(id = "component_wise", args = args), class = "edgewise_layout_modifier")
}

#' @rdname layout_
#' @export
normalize <- function(xmin = -1, xmax = 1, ymin = xmin, ymax = xmax, zmin = xmin, zmax = xmax,
                      ...) {
  if (isS4(xmin) && masks("normalize")) return(call_masked("normalize", substitute(xmin), xmin))
  check_dots_empty(...)
  layout_modifier(
    id = "normalize", args = list(xmin, xmax, ymin, ymax, zmin, zmax),
    apply = function(graph, layout, args) do.call(norm_coords, c(list(layout), args))
  )
}

layout_spec_class <- c("edgewise_layout_spec", "igraph_layout_spec")

# `fun` and `args` are the fields that igraph's layout_() reads.
layout_spec <- function(.lay_out, ...) {
  spec <- list(name = deparse(substitute(.lay_out)), fun = .lay_out, args = list(...))
  structure(spec, class = layout_spec_class)
}

#' @export
print.edgewise_layout_spec <- function(x, ...) {
  cat("A layout specification for ", x$name, "(); see ?layout_\n", sep = "")
  invisible(x)
}

#' @export
print.edgewise_layout_modifier <- function(x, ...) {
  cat("The layout modifier ", x$id, "; see ?layout_\n", sep = "")
  invisible(x)
}

#' @rdname layout_
#' @export
as_bipartite <- function(...) layout_spec(layout_as_bipartite, ...)

#' @rdname layout_
#' @export
as_star <- function(...) layout_spec(layout_as_star, ...)

#' @rdname layout_
#' @export
as_tree <- function(...) layout_spec(layout_as_tree, ...)

#' @rdname layout_
#' @export
in_circle <- function(...) layout_spec(layout_in_circle, ...)

#' @rdname layout_
#' @export
nicely <- function(...) layout_spec(layout_nicely, ...)

#' @rdname layout_
#' @export
on_grid <- function(...) layout_spec(layout_on_grid, ...)

#' @rdname layout_
#' @export
on_sphere <- function(...) layout_spec(layout_on_sphere, ...)

#' @rdname layout_
#' @export
randomly <- function(...) layout_spec(layout_randomly, ...)

#' @rdname layout_
#' @export
with_dh <- function(...) layout_spec(layout_with_dh, ...)

#' @rdname layout_
#' @export
with_drl <- function(...) layout_spec(layout_with_drl, ...)

#' @rdname layout_
#' @export
with_forceatlas2 <- function(...) layout_spec(layout_with_forceatlas2, ...)

#' @rdname layout_
#' @export
with_fr <- function(...) layout_spec(layout_with_fr, ...)

#' @rdname layout_
#' @export
with_gem <- function(...) layout_spec(layout_with_gem, ...)

#' @rdname layout_
#' @export
with_graphopt <- function(...) layout_spec(layout_with_graphopt, ...)

#' @rdname layout_
#' @export
with_kk <- function(...) layout_spec(layout_with_kk, ...)

#' @rdname layout_
#' @export
with_lgl <- function(...) layout_spec(layout_with_lgl, ...)

#' @rdname layout_
#' @export
with_mds <- function(...) layout_spec(layout_with_mds, ...)

#' @rdname layout_
#' @export
with_stress <- function(...) layout_spec(layout_with_stress, ...)

#' @rdname layout_
#' @export
with_sugiyama <- function(...) layout_spec(layout_with_sugiyama, ...)
