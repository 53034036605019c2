#' Send a graph to Cytoscape
#'
#' Posts the graph, as Cytoscape JSON, to the REST interface of a running Cytoscape, where it
#' becomes a new network. It needs the packages curl and jsonlite.
#'
#' All attributes become columns. One that has a name that Cytoscape keeps for itself, such as `id`
#' or `source`, gets a suffix. `Inf` and `NaN` are left out, with a warning. Cytoscape takes every
#' edge as directed, and its style decides whether arrows show.
#'
#' This was tested against a server on the same machine that records the requests, with failures
#' and time-outs, and not against Cytoscape itself.
#'
#' @inheritParams stream_to_gephi
#' @param url The address of the interface, with or without `/v1`.
#' @param title The network's name. By default it is the graph attribute `name`.
#' @param collection The name of the collection to put it in.
#' @param layout A matrix with a row for each vertex, or a function that makes one from the graph.
#' @return The number that Cytoscape gives the network, its SUID, invisibly. If the server fails,
#'   the error has the class `edgewise_error_remote`.
#' @section Cost:
#' That of the layout, and one request that holds the whole graph.
#' @seealso [stream_to_gephi()], and [write_graph()] for the same JSON in a file.
#' @examples
#' g <- make_graph(~ a - b)
#' # The same kind of document, for Cytoscape to import by hand.
#' write_graph(g, stdout(), "cyjs")
#' \dontrun{
#' send_to_cytoscape(g, title = "Two vertices")
#' }
#' @export
send_to_cytoscape <- function(g, url = "http://localhost:1234/v1", ..., title = NULL,
                              collection = "edgewise", layout = layout_nicely, timeout = 60) {
  g <- graph_parts(g)
  check_dots_empty(...)
  check_installed("jsonlite")
  name <- g$graph_attrs[["name"]]
  title <- check_string(title %||% if (is_string(name)) name else "Network", "title")
  url <- url_with(
    sub("(/v1(/networks)?)?/*([?]|$)", "\\3", check_url(url)), c("v1", "networks"),
    c(title = title, collection = check_string(collection))
  )
  check_positive(timeout)
  answer <- http_request(
    url, timeout,
    cytoscape_json(g, title, if (is.function(layout)) layout(as_graph(g)) else layout),
    hints = list(silence = "Is Cytoscape running, with its REST interface on that port?")
  )
  # Some versions wrap the number in a list of networks.
  suid <- unlist(parse_answer(answer, url), use.names = TRUE)
  suid <- suid[grepl("networkSUID", names(suid), fixed = TRUE)]
  if (length(suid) == 0L) stop_unexpected(url, answer)
  invisible(as.double(suid[[1L]]))
}

cytoscape_json <- function(g, title, layout) {
  g$graph_attrs[["name"]] <- title
  own <- c("id", "SUID", "selected")
  reserved <- list(graph = own, vertex = own, edge = c(own, "source", "target"))
  columns <- Map(with_free_names, json_columns(g)[names(reserved)], reserved, "name")
  ids <- as_label(seq_len(g$n))
  columns$vertex[["name"]] <- vertex_names(g) %||% ids
  node <- list(
    data = json_record(c(list(id = ids), columns$vertex)),
    position = json_record(screen_positions(layout, g$n))
  )
  ends <- list(source = ids[tail_ids(g)], target = ids[head_ids(g)])
  edge <- list(data = json_record(c(ends, columns$edge)))
  as_cell <- function(x) if (is_atomic_or_null(x) && length(x) != 1L) list(x) else x
  cells <- lapply(columns$graph, as_cell)
  cells <- lapply(cells, function(x) if (length(x) == 1L) x else list(unlist(x)))
  elements <- list(nodes = json_rows(node, g$n), edges = json_rows(edge, length(g$from)))
  to_json(list(data = json_record(cells), elements = elements))
}

# In pixels, downwards, with room for a node of the default style.
screen_positions <- function(layout, count) {
  if (!is.matrix(layout) || !is.numeric(layout) || nrow(layout) != count || ncol(layout) < 2L) {
    stop_argument(
      "`layout` needs two columns and a row for each vertex, unlike %s.", describe(layout)
    )
  }
  if (!all(is.finite(layout))) stop_argument("`layout` must be finite.")
  spans <- if (count > 0L) apply(layout[, 1:2, drop = FALSE], 2L, function(x) diff(range(x)))
  scale <- if (any(spans > 0)) 150 * sqrt(count) / max(spans) else 1
  list(x = scale * unname(layout[, 1L]), y = -scale * unname(layout[, 2L]))
}
