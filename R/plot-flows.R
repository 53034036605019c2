# The flow of vertices between communities, as an alluvial diagram.

#' @rdname cluster_multislice
#' @export
plot.edgewise_multislice <- function(x, ...) {
  membership <- x$membership[, colSums(!is.na(x$membership)) > 0, drop = FALSE]
  count <- max(membership, na.rm = TRUE)
  groups <- list(labels = as_label(seq_len(count)), codes = c(membership))
  palette <- as_colors(list(...)[["col"]] %||% group_colors, "col", grDevices::palette())
  colors <- group_scale(groups, palette, FALSE)$values[match(seq_len(count), membership)]
  # Communities are stacked by where their members stand, so that few ribbons cross.
  ranks <- community_ranks(membership, count)
  columns <- lapply(seq_len(ncol(membership)), function(i) stacked(membership[, i], ranks))
  height <- max(vapply(columns, function(column) max(column$top), 0))
  frame <- list(axes = FALSE, xlab = "", ylab = "")
  frame[...names()] <- list(...)
  frame$col <- NULL
  limits <- list(c(0.8, length(columns) + 0.2), c(0, height))
  do.call(graphics::plot, c(limits, type = "n", frame), quote = TRUE)
  graphics::axis(1L, seq_along(columns), colnames(membership), lwd = 0, cex.axis = 0.85)
  for (i in seq_along(columns)[-1L]) {
    draw_ribbons(membership[, i - 1:0, drop = FALSE], columns[i - 1:0], i, ranks, colors)
  }
  for (i in seq_along(columns)) {
    column <- columns[[i]]
    shown <- which(column$top > column$bottom)
    graphics::rect(
      i - bar_half_width, column$bottom[shown], i + bar_half_width, column$top[shown],
      col = colors[shown], border = NA
    )
    fits <- shown[column$top[shown] - column$bottom[shown] > 1.5 * graphics::strheight("0")]
    if (length(fits) && graphics::strwidth(count, cex = 0.7) < 2 * bar_half_width) {
      middles <- (column$top[fits] + column$bottom[fits]) / 2
      graphics::text(i, middles, fits, cex = 0.7, col = contrasting(colors[fits], "white"))
    }
  }
  invisible(x)
}

bar_half_width <- 0.09

# A few rounds of the barycentre heuristic, between vertices and their communities.
community_ranks <- function(membership, count) {
  cells <- which(!is.na(membership))
  ranks <- as.double(seq_len(count))
  for (round in 1:3) {
    places <- rowMeans(array(ranks[membership], dim(membership)), na.rm = TRUE)
    means <- rs_summarize(places[row(membership)[cells]], membership[cells], count, "mean")
    ranks <- as.double(rank(means, ties.method = "first"))
  }
  ranks
}

# The `bottom` and the `top` of each community's bar in one slice.
stacked <- function(labels, ranks) {
  sizes <- tabulate(labels, length(ranks))
  gap <- 0.15 * length(labels) / max(sum(sizes > 0), 5)
  tops <- cumsum((sizes + gap * (sizes > 0))[order(ranks)])[ranks] - gap
  list(bottom = tops - sizes, top = tops)
}

# The ribbons into the slice at `place`. `labels` and `columns` are of the one before and of that.
draw_ribbons <- function(labels, columns, place, ranks, colors) {
  labels <- rows(labels, stats::complete.cases(labels))
  keys <- labels[, 1L] * as.double(length(ranks)) + labels[, 2L]
  flows <- rows(labels, !duplicated(keys))
  sizes <- tabulate(match(keys, unique(keys)), nrow(flows))
  bottoms <- function(side) {
    order <- order(flows[, side], ranks[flows[, 3L - side]])
    own <- flows[order, side]
    below <- cumsum(sizes[order]) - sizes[order]
    replace(sizes, order, columns[[side]]$bottom[own] + below - below[match(own, own)])
  }
  left <- bottoms(1L)
  right <- bottoms(2L)
  along <- seq(0, 1, length.out = 25L)
  across <- rescaled(along, place + c(bar_half_width - 1, -bar_half_width))
  for (i in order(-sizes)) {
    lower <- left[[i]] + (right[[i]] - left[[i]]) * (1 - cospi(along)) / 2
    graphics::polygon(
      c(across, rev(across)), c(lower, rev(lower) + sizes[[i]]),
      col = faded(colors[[flows[i, 1L]]], 0.35), border = NA
    )
  }
}
