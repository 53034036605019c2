# Trees of other packages, as graphs whose arcs lead away from the root.

#' @export
as_edgewise.phylo <- function(x, ...) {
  check_dots_empty(...)
  if (!is.list(x) || !is.matrix(x$edge) || !is.numeric(x$Nnode)) {
    raise("damaged", "This tree has no `edge` matrix, or no count of its nodes.")
  }
  arcs <- rbind(x$edge, x$reticulation)
  labels <- c(x$tip.label, x$node.label %||% rep(NA_character_, x$Nnode))
  lengths <- if (!is.null(x$edge.length)) list(weight = x$edge.length[seq_len(nrow(arcs))])
  new_graph(
    rs_topology(length(labels), TRUE, as.integer(arcs[, 1L]), as.integer(arcs[, 2L])),
    unclass(x)[intersect("root.edge", names(x))], tree_labels(labels, x$Nnode), lengths
  )
}

# The labels of inner nodes are often missing, or are support values, so they may not do as names.
tree_labels <- function(labels, inner_count) {
  labels <- as_utf8(as_label(labels))
  inner <- length(labels) - inner_count + seq_len(inner_count)
  names <- labels
  if (anyNA(labels) || !all(nzchar(labels)) || anyDuplicated(labels)) {
    names[inner] <- sprintf("Node%d", seq_len(inner_count))
  }
  list(name = names, label = labels)
}

#' @export
as_edgewise.hclust <- function(x, ...) {
  check_dots_empty(...)
  if (!is.list(x) || !is.matrix(x$merge) || length(x$height) != nrow(x$merge)) {
    raise("damaged", "This clustering has no `merge` matrix with a `height` for each row.")
  }
  count <- nrow(x$merge) + 1L
  merges <- c(t(x$merge))
  children <- as.integer(ifelse(merges < 0, -merges, count + merges))
  parents <- rep(count + seq_len(count - 1L), each = 2L)
  heights <- c(numeric(count), x$height)
  labels <- c(as_label(x$labels %||% seq_len(count)), rep(NA, count - 1L))
  new_graph(
    rs_topology(2L * count - 1L, TRUE, parents, children), NULL,
    c(tree_labels(labels, count - 1L), list(height = heights)),
    list(weight = heights[parents] - heights[children])
  )
}

#' @export
as_edgewise.dendrogram <- function(x, ...) {
  tree <- tryCatch(stats::as.hclust(x), error = function(error) {
    stop_argument("The dendrogram is not that of a whole clustering: %s.", conditionMessage(error))
  })
  as_edgewise(tree, ...)
}

#' @export
as_edgewise.edgewise_hrg <- function(x, ...) {
  check_dots_empty(...)
  g <- graph_parts(hrg_tree(x))
  names <- c(hrg_labels(x), sprintf("g%d", seq_along(x$prob)))
  g$vertex_attrs <- list(name = names, prob = g$vertex_attrs$probability)
  as_graph(g)
}

#' @export
as_edgewise.igraphHRG <- as_edgewise.edgewise_hrg

#' @rdname as.igraph
#' @exportS3Method ape::as.phylo
as.phylo.edgewise_graph <- function(x, ..., root = NULL) {
  check_dots_empty(...)
  g <- graph_parts(x)
  if (g$n < 2L || !is_tree(x, "all")) stop_argument("`x` must be a tree of two or more vertices.")
  root <- if (is.null(root)) default_root(x) else one_vertex(g, root)
  depths <- distances(x, root, mode = "all", weights = NA)
  arcs <- cbind(tail_ids(g), head_ids(g))
  is_upward <- depths[arcs[, 1L]] > depths[arcs[, 2L]]
  arcs[is_upward, ] <- arcs[is_upward, 2:1]
  # ape numbers the tips first, and then the root.
  inner <- unique(c(root, sort(arcs[, 1L])))
  tips <- setdiff(seq_len(g$n), inner)
  labels <- as_label(g$vertex_attrs[["label"]] %||% vertex_names(g) %||% seq_len(g$n))
  tree <- list(
    edge = matrix(match(arcs, c(tips, inner)), ncol = 2L), Nnode = length(inner),
    tip.label = labels[tips]
  )
  tree$node.label <- if (!all(is.na(labels[inner]))) or_else(labels[inner], "")
  tree$edge.length <- edge_weights(g, NULL)
  tree$root.edge <- g$graph_attrs[["root.edge"]]
  ape::reorder.phylo(structure(tree, class = "phylo"))
}

default_root <- function(tree) {
  for (mode in if (is_directed(tree)) c("in", "out")) {
    ends <- which(degree(tree, mode = mode) == 0)
    if (length(ends) == 1L) return(unname(ends))
  }
  unname(which.max(degree(tree)))
}
