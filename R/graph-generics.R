# What R's own tools ask of an object: completion, comparison, and a line in a table.

#' @importFrom utils .DollarNames
#' @export
.DollarNames.edgewise_graph <- function(x, pattern = "") {
  grep(pattern, names(graph_parts(x)$graph_attrs), value = TRUE)
}

#' @export
.DollarNames.edgewise_sequence <- function(x, pattern = "") {
  grep(pattern, names(attrs_of(sequence_graph(x), sequence_kind(x))), value = TRUE)
}

#' @export
format.edgewise_graph <- function(x, ...) sprintf("<%s>", graph_size_text(x))

graph_size_text <- function(x) {
  g <- graph_parts(x)
  counted <- function(kind) {
    paste(count_of(g, kind), if (count_of(g, kind) == 1L) kind else plural(kind))
  }
  sprintf("%s: %s, %s", if (g$directed) "digraph" else "graph", counted("vertex"), counted("edge"))
}

#' @export
toString.edgewise_graph <- format.edgewise_graph

# A data frame prints the cells of a list column through unlist().
#' @method unlist edgewise_graph
#' @export
unlist.edgewise_graph <- function(x, recursive = TRUE, use.names = TRUE) format(x)

#' @exportS3Method pillar::obj_sum
obj_sum.edgewise_graph <- function(x) graph_size_text(x)

#' @method all.equal edgewise_graph
#' @export
all.equal.edgewise_graph <- function(target, current, ...) {
  if (!is_igraph(current)) {
    return(sprintf("target is a graph, current is %s", describe(current)))
  }
  # Ids are equal or not, whatever the tolerance.
  parts <- lapply(list(target, current), graph_content)
  is_topology <- names(parts[[1L]]) %in% c("directed", "vertex count", "edges")
  differences <- c(
    sprintf("The graphs differ in %s", names(Filter(isFALSE, Map(
      identical, parts[[1L]][is_topology], parts[[2L]][is_topology]
    )))),
    setdiff(all.equal(parts[[1L]][!is_topology], parts[[2L]][!is_topology], ...), TRUE)
  )
  if (length(differences)) differences else TRUE
}

# What makes two graphs equal: not their ids, nor the order of their attributes.
graph_content <- function(graph) {
  g <- graph_parts(graph)
  sorted <- function(attrs) attrs[order(names(attrs), method = "radix")]
  list(
    directed = g$directed, `vertex count` = g$n, edges = list(from = tail_ids(g), to = head_ids(g)),
    `graph attributes` = sorted(g$graph_attrs), `vertex attributes` = sorted(g$vertex_attrs),
    `edge attributes` = sorted(g$edge_attrs)
  )
}

#' @exportS3Method waldo::compare_proxy
compare_proxy.edgewise_graph <- function(x, path) list(object = graph_content(x), path = path)

#' @method all.equal edgewise_sequence
#' @export
all.equal.edgewise_sequence <- function(target, current, ..., tolerance = 0) {
  if (is_sequence(current) && sequence_kind(current) != sequence_kind(target)) {
    return("One sequence is of vertices, and the other of edges")
  }
  all.equal(bare_ids(target), bare_ids(current), ..., tolerance = tolerance)
}
