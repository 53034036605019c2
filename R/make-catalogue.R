#' A graph from the atlas
#'
#' The atlas lists all 1,253 undirected graphs of up to seven vertices, ordered by their
#' numbers of vertices and of edges, then by degree sequence.
#'
#' @param n The graph's number, from 0 to 1252.
#' @return A graph.
#' @section Cost:
#' A look-up in a table.
#' @references Read, R. C. and Wilson, R. J. (1998) *An Atlas of Graphs*. Oxford University Press.
#' @family constructors
#' @examples
#' graph_from_atlas(52)
#' @export
graph_from_atlas <- function(n) {
  n <- check_count(n, max = 1252)
  catalogue_graph(
    catalogue("atlas")[[n + 1]], params(name = paste0("Graph from the Atlas #", n), n = n)
  )
}

famous_graph <- function(name) {
  graphs <- catalogue("famous")
  joined <- chartr(" ", "_", name)
  key <- tolower(joined)
  if (!key %in% names(graphs)) key <- sub("hedral$", "hedron", sub("groetzsch", "grotzsch", key))
  if (!key %in% names(graphs)) {
    stop_argument(
      "There is no well-known graph named %s.", show_values(name),
      hint = "See `?make_graph` for their names."
    )
  }
  title <- paste0(toupper(substr(name, 1L, 1L)), tolower(substring(joined, 2L)))
  catalogue_graph(graphs[[key]], params(name = title))
}

catalogues <- new.env(parent = emptyenv())

# Each line of a catalogue holds a key, a vertex count, and the edges as pairs of ids.
catalogue <- function(name) {
  if (is.null(catalogues[[name]])) {
    lines <- readLines(system.file("graphs", paste0(name, ".txt"), package = "edgewise"))
    words <- strsplit(lines, " ", fixed = TRUE)
    entries <- lapply(words, function(line) as.integer(line[-1L]))
    catalogues[[name]] <- stats::setNames(entries, vapply(words, `[[`, "", 1L))
  }
  catalogues[[name]]
}

catalogue_graph <- function(entry, graph_attrs) {
  ends <- matrix(entry[-1L], 2L)
  new_graph(rs_topology(entry[[1L]], FALSE, ends[1L, ], ends[2L, ]), graph_attrs)
}
