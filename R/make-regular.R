#' Rings, stars, wheels and trees
#'
#' @param n The number of vertices.
#' @param directed Whether the graph is directed.
#' @param mutual Whether each directed edge has an opposite one.
#' @param circular Whether the ring is closed; an open one is a path.
#' @param mode Which way edges point: `"out"` from the centre or root, `"in"` towards it,
#'   `"mutual"` both ways, or `"undirected"`.
#' @param center The id of the central vertex.
#' @param children The number of children of each inner vertex.
#' @param prufer A Prüfer sequence: `n - 2` ids that encode a labelled tree.
#' @param ... Must be empty.
#' @return A graph.
#' @section Cost:
#' Linear in the number of vertices.
#' @references Prüfer, H. (1918) Neuer Beweis eines Satzes über Permutationen. *Archiv der
#'   Mathematik und Physik* 27, 742-744.
#' @family constructors
#' @examples
#' make_ring(5)
#' make_star(5, mode = "undirected")
#' make_tree(7, children = 2)
#' @export
make_ring <- function(n, directed = FALSE, mutual = FALSE, circular = TRUE) {
  arrows <- if (!check_flag(directed)) "undirected" else if (check_flag(mutual)) "mutual" else "out"
  topology <- rs_ring(check_count(n), arrows, check_flag(circular))
  new_graph(topology, params(name = "Ring graph", mutual = mutual, circular = circular))
}

#' @rdname make_ring
#' @export
make_star <- function(n, mode = c("in", "out", "mutual", "undirected"), center = 1) {
  mode <- match_choice(mode)
  topology <- rs_star(check_count(n), check_count(center, 1, max(n, 1)), mode)
  name <- switch(mode, `in` = "In-star", out = "Out-star", "Star")
  new_graph(topology, params(name = name, mode = mode, center = center))
}

#' @rdname make_ring
#' @export
make_wheel <- function(n, ..., mode = c("in", "out", "mutual", "undirected"), center = 1) {
  check_dots_empty(...)
  mode <- match_choice(mode)
  topology <- rs_wheel(check_count(n), check_count(center, 1, max(n, 1)), mode)
  name <- switch(mode, `in` = "In-wheel", out = "Out-wheel", "Wheel")
  new_graph(topology, params(name = name, mode = mode, center = center))
}

#' @rdname make_ring
#' @export
make_tree <- function(n, children = 2, mode = c("out", "in", "undirected")) {
  mode <- match_choice(mode)
  topology <- rs_tree(check_count(n), check_count(children, 1), mode)
  new_graph(topology, params(name = "Tree", children = children, mode = mode))
}

#' @rdname make_ring
#' @export
make_from_prufer <- function(prufer) {
  topology <- rs_from_prufer(as.integer(check_whole_numbers(prufer, 1, length(prufer) + 2)))
  new_graph(topology, params(name = "Tree from Prufer sequence", prufer = prufer))
}

#' A square lattice of any dimension
#'
#' Each vertex is a point of a grid, and is joined to the next along each dimension.
#'
#' @param dimvector The number of vertices along each dimension.
#' @param length,dim Instead of `dimvector`: the side and the dimension of a cube.
#' @param nei Vertices up to this many steps apart are joined.
#' @param periodic,circular Whether the lattice wraps around: one value, or one per dimension.
#'   `circular` is an older name.
#' @inheritParams make_ring
#' @return A graph.
#' @section Cost:
#' Linear in the number of edges.
#' @family constructors
#' @examples
#' make_lattice(c(3, 4))
#' degree(make_lattice(length = 3, dim = 2, periodic = TRUE))
#' @export
make_lattice <- function(dimvector = NULL, length = NULL, dim = NULL, nei = 1, directed = FALSE,
                         mutual = FALSE, periodic = FALSE, circular = periodic) {
  dimvector <- dimvector %||%
    rep(round(check_number(length, 0)), check_rounded_count(dim, max = 1000))
  sizes <- check_whole_numbers(dimvector, 0)
  if (!base::length(circular) %in% c(1L, base::length(sizes))) {
    stop_argument("`periodic` must have one value, or one per dimension.")
  }
  wraps <- rep_len(vapply(circular, check_flag, NA, name = "periodic"), base::length(sizes))
  topology <- rs_lattice(sizes, wraps, check_flag(directed), check_flag(mutual))
  if (check_count(nei) > 1) topology <- rs_connect(topology_parts(topology), nei, "all")
  new_graph(topology, params(
    name = "Lattice graph", dimvector = dimvector, nei = nei, mutual = mutual, circular = wraps
  ))
}

