#' The dendrogram of hierarchical communities
#'
#' These read the merges of [cluster_fast_greedy()] and its relatives. The conversions also take a
#' [hierarchical random graph][fit_hrg()], and join components at the top so that there is one root.
#' `ape::as.phylo()` works too.
#'
#' @param communities,x,object Hierarchical [communities].
#' @param no,steps Where to cut: the number of communities, or of merges. Give one.
#' @param use.modularity Whether a merge's height rises with the modularity after it, and not by
#'   one at each step.
#' @param hang See [stats::as.dendrogram()]. It has no effect on `as.hclust()`, whose result takes
#'   `hang` when it is plotted.
#' @param lengths Whether the text gives the length of each branch.
#' @param ... Ignored, except by `as_newick()`, where it must be empty.
#' @return
#' * `merges()`: a matrix with a row for each merge. Numbers up to the number of leaves, `n`, are
#'   leaves, and `n + i` is what row `i` made.
#' * `cut_at()`: the community of each vertex.
#' * `as_newick()`: one string in Newick's format, with labels in quotes where they need them.
#' @section Cost:
#' Nearly linear in the number of leaves.
#' @seealso [plot_dendrogram()]
#' @examples
#' found <- cluster_walktrap(graph_from_literal(a - b - c - a, c - d, d - e - f - d))
#' merges(found)
#' cut_at(found, no = 3)
#' as_newick(found)
#' @export
merges <- function(communities) {
  if (!is_hierarchical(communities)) {
    stop_argument(
      "These communities have no hierarchy.",
      hint = "`cluster_fast_greedy()` and `cluster_walktrap()` give one."
    )
  }
  communities$merges
}

#' @rdname merges
#' @export
is_hierarchical <- function(communities) {
  isTRUE(ncol(community_parts(communities)[["merges"]]) == 2L)
}

check_merges <- function(merges) {
  if (!is.matrix(merges) || ncol(merges) != 2L) {
    stop_argument("`merges` must be a matrix with two columns, not %s.", describe(merges))
  }
  matrix(as.integer(check_whole_numbers(merges, 1, .Machine$integer.max)), ncol = 2L)
}

merges_communities <- function(x) identical(x$algorithm, "leading eigenvector")

leaf_count <- function(x) if (merges_communities(x)) max(x$membership, 0) else x$vcount

#' @rdname merges
#' @export
cut_at <- function(communities, no, steps) {
  all <- check_merges(merges(communities))
  count <- leaf_count(communities)
  if (missing(no) == missing(steps)) stop_argument("Give one of `no` and `steps`.")
  if (missing(steps)) steps <- count - check_number(no, 0, count)
  steps <- check_rounded_count(steps)
  if (steps > nrow(all)) {
    steps <- nrow(all)
    warn_user("There cannot be fewer than %.0f communities, so that is the cut.", count - steps)
  }
  labels <- rs_cut_merges(all[seq_len(steps), , drop = FALSE], count)
  if (merges_communities(communities)) labels[communities$membership] else labels
}

# One tree: its `merges` with children before parents, their `heights`, and the leaves' `labels`.
dendrogram_of <- function(x, use.modularity = FALSE) {
  if (is_hrg(x)) {
    return(hrg_dendrogram(x))
  }
  known <- check_merges(merges(x))
  count <- leaf_count(x)
  rs_cut_merges(known, count)
  made <- count + nrow(known)
  roots <- setdiff(seq_len(made), known)
  joins <- cbind(c(roots[1L], made + seq_along(roots))[seq_along(roots[-1L])], roots[-1L])
  heights <- as.double(seq_len(max(count - 1, 0)))
  if (check_flag(use.modularity)) {
    scores <- x$modularity[-1L]
    if (length(scores) != nrow(known)) stop_argument("There is no modularity for each merge.")
    scores <- c(scores, rep(max(scores, 0), nrow(joins)))
    heights <- cumsum(scores - min(scores, Inf))
  }
  labels <- (if (!merges_communities(x)) x$names) %||% as_label(seq_len(count))
  list(merges = check_merges(rbind(known, joins)), heights = heights, labels = labels)
}

