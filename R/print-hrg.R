#' @rdname fit_hrg
#' @export
print.edgewise_hrg <- function(x, type = c("auto", "tree", "plain"), level = 3, ...) {
  type <- match_choice(type)
  children <- hrg_children(x)
  groups <- paste0("g", seq_len(nrow(children)))
  probs <- paste0("p=", format(x$prob, digits = 2))
  labels <- encodeString(hrg_labels(x))
  if (type == "plain" || (type == "auto" && length(labels) > 100L)) {
    labels <- c(labels, groups)
    lines <- paste(format(groups), probs, "->", labels[children[, 1L]], labels[children[, 2L]])
    writeLines(c("Hierarchical random graph:", lines))
  } else {
    shown <- top_levels(children, check_count(level, 1))
    members <- vapply(shown$leaves, function(ids) paste(labels[ids], collapse = " "), "")
    indents <- strrep("   ", pmax(shown$depths - 2, 0))
    branches <- paste0(indents, ifelse(shown$depths > 1, "'- ", ""))
    lines <- paste(format(paste0(branches, groups[shown$groups])), probs[shown$groups], members)
    writeLines(sprintf("Hierarchical random graph, at level %.0f:", level))
    writeLines(trimws(lines, "right"))
  }
  invisible(x)
}

# The groups down to `level`, parents first, with the leaves that no lower line shows.
top_levels <- function(children, level) {
  count <- nrow(children) + 1L
  tour <- rs_tour_merges(children, count)
  is_leaf <- tour$nodes <= count
  depths <- cumsum(tour$openings) - cumsum(!is_leaf) + 1
  shown <- which(!is_leaf & depths <= level)
  ends <- cumsum(is_leaf)[shown]
  starts <- ends - tour$sizes[tour$nodes[shown]] + 1
  groups <- tour$nodes[shown] - count
  in_order <- tour$nodes[is_leaf]
  leaves <- lapply(seq_along(shown), function(i) {
    own <- children[groups[[i]], ]
    if (depths[[shown[[i]]]] < level) own[own <= count] else in_order[starts[i]:ends[i]]
  })
  order <- order(starts, depths[shown])
  list(groups = groups[order], depths = depths[shown][order], leaves = leaves[order])
}

#' @export
print.edgewise_hrg_consensus <- function(x, ...) {
  leaves <- encodeString(hrg_labels(x$hrg))
  groups <- paste0("g", seq_along(x$weights))
  children <- split(c(leaves, groups), factor(x$parents - length(leaves) + 1, seq_along(groups)))
  members <- vapply(children, paste, "", collapse = " ")
  writeLines(c("HRG consensus tree:", paste(format(groups), "->", members)))
  invisible(x)
}
