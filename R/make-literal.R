#' Make a small graph by writing it down
#'
#' Each argument is a chain of vertex names joined by edges. Any run of `-` is an edge, and a
#' `+` at either of its ends is an arrowhead: `a -+ b` points to `b`, and `a ++ b` both ways.
#' `a:b:c` is a set of vertices, each of which gets the edge. Quote names that are not
#' syntactic. One arrowhead makes the whole graph directed, and edges that have none are then
#' left out.
#'
#' @param ... Chains of vertices.
#' @param simplify Whether to drop loops and repeated edges.
#' @return A graph with vertex names.
#' @section Cost:
#' R parses each term, so this suits graphs that are written by hand.
#' @family constructors
#' @examples
#' graph_from_literal(ann - bo - cy:dee, "e. f.")
#' graph_from_literal(a -+ b ++ c)
#' @export
graph_from_literal <- function(..., simplify = TRUE) {
  literal_graph(eval(substitute(alist(...))), simplify)
}

literal_graph <- function(terms, simplified) {
  chains <- lapply(unname(terms), parse_chain)
  arrows <- unlist(lapply(chains, `[[`, "arrows"))
  directed <- any(grepl("+", arrows, fixed = TRUE))
  names <- as_utf8(as.character(unique(unlist(lapply(chains, `[[`, "sets")))))
  ends <- matrix(match(unlist(lapply(chains, chain_edges, directed)), names), 2L)
  topology <- rs_topology(length(names), directed, ends[1L, ], ends[2L, ])
  graph <- new_graph(topology, vertex_attrs = if (length(names)) list(name = names))
  if (check_flag(simplified, "simplify")) simplify(graph) else graph
}

# The sets of vertices in a chain, and the arrows between them.
parse_chain <- function(term) {
  tokens <- chain_tokens(term)
  is_arrow <- names(tokens) == "arrow"
  runs <- split(unname(tokens), cumsum(c(TRUE, diff(is_arrow) != 0L)))
  if (is_arrow[[1L]]) {
    stop_argument("The chain `%s` must start with a vertex.", deparse1(term))
  }
  is_set <- seq_along(runs) %% 2L == 1L
  list(sets = runs[is_set], arrows = vapply(runs[!is_set], paste, "", collapse = ""))
}

# The term's vertices and signs from left to right. A stack stands in for recursion, since a
# chain nests as deep as it is long.
chain_tokens <- function(term) {
  pending <- list(term)
  tokens <- list()
  while (length(pending)) {
    part <- pending[[1L]]
    pending <- pending[-1L]
    if (rlang::is_call(part, c("+", "-"))) {
      sign <- list(structure(list(as.character(part[[1L]])), class = "arrow"))
      pending <- c(append(as.list(part)[-1L], sign, length(part) - 2L), pending)
    } else if (rlang::is_call(part, c(":", "("))) {
      pending <- c(as.list(part)[-1L], pending)
    } else {
      tokens[[length(tokens) + 1L]] <- chain_token(part)
    }
  }
  unlist(tokens)
}

chain_token <- function(part) {
  if (inherits(part, "arrow")) {
    return(c(arrow = part[[1L]]))
  }
  if (is.call(part) || length(part) != 1L) {
    stop_argument("`%s` is not a vertex name or an edge.", deparse1(part), hint = "Quote it.")
  }
  c(vertex = as_label(part))
}

chain_edges <- function(chain, directed) {
  lapply(seq_along(chain$arrows), function(i) {
    left <- chain$sets[[i]]
    right <- chain$sets[[i + 1L]]
    pairs <- rbind(rep(left, each = length(right)), rep(right, length(left)))
    backward <- startsWith(chain$arrows[[i]], "+")
    forward <- !directed || endsWith(chain$arrows[[i]], "+")
    c(rbind(if (backward) pairs[2:1, , drop = FALSE], if (forward) pairs))
  })
}