#' @rdname merges
#' @importFrom stats as.hclust
#' @export
as.hclust.edgewise_communities <- function(x, hang = -1, use.modularity = FALSE, ...) {
  check_number(hang)
  tree <- dendrogram_of(x, use.modularity)
  count <- length(tree$labels)
  if (count < 2L) stop_argument("A dendrogram needs at least two leaves.")
  nodes <- rs_tour_merges(tree$merges, count)$nodes
  structure(class = "hclust", list(
    merge = ifelse(tree$merges <= count, -tree$merges, tree$merges - count), height = tree$heights,
    order = nodes[nodes <= count], labels = tree$labels, call = sys.call(),
    method = .subset2(x, "algorithm"), dist.method = NULL
  ))
}

#' @rdname merges
#' @importFrom stats as.dendrogram
#' @export
as.dendrogram.edgewise_communities <- function(object, hang = -1, use.modularity = FALSE, ...) {
  tree <- as.hclust.edgewise_communities(object, use.modularity = use.modularity)
  nested_merges(tree, check_number(hang))
}

# What stats::as.dendrogram() makes of an `hclust`, which takes it quadratic time.
nested_merges <- function(tree, hang) {
  count <- length(tree$labels)
  children <- ifelse(tree$merge < 0, -tree$merge, tree$merge + count)
  lows <- if (hang < 0) 0 * tree$height else pmax(tree$height - hang * max(tree$height), 0)
  lows <- lows[row(children)[match(seq_len(count), children)]]
  nodes <- lapply(seq_len(count), function(id) {
    `attributes<-`(
      id, list(label = tree$labels[[id]], members = 1L, height = lows[[id]], leaf = TRUE)
    )
  })
  members <- rep(1L, count)
  midpoints <- numeric(count)
  for (step in seq_along(tree$height)) {
    both <- children[step, ]
    id <- count + step
    members[[id]] <- sum(members[both])
    midpoints[[id]] <- (members[[both[[1L]]]] + sum(midpoints[both])) / 2
    # Unlike `[[<-`, this does not search the whole subtree for a cycle.
    nodes[id] <- list(`attributes<-`(nodes[both], list(
      members = members[[id]], midpoint = midpoints[[id]], height = tree$height[[step]]
    )))
  }
  structure(nodes[[length(nodes)]], class = "dendrogram")
}

#' @exportS3Method ape::as.phylo
as.phylo.edgewise_communities <- function(x, use.modularity = FALSE, ...) {
  tree <- ape::as.phylo(as.hclust.edgewise_communities(x, use.modularity = use.modularity))
  # ape halves the heights, taking them for distances between leaves.
  tree$edge.length <- 2 * tree$edge.length
  tree
}

#' @export
as.hclust.edgewise_hrg <- as.hclust.edgewise_communities

#' @export
as.dendrogram.edgewise_hrg <- as.dendrogram.edgewise_communities

#' @exportS3Method ape::as.phylo
as.phylo.edgewise_hrg <- as.phylo.edgewise_communities

#' @rdname merges
#' @export
as_newick <- function(x, ..., lengths = FALSE, use.modularity = FALSE) {
  check_dots_empty(...)
  tree <- dendrogram_of(x, use.modularity)
  count <- length(tree$labels)
  tour <- rs_tour_merges(tree$merges, count)
  is_leaf <- tour$nodes <= count
  words <- c(newick_labels(tree$labels), rep(")", nrow(tree$merges)))
  if (check_flag(lengths)) {
    children <- c(tree$merges)
    drops <- rep(tree$heights, 2L) - c(numeric(count), tree$heights)[children]
    words[children] <- paste0(words[children], ":", as_label(drops))
  }
  commas <- ifelse(is_leaf & seq_along(is_leaf) > 1L, ",", "")
  paste0(paste0(commas, strrep("(", tour$openings), words[tour$nodes], collapse = ""), ";")
}

# A bare underscore would be read as a space.
newick_labels <- function(labels) {
  labels <- as_utf8(paste(labels))
  is_plain <- grepl("^[A-Za-z0-9.+-]+$", labels, perl = TRUE) & !endsWith(labels, "\n")
  ifelse(is_plain, labels, paste0("'", gsub("'", "''", labels, fixed = TRUE), "'"))
}