#' Rings with chords
#'
#' * `make_chordal_ring()` adds to a ring, at vertex `i`, the chords in column `i` of `w`,
#'   whose columns repeat around the ring.
#' * `make_circulant()` joins each vertex to those that lie `shifts` further on.
#' * `graph_from_lcf()` reads Lederberg-Coxeter-Frucht notation: a ring, with one chord from
#'   each vertex in turn.
#'
#' @inheritParams make_ring
#' @param w A matrix of offsets, whose number of columns divides `n`.
#' @param shifts Offsets along the ring.
#' @param repeats How often `shifts` is repeated.
#' @return A graph.
#' @section Cost:
#' Linear in the number of edges.
#' @references Frucht, R. (1977) A canonical representation of trivalent Hamiltonian graphs.
#'   *Journal of Graph Theory* 1, 45-60.
#' @family constructors
#' @examples
#' make_circulant(8, c(1, 3))
#' heawood <- graph_from_lcf(c(5, -5), repeats = 7)
#' degree(heawood)
#' @export
make_chordal_ring <- function(n, w, directed = FALSE) {
  topology <- rs_chordal_ring(check_count(n), check_whole_numbers(w), NCOL(w), check_flag(directed))
  new_graph(topology, params(name = "Extended chordal ring", w = w))
}

#' @rdname make_chordal_ring
#' @export
make_circulant <- function(n, shifts, directed = FALSE) {
  topology <- rs_circulant(check_count(n), check_whole_numbers(shifts), check_flag(directed))
  new_graph(topology, params(name = "Circulant graph", shifts = shifts))
}

#' @rdname make_chordal_ring
#' @export
graph_from_lcf <- function(shifts, ..., n = NULL, repeats = 1L) {
  # Older scripts call graph_from_lcf(n, shifts, repeats).
  if (...length() %in% 1:2 && is.null(...names()) && is.null(n)) {
    return(graph_from_lcf(..1, n = shifts, repeats = if (...length() == 2L) ..2 else repeats))
  }
  check_dots_empty(...)
  n <- n %||% (length(shifts) * check_count(repeats))
  topology <- rs_lcf(check_count(n), check_whole_numbers(shifts), check_count(repeats))
  new_graph(topology, params(name = "LCF graph"))
}

#' De Bruijn and Kautz graphs
#'
#' Vertices are words, and an edge leads to each word made by dropping the first letter and
#' adding one at the end. A De Bruijn graph has all words of `n` letters from an alphabet of
#' `m`. A Kautz graph has the words of `n + 1` letters from `m + 1` in which no letter is doubled.
#'
#' @param m,n See above.
#' @return A directed graph.
#' @section Cost:
#' Linear in the number of edges, which is exponential in `n`.
#' @references de Bruijn, N. G. (1946) A combinatorial problem. *Proceedings of the Koninklijke
#'   Nederlandse Akademie van Wetenschappen* 49, 758-764.
#' @family constructors
#' @examples
#' make_de_bruijn_graph(2, 3)
#' @export
make_de_bruijn_graph <- function(m, n) {
  topology <- rs_de_bruijn(check_count(m), check_count(n))
  new_graph(topology, params(name = sprintf("De-Bruijn graph %.0f-%.0f", m, n), m = m, n = n))
}

#' @rdname make_de_bruijn_graph
#' @export
make_kautz_graph <- function(m, n) {
  topology <- rs_kautz(check_count(m), check_count(n))
  new_graph(topology, params(name = sprintf("Kautz graph %.0f-%.0f", m, n), m = m, n = n))
}
