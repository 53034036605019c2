#' Make a graph from its edges, or a well-known graph by name
#'
#' @param edges One of:
#'   * vertex ids, or vertex names, listed in pairs;
#'   * a one-sided formula, as for [graph_from_literal()];
#'   * the name of a well-known graph, in any letter case: Bull, Chvatal, Coxeter, Cubical,
#'     Diamond, Dodecahedron, Folkman, Franklin, Frucht, Grotzsch, Heawood, Herschel, House,
#'     HouseX, Icosahedron, Krackhardt kite, Levi, McGee, Meredith, Noperfectmatching, Nonline,
#'     Octahedron, Petersen, Robertson, Smallestcyclicgroup, Tetrahedron, Thomassen, Tutte,
#'     Uniquely3colorable, Walther or Zachary (the karate club).
#' @param ... More terms of the formula.
#' @param n The number of vertices. With ids, it is raised to the largest one.
#' @param isolates With names, those of vertices that have no edge.
#' @param directed,dir Whether the graph is directed. `dir` is an older name.
#' @param simplify With a formula, whether to drop loops and repeated edges.
#' @return A graph.
#' @section Cost:
#' Linear in the number of edges.
#' @references Zachary, W. W. (1977) An information flow model for conflict and fission in small
#'   groups. *Journal of Anthropological Research* 33, 452-473.
#' @family constructors
#' @examples
#' make_graph(c(1, 2, 2, 3), n = 4, directed = FALSE)
#' make_graph(c("ann", "bo", "bo", "cy"), isolates = "dee")
#' make_graph("Zachary")
#' @export
make_graph <- function(edges, ..., n = max(edges), isolates = NULL, directed = TRUE,
                       dir = directed, simplify = TRUE) {
  given <- c(
    n = !missing(n), isolates = !is.null(isolates), directed = !missing(directed) || !missing(dir),
    simplify = !missing(simplify)
  )
  if (inherits(edges, "formula")) {
    warn_unused(given, "simplify", "a formula")
    return(literal_graph(c(edges[[length(edges)]], eval(substitute(alist(...)))), simplify))
  }
  # `make_graph(edges, 10)` and `make_graph(edges, 10, FALSE)` are older ways to give these.
  if (...length() == 1L && is.null(...names()) && !given[["n"]]) {
    return(make_graph(edges, n = ..1, isolates = isolates, directed = dir))
  }
  if (...length() == 2L && is.null(...names()) && !any(given[c("n", "directed")])) {
    return(make_graph(edges, n = ..1, isolates = isolates, directed = ..2))
  }
  check_dots_empty(...)
  if (is.factor(edges)) edges <- as.character(edges)
  if (is.character(edges) && length(edges) == 1L) {
    warn_unused(given, NULL, "a well-known graph")
    famous_graph(edges)
  } else if (is.character(edges)) {
    warn_unused(given, c("isolates", "directed"), "vertex names")
    graph_of_named_pairs(edges, isolates, check_flag(dir, "directed"))
  } else {
    warn_unused(given, c("n", "directed"), "vertex ids")
    graph_of_id_pairs(edges, if (given[["n"]]) check_count(n), check_flag(dir, "directed"))
  }
}

#' @rdname make_graph
#' @export
make_directed_graph <- function(edges, n = max(edges)) {
  if (missing(n)) make_graph(edges, directed = TRUE) else make_graph(edges, n = n, directed = TRUE)
}

#' @rdname make_graph
#' @export
make_undirected_graph <- function(edges, n = max(edges)) {
  if (missing(n)) make_graph(edges, dir = FALSE) else make_graph(edges, n = n, dir = FALSE)
}

#' @rdname make_graph
#' @export
make_empty_graph <- function(n = 0, directed = TRUE) {
  new_graph(rs_topology(check_count(n), check_flag(directed), integer(), integer()))
}

warn_unused <- function(given, used, source) {
  unused <- if (any(given)) setdiff(names(given)[given], used)
  if (length(unused)) {
    warn_user("%s cannot apply to %s.", enumerate(sprintf("`%s`", unused)), source)
  }
}

graph_of_id_pairs <- function(edges, n, directed) {
  topology <- topology_of_ids(edges, FALSE, directed, "edges")
  check_paired(edges)
  if (is.null(n)) note_unused_ids(topology)
  if (!is.null(n) && n > topology$n) topology$n <- rs_topology(n, directed, integer(), integer())$n
  new_graph(topology)
}

# Says so if many vertices have no edge, as when the ids of patients are mistaken for positions.
note_unused_ids <- function(topology) {
  most_unused <- max(topology$n %/% 4L, 10L)
  if (topology$n > most_unused && !rs_has_linked_vertices(topology, topology$n - most_unused)) {
    inform_once(
      "unused_ids", "The numbers are positions, so there are %.0f vertices, and many have no edge.",
      topology$n,
      hint = "If they are labels, use `graph_from_data_frame()`, or give them as text."
    )
  }
}

# The ends of the edges stand in two columns, or else in turn.
topology_of_ids <- function(ids, in_columns, directed, name) {
  topology <- if (is.numeric(ids) && !is.object(ids)) rs_topology_of_ids(ids, in_columns, directed)
  topology %||% rs_topology_of_ids(
    check_whole_numbers(ids, 1, .Machine$integer.max - 1, name), in_columns, directed
  )
}

graph_of_named_pairs <- function(edges, isolates, directed) {
  check_paired(edges)
  if (anyNA(edges)) {
    stop_argument("Edge %s has a missing endpoint.", show_values((which(is.na(edges)) + 1) %/% 2))
  }
  found <- labelled_edges(character(), as.vector(edges), NULL, directed)
  names <- base::union(found$labels, as_label(isolates))
  found$topology$n <- length(names)
  new_graph(found$topology, vertex_attrs = list(name = names))
}

check_paired <- function(edges) {
  if (length(edges) %% 2L != 0L) {
    stop_argument("`edges` must list pairs of vertices, but has %.0f of them.", length(edges))
  }
}

# The `topology` and vertex `labels` for columns of names or numbers; see rs_labelled_edges().
labelled_edges <- function(known, from, to, directed) {
  columns <- list(known, from, to)[c(TRUE, TRUE, !is.null(to))]
  is_number <- function(x) length(x) == 0L || (is.numeric(x) && !is.object(x))
  convert <- if (all(vapply(columns, is_number, NA))) as.double else as_label
  columns <- lapply(columns, convert)
  found <- rs_labelled_edges(columns[[1L]], columns[[2L]], columns[3L][[1L]], directed)
  labels <- as_utf8(as_label(found$labels))
  # Labels are told apart by address or by value. The rare ones that differ there and yet read
  # the same, such as one name in two encodings, take a second pass.
  if (!rs_is_same_object(labels, found$labels) && anyDuplicated(labels)) {
    columns <- lapply(columns, function(x) as_utf8(as_label(x)))
    return(rs_labelled_edges(columns[[1L]], columns[[2L]], columns[3L][[1L]], directed))
  }
  list(topology = found$topology, labels = labels)
}
