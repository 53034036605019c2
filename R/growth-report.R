# A fit of the attachment function, in words and as a picture.

method_names <- c(mle = "maximum likelihood", jeong = "Jeong's method", newman = "Newman's method")

#' @export
print.edgewise_attachment <- function(x, ...) {
  count <- function(n) format(n, big.mark = ",", scientific = FALSE)
  writeLines(c(
    sprintf(
      "Preferential attachment%s, by %s", if (is.null(x$fitness)) "" else " and fitness",
      method_names[[x$method]]
    ),
    sprintf(
      "alpha: %.3f (%s%% interval %.3f to %.3f)", x$alpha, format(100 * x$level),
      x$interval[[1L]], x$interval[[2L]]
    ),
    paste0("  ", alpha_method(x)),
    sprintf(
      "fitness: %.2f to %.2f, under a gamma prior of shape %s (%s)", min(x$fitness, Inf),
      max(x$fitness, 0), format(x$shape %||% character(), digits = 3),
      shape_origin(x)
    ),
    sprintf("%s events in %s steps", count(x$events), count(x$steps))
  ))
  invisible(x)
}

shape_origin <- function(x) {
  if (is.null(x$power_law$profile)) {
    "taken as known"
  } else if (log(x$shape) < log_shape_range[[1L]] + 0.01) {
    "the least that is tried, so this prior suits the graph badly"
  } else {
    "the likeliest"
  }
}

# What `alpha` is, in lines of text.
alpha_method <- function(x) {
  test <- x$power_law
  p_text <- sub("^([0-9])", "= \\1", format.pval(as.double(test$p_value), 2L))
  if (alpha_is_mle(x)) {
    return(sprintf("the exponent of the likeliest power law, which fits (p %s)", p_text))
  }
  c(
    if (is.null(x[["corrected"]])) {
      "the slope of a regression through the binned A(k); its interval is only a rough guide"
    } else {
      c(
        "the slope of a regression through the binned A(k), which is biased, as degrees grow",
        sprintf("while edges are counted; the interval is around the corrected %.3f", x$corrected)
      )
    },
    if (!is.null(test) && !follows_power_law(test)) {
      sprintf(
        "A power law is rejected (p %s), so the slope depends on `bins`.\n  %s", p_text,
        sprintf("The likeliest exponent is %.3f.", test$alpha)
      )
    }
  )
}

#' @rdname fit_attachment
#' @export
summary.edgewise_attachment <- function(object, ...) {
  fitness <- object$fitness
  if (!is.null(fitness)) names(fitness) <- names(fitness) %||% seq_along(fitness)
  object$fittest <- utils::head(sort(fitness, decreasing = TRUE), 6L)
  structure(object, class = c("summary.edgewise_attachment", class(object)))
}

#' @export
print.summary.edgewise_attachment <- function(x, digits = 3L, ...) {
  NextMethod()
  cat("\nAttachment function:\n")
  print(x$attachment, digits = digits, row.names = FALSE)
  if (length(x$fittest)) {
    cat("\nFittest vertices:\n")
    print(x$fittest, digits = digits)
  }
  invisible(x)
}

#' @rdname fit_attachment
#' @export
plot.edgewise_attachment <- function(x, ...) {
  points <- x$attachment[x$attachment$k > 0 & x$attachment$events > 0, ]
  rlang::local_options(scipen = 3)
  looks <- open_chart(
    points$k, c(points$lower, points$upper),
    list(log = "xy", xlab = "Degree k", ylab = "Attachment A(k)", pch = 16, las = 0), list(...)
  )
  graphics::lines(range(points$k), range(points$k)^x$alpha, col = group_colors[[1L]], lwd = 2)
  graphics::segments(points$k, points$lower, points$k, points$upper, col = faded(looks$col, 0.4))
  graphics::points(points$k, points$A, col = looks$col, pch = looks$pch)
  label <- sprintf("%.2f (%.2f to %.2f)", x$alpha, x$interval[[1L]], x$interval[[2L]])
  graphics::legend(
    if (x$alpha < 0) "topright" else "topleft", legend = as.expression(bquote(alpha == .(label))),
    col = group_colors[[1L]], lwd = 2, bty = "n"
  )
  invisible(x)
}
