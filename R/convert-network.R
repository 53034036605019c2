# statnet's class `network`. It is read from its documented fields, so without that package.

network_settings <- c("n", "mnext", "directed", "hyper", "loops", "multiple", "bipartite")

#' @export
as_edgewise.network <- function(x, ...) {
  check_dots_empty(...)
  x <- unclass(x)
  if (!is.list(x) || !is.list(x$gal) || !isTRUE(x$gal[["n"]] == length(x$val))) {
    raise("damaged", "This network is damaged, or is in a layout that edgewise cannot read.")
  }
  # A deleted edge leaves a gap.
  ties <- Filter(length, x$mel)
  ends <- lapply(c("outl", "inl"), function(end) lapply(ties, `[[`, end))
  if (any(lengths(do.call(c, ends)) != 1L)) {
    stop_argument(
      "This network has edges that join more than two vertices, which a graph cannot hold.",
      hint = "Give its incidence matrix to `graph_from_biadjacency_matrix()`."
    )
  }
  topology <- rs_topology(
    x$gal[["n"]], isTRUE(x$gal[["directed"]]), as.integer(ends[[1L]]), as.integer(ends[[2L]])
  )
  edge_attrs <- without_unused_na(items_attrs(lapply(ties, `[[`, "atl")))
  if (is.logical(edge_attrs[["na"]])) {
    inform_user(
      "The network marks %d ties as missing. They are edges here, with the attribute `na`.",
      sum(edge_attrs[["na"]], na.rm = TRUE), hint = "To drop them: `delete_edges(g, E(g)[na])`."
    )
  }
  graph_attrs <- unescape_reserved(x$gal, network_settings)
  new_graph(topology, graph_attrs, network_vertex_attrs(x), edge_attrs)
}

without_unused_na <- function(attrs) {
  if (all(attrs[["na"]] %in% FALSE)) attrs[["na"]] <- NULL
  attrs
}

network_vertex_attrs <- function(x) {
  attrs <- without_unused_na(items_attrs(x$val))
  ids <- seq_len(x$gal[["n"]])
  labels <- attrs[["vertex.names"]]
  is_default <- is.numeric(labels) && isTRUE(all(labels == ids))
  if (is_default || is.null(attrs[["name"]])) {
    attrs[["vertex.names"]] <- NULL
    if (!is_default) {
      attrs <- c(set_column(list(), "name", NULL, labels, length(ids), "vertex"), attrs)
    }
  }
  if (is.numeric(x$gal[["bipartite"]])) {
    is_second <- ids > x$gal[["bipartite"]]
    if (!identical(attrs[["type"]] %||% is_second, is_second)) {
      moved <- make.unique(c(names(attrs), "type"), "_")[[length(attrs) + 1L]]
      names(attrs)[names(attrs) == "type"] <- moved
      inform_user("`type` now tells the two modes. The network's own `type` is `%s`.", moved)
    }
    attrs[["type"]] <- is_second
  }
  attrs
}

#' @exportS3Method network::as.network
as.network.edgewise_graph <- function(x, ..., directed = TRUE, hyper = FALSE, loops = FALSE,
                                      multiple = FALSE, bipartite = FALSE) {
  check_dots_empty(...)
  g <- graph_parts(x)
  # network::network() always passes these defaults, so they cannot be taken for a request.
  first_mode <- first_mode_size(g)
  if (g$directed > check_flag(directed) || check_flag(hyper) ||
        !isTRUE(bipartite %in% c(0, first_mode))) {
    stop_argument(
      "`directed`, `hyper` and `bipartite` cannot change what kind of graph this is.",
      hint = "Change the graph first, with `as_undirected()` or the vertex attribute `type`."
    )
  }
  net <- network::network.initialize(
    g$n, g$directed, loops = check_flag(loops) || any_loop(x),
    multiple = check_flag(multiple) || any_multiple(x), bipartite = first_mode
  )
  if (length(g$from)) net <- network::add.edges(net, tail_ids(g), head_ids(g))
  attrs <- g$vertex_attrs
  if (!"vertex.names" %in% names(attrs)) names(attrs)[names(attrs) == "name"] <- "vertex.names"
  # In one pass, as network's setters copy the whole object for each attribute.
  net$gal <- c(net$gal, escape_reserved(g$graph_attrs, network_settings))
  net$val <- with_item_attrs(net$val, attrs)
  ties <- with_item_attrs(lapply(net$mel, `[[`, "atl"), g$edge_attrs)
  net$mel <- Map(function(tie, attrs) `[[<-`(tie, "atl", attrs), net$mel, ties)
  net
}

# FALSE unless network can hold the graph's two modes as they are.
first_mode_size <- function(g) {
  type <- g$vertex_attrs[["type"]]
  fits <- is.logical(type) && !anyNA(type) && !is.unsorted(type) &&
    all(type[tail_ids(g)] != type[head_ids(g)])
  if (fits && g$n > 0L) sum(!type) else FALSE
}
