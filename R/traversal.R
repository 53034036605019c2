#' Breadth-first and depth-first search
#'
#' Neighbours are visited in the order of their ids. Weights are ignored.
#'
#' A callback is called as `callback(graph, data, extra)`, and stops the search by returning
#' `TRUE`, or a number other than zero. Anything but `TRUE` and `FALSE` gives a warning.
#' For `bfs()`, `data` holds `vid`, `pred` and `succ` (0 if there is none), `rank` and
#' `dist`. For `dfs()` it holds `vid` and `dist`; on leaving a vertex, `dist` is its parent's.
#'
#' @param graph A graph.
#' @param root Where to start. `bfs()` takes several, and searches from each that is still
#'   unvisited.
#' @param mode,neimode Whether to follow `"out"` edges, `"in"` edges or `"all"`. `neimode` is an
#'   older name.
#' @param ... Must be empty.
#' @param unreachable Whether to go on from the first unvisited vertex until none is left.
#' @param restricted `NULL`, or the only vertices that may be visited.
#' @param order,order.out,rank,parent,father,pred,succ,dist Whether to return these. `father` is
#'   an older name of `parent`.
#' @param callback,in.callback,out.callback Functions to call on visiting or on leaving a vertex.
#' @param extra Passed to the callbacks.
#' @param rho Where to look up a callback that is given by name.
#' @return A list of `root`, `mode`, and those asked for of:
#' * `order` and `order.out`: the vertices in the order in which they were visited, and left;
#' * by vertex, and under its name: `rank`, its place in `order` (0 if unvisited); `parent`, the
#'   vertex from which it was found; `pred` and `succ`, those visited before and after it in the
#'   same search; and `dist`, its depth (-1 if unvisited).
#' @section Cost:
#' Linear in the size of the graph.
#' @references Tarjan, R. (1972) Depth-first search and linear graph algorithms. *SIAM Journal on
#'   Computing* 1, 146-160.
#' @examples
#' g <- make_tree(7)
#' bfs(g, 1, dist = TRUE)[c("order", "dist")]
#' dfs(g, 1)$order
#' @export
bfs <- function(graph, root, mode = c("out", "in", "all", "total"), ..., unreachable = TRUE,
                restricted = NULL, order = TRUE, rank = FALSE, parent = FALSE, pred = FALSE,
                succ = FALSE, dist = FALSE, callback = NULL, extra = NULL, rho = parent.frame(),
                neimode = mode, father = parent) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  mode <- sub("total", "all", match_choice(neimode, name = "mode"))
  roots <- vertex_ids(g, root)
  allowed <- if (!is.null(restricted)) seq_len(g$n) %in% vertex_ids(g, restricted)
  found <- rs_breadth_first(g, c(roots, if (check_flag(unreachable)) seq_len(g$n)), mode, allowed)
  visits <- found$order
  before <- replace(c(NA, visits)[seq_along(visits)], found$depths[visits] == 0, NA)
  after <- replace(visits[seq_along(visits) + 1L], is.na(before[seq_along(visits) + 1L]), NA)
  if (!is.null(callback)) {
    steps <- rbind(
      vid = visits, pred = before, succ = after, rank = seq_along(visits),
      dist = found$depths[visits]
    )
    steps[is.na(steps)] <- 0
    callback <- as_callback(callback, rho)
    done <- until_stopped(ncol(steps), function(i) callback(graph, steps[, i], extra))
    found <- first_visits(found, done)
  }
  by_vertex <- function(values, unset) {
    replace(rep(unset, g$n), found$order, values[seq_along(found$order)])
  }
  search_result(roots, mode, list(
    order = if (check_flag(order)) sequence_result(g, "vertex", found$order),
    rank = if (check_flag(rank)) name_by_vertex(by_vertex(seq_along(visits), 0), g),
    parent = if (check_flag(father, "parent")) sequence_by_vertex(g, found$parents),
    pred = if (check_flag(pred)) sequence_by_vertex(g, by_vertex(before, NA_integer_)),
    succ = if (check_flag(succ)) sequence_by_vertex(g, by_vertex(after, NA_integer_)),
    dist = if (check_flag(dist)) name_by_vertex(found$depths, g)
  ))
}

#' @rdname bfs
#' @export
dfs <- function(graph, root, mode = c("out", "in", "all", "total"), ..., unreachable = TRUE,
                order = TRUE, order.out = FALSE, parent = FALSE, dist = FALSE, in.callback = NULL,
                out.callback = NULL, extra = NULL, rho = parent.frame(), neimode = mode,
                father = parent) {
  check_dots_empty(...)
  g <- graph_parts(graph)
  mode <- sub("total", "all", match_choice(neimode, name = "mode"))
  root <- one_vertex(g, root)
  found <- rs_depth_first(g, c(root, if (check_flag(unreachable)) seq_len(g$n)), mode)
  if (!is.null(in.callback) || !is.null(out.callback)) {
    callbacks <- lapply(list(in.callback, out.callback), as_callback, rho)
    found <- replay_depth_first(found, callbacks, graph, extra)
  }
  search_result(root, mode, list(
    order = if (check_flag(order)) sequence_result(g, "vertex", found$order),
    order.out = if (check_flag(order.out)) sequence_result(g, "vertex", found$finish_order),
    parent = if (check_flag(father, "parent")) sequence_by_vertex(g, found$parents),
    dist = if (check_flag(dist)) name_by_vertex(found$depths, g)
  ))
}

search_result <- function(roots, mode, found) {
  c(list(root = as.double(roots), mode = mode), found, list(neimode = mode, father = found$parent))
}

# The number of steps taken, up to and including the first whose answer is TRUE as a logical.
until_stopped <- function(count, step) {
  is_unclear <- FALSE
  for (i in seq_len(count)) {
    answer <- step(i)
    stops <- is.atomic(answer) && isTRUE(as.logical(answer)[1L])
    if (!is_unclear && !isTRUE(answer) && !isFALSE(answer)) {
      is_unclear <- TRUE
      warn_user(
        "The callback returned %s, which was taken as %s.", describe(answer), stops,
        hint = "Return TRUE to stop the search, and FALSE to go on."
      )
    }
    if (stops) return(i)
  }
  count
}

# The search as it stood after `count` visits.
first_visits <- function(found, count) {
  later <- found$order[seq_along(found$order) > count]
  found$parents[later] <- NA
  found$depths[later] <- -1
  found$order <- found$order[seq_len(count)]
  found
}

replay_depth_first <- function(found, callbacks, graph, extra) {
  # The i-th vertex is entered after all earlier ones but its ancestors have been left.
  count <- length(found$order)
  is_entry <- seq_len(2L * count) %in% (2L * seq_len(count) - 1L - found$depths[found$order])
  events <- integer(2L * count)
  events[is_entry] <- found$order
  events[!is_entry] <- found$finish_order
  done <- until_stopped(length(events), function(i) {
    data <- c(vid = events[[i]], dist = found$depths[[events[[i]]]] - !is_entry[[i]])
    callbacks[[2L - is_entry[[i]]]](graph, data, extra)
  })
  entered <- sum(is_entry[seq_len(done)])
  found$finish_order <- found$finish_order[seq_len(done - entered)]
  first_visits(found, entered)
}
