#' Communities by the leading eigenvector
#'
#' Splits a community by the signs of the leading eigenvector of its modularity matrix, for as long
#' as that increases modularity (Newman 2006). It starts from the components, and ignores
#' directions.
#'
#' @inheritParams modularity
#' @inheritParams eigen_centrality
#' @param steps The most splits to make; negative for no limit.
#' @param start Communities or labels to start from.
#' @param callback A function that is called for each eigenvector with `membership` and the
#'   `community` at hand, both counted from zero, the `value` and `vector`, a `multiplier` that
#'   applies the matrix, and `extra`. If it returns a number other than zero, the search ends.
#' @param extra Anything, for the callback.
#' @param env The frame from which the callback is called.
#' @param naive Whether to split each community as if it were a graph of its own. The paper warns
#'   against this: it goes on splitting when the modularity of the whole falls.
#' @return [Communities][communities], with the `eigenvalues` and `eigenvectors` of all attempts.
#'   Their [merges()] undo the splits, and so start from communities and not from vertices.
#' @section Cost:
#' An eigenvector for each attempt, which takes from tens to thousands of passes over that
#' community's edges. On long chains and rings, or with very uneven weights, the whole is up to
#' cubic.
#' @references Newman, M. E. J. (2006) Finding community structure in networks using the
#'   eigenvectors of matrices. *Physical Review E* 74, 036104.
#' @examples
#' found <- cluster_leading_eigen(make_graph("Zachary"))
#' sizes(found)
#' cut_at(found, no = 2)
#' @export
cluster_leading_eigen <- function(graph, steps = -1, weights = NULL, start = NULL,
                                  options = arpack_defaults(), callback = NULL, extra = NULL,
                                  env = parent.frame(), naive = FALSE) {
  g <- graph_parts(graph)
  check_arpack_options(options)
  weights <- finite_strengths(g, weights)
  steps <- if (check_count(steps, -2^53) < 0) Inf else steps
  if (!is.null(callback) && !is.function(callback)) stop_argument("`callback` must be a function.")
  members <- unname(vertex_groups(g, start %||% components(graph), "start"))
  total <- if (!check_flag(naive)) 2 * sum(weights %||% length(g$from))
  attempt <- function(community, x = NULL) {
    rs_split_community(g, weights, total, members[[community]], x)
  }
  pending <- which(lengths(members) > 1L)
  depth <- length(pending)
  tried <- list()
  parents <- integer()
  advance <- local_progress()
  while (depth > 0L && length(parents) < steps) {
    advance()
    community <- pending[[depth]]
    found <- attempt(community)
    tried[[length(tried) + 1L]] <- found
    if (!is.null(callback)) {
      multiplier <- function(v) {
        attempt(community, check_numbers(v, length(found$vector), "member"))$vector
      }
      answer <- do.call(callback, quote = TRUE, envir = env, list(
        labels_from(members) - 1, community - 1, found$value, found$vector, multiplier, extra
      ))
      if (isTRUE(is.numeric(answer) | is.logical(answer)) && isTRUE(answer != 0)) break
    }
    if (found$is_better) {
      parents[[length(parents) + 1L]] <- community
      halves <- c(community, length(members) + 1L)
      members[halves] <- split(members[[community]], found$vector < 0)
      pending[depth + 0:1] <- rev(halves)
    }
    depth <- depth + if (found$is_better) 1L else -1L
  }
  labels <- labels_from(members)
  new_communities(g, "leading eigenvector", list(
    merges = merges_from_splits(parents, length(members)), membership = labels, options = options,
    modularity = rs_modularity(g, as.integer(labels), weights, 1, FALSE),
    eigenvalues = vapply(tried, `[[`, 0, "value"), eigenvectors = lapply(tried, `[[`, "vector")
  ))
}

labels_from <- function(members) {
  ids <- unlist(members)
  replace(numeric(length(ids)), ids, rep(seq_along(members), lengths(members)))
}

# The last communities were split off from `parents`, in that order.
merges_from_splits <- function(parents, count) {
  nodes <- seq_len(count)
  merges <- matrix(0, length(parents), 2L)
  for (step in seq_along(parents)) {
    parent <- parents[[length(parents) + 1L - step]]
    merges[step, ] <- nodes[c(parent, count + 1L - step)]
    nodes[[parent]] <- count + step
  }
  merges
}
