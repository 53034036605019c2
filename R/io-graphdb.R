#' Read a graph of the ARG database
#'
#' The ARG database holds pairs of graphs for testing isomorphism algorithms. This puts together
#' the address of one of its files, and reads it with [read_graph()].
#'
#' @param url The whole address or path of a file. If it is given, the arguments from `prefix` to
#'   `compressed` are not needed.
#' @param prefix The task: `"iso"`, `"si2"`, `"si4"`, `"si6"`, or `"mcs10"` to `"mcs90"`.
#' @param type The family: random (`"r001"`, `"r005"`, `"r01"`, `"r02"`), a mesh (`"m2D"` to
#'   `"m4D"`, perhaps followed by `r2`, `r4` or `r6`), or of bounded degree (`"b03"`, `"b06"`,
#'   `"b09"`, perhaps followed by `m`).
#' @param nodes The number of vertices.
#' @param pair `"A"` or `"B"`.
#' @param which The number of the pair, from 0 to 99.
#' @param base The address of the database, or the folder of a copy.
#' @param compressed Whether the name of the file ends in `.gz`.
#' @param directed Whether the graph is directed.
#' @return A graph.
#' @section Cost:
#' Linear in the size of the file.
#' @references De Santo, M., Foggia, P., Sansone, C. and Vento, M. (2003) A large database of graphs
#'   and its use for benchmarking graph isomorphism algorithms. *Pattern Recognition Letters* 24,
#'   1067-1079.
#' @examples
#' path <- tempfile()
#' write_graph(make_ring(20, directed = TRUE), path, "graphdb")
#' graph_from_graphdb(path)
#' unlink(path)
#' @export
graph_from_graphdb <- function(url = NULL, prefix = "iso", type = "r001", nodes = NULL, pair = "A",
                               which = 0,
                               base = "https://github.com/igraph/graphsdb/raw/refs/heads/main",
                               compressed = TRUE, directed = TRUE) {
  if (is.null(url)) {
    url <- paste0(
      check_string(base), "/", graphdb_file(prefix, type, nodes, pair, which),
      if (check_flag(compressed)) ".gz"
    )
  }
  read_graph(check_file(url, "url"), "graphdb", directed = check_flag(directed))
}

graphdb_file <- function(prefix, type, nodes, pair, which) {
  meshes <- c("m2D", "m3D", "m4D")
  families <- c(
    list(rand = c("r001", "r005", "r01", "r02")),
    sapply(meshes, paste0, c("", "r2", "r4", "r6"), simplify = FALSE),
    list(bvg = paste0(rep(c("b03", "b06", "b09"), each = 2L), c("", "m")))
  )
  types <- unlist(families, use.names = FALSE)
  type <- match_choice(type, types)
  family <- rep(names(families), lengths(families))[types == type]
  prefix <- match_choice(prefix, c("iso", "si2", "si4", "si6", paste0("mcs", seq(10, 90, 20))))
  size <- if (check_count(nodes, 1, 65535) <= 100) "s" else "m"
  sprintf(
    "%s/%s/%s/%s_%s_%s%d.%s%02d", prefix, family, type, prefix, type, size, nodes,
    match_choice(pair, c("A", "B")), check_count(which, 0, 99)
  )
}
