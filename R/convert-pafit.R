#' Hand a temporal graph to PAFit
#'
#' PAFit numbers its vertices and its times. Vertex names that are not whole numbers give way to
#' positions, and dates to their numbers; an attribute of the result remembers both, for
#' [as_edgewise()]. Ends and other attributes are not carried.
#'
#' @param graph A [temporal graph][temporal-networks] or, as in PAFit, a matrix with the columns
#'   from, to and time.
#' @param type `"directed"` or `"undirected"`. `NULL` follows the graph; a matrix is directed.
#' @param PA,fitness The true attachment function and fitnesses, if known. They default to the graph
#'   attribute `PA` and the vertex attribute `fitness`.
#' @return A list of class `PAFit_net`: `graph`, `type`, `PA` and `fitness`. `graph` is the matrix
#'   in time order, in which a row `i -1 t` is a vertex that arrives without an edge. `fitness` is
#'   in the order of the ids, and named by them.
#' @section Cost:
#' A sort of the edges.
#' @references Pham, T., Sheridan, P. and Shimodaira, H. (2015) PAFit: a statistical method for
#'   measuring preferential attachment in temporal complex networks. *PLoS ONE* 10, e0137796.
#' @examples
#' g <- sample_growth(5, 1)
#' net <- as.PAFit_net(g)
#' net$graph
#' as_edgewise(net)
#' @export
as.PAFit_net <- function(graph, type = NULL, PA = NULL, fitness = NULL) {
  if (!is.null(type)) type <- match_choice(type, c("directed", "undirected"))
  if (is.matrix(graph) || is.data.frame(graph)) {
    events <- check_events(as.matrix(graph))
    events <- rows(events, order(pafit_times(events[, 3L], NULL)))
    return(new_pafit_net(events, type %||% "directed", PA, fitness))
  }
  if (is_pafit_list(graph)) graph <- as_edgewise(graph)
  line <- timeline(graph_parts(graph))
  g <- spell_graph(line)
  names <- vertex_names(g)
  keeps_names <- is.null(names) || (are_plain_ids(names) && !anyDuplicated(names))
  ids <- if (keeps_names && !is.null(names)) as.double(names) else seq_len(g$n)
  first <- (time_extent(line) %||% 0)[[1L]]
  arrivals <- vertex_bound(line$vertices, g$n, "time")
  arrivals <- or_else(replace(arrivals, arrivals == -Inf, NA), or_else(first_contacts(line), first))
  dated <- function(ticks) replace(ticks, ticks == -Inf, first)
  g$edge_attrs <- list(time = dated(line$edges$time))
  fitness <- fitness %||% g$vertex_attrs[["fitness"]]
  g$vertex_attrs <- list(name = ids, time = dated(arrivals))
  if (!is.null(fitness)) {
    fitness <- stats::setNames(check_numbers(fitness, g$n, "vertex"), as_label(ids))[order(ids)]
  }
  net <- new_pafit_net(
    event_matrix(g), type %||% if (g$directed) "directed" else "undirected",
    PA %||% g$graph_attrs[["PA"]], fitness
  )
  attr(net, "vertex_names") <- if (!keeps_names) names
  attr(net, "times") <- time_prototype(line$clock)
  net
}

# What pafit_times() needs to turn ticks back into times; NULL if they are plain numbers.
time_prototype <- function(clock) {
  switch(clock$kind, text = clock$levels, number = clock$int64, as_times(clock, numeric()))
}

is_pafit_list <- function(x) inherits(x, "PAFit_net") && !is_igraph(x)

new_pafit_net <- function(events, type, attachment, fitness) {
  structure(
    list(graph = events, type = type, PA = attachment, fitness = fitness), class = "PAFit_net"
  )
}

check_events <- function(events) {
  if (!is.matrix(events) || ncol(events) != 3L || !(is.numeric(events) || is.character(events))) {
    stop_argument("A PAFit_net needs a matrix of from, to and time, not %s.", describe(events))
  }
  if (anyNA(events)) {
    stop_argument("Row %s has a missing value.", show_values(which(rowSums(is.na(events)) > 0)))
  }
  events
}

#' @export
as_edgewise.PAFit_net <- function(x, ...) {
  if (is_igraph(x)) {
    return(NextMethod())
  }
  check_dots_empty(...)
  events <- x[["graph"]]
  events <- check_events(if (is.data.frame(events)) as.matrix(events) else events)
  type <- match_choice(x[["type"]], c("directed", "undirected"), "type")
  times <- pafit_times(events[, 3L], attr(x, "times"))
  rows <- order(if (is.numeric(events)) events[, 3L] else times)
  times <- take(times, rows)
  ends <- t(events[rows, 1:2, drop = FALSE])
  if (is.character(ends)) ends[] <- trimws(ends)
  if (any(ends[1L, ] == -1)) {
    stop_argument("Row %s has -1 as its source.", show_values(sort(rows[ends[1L, ] == -1])))
  }
  is_edge <- ends[2L, ] != -1
  # In the order of graph_from_file(): by arrival, then by first edge, then by id.
  ids <- setdiff(unique(c(ends)), -1)
  arrivals <- take(times, (match(ids, ends) + 1L) %/% 2L)
  order <- order(match(arrivals, times), match(ids, ends[, is_edge]), nchar(as_label(ids)), ids)
  ids <- ids[order]
  plain <- make_graph(match(ends[, is_edge], ids), n = length(ids), directed = type == "directed")
  names <- attr(x, "vertex_names")
  vertex_attrs <- list(
    name = if (is.null(names)) as_label(ids) else names[as.double(ids)],
    time = take(arrivals, order)
  )
  vertex_attrs$fitness <- pafit_fitness(x[["fitness"]], ids)
  graph_attrs <- if (!is.null(x[["PA"]])) list(PA = x[["PA"]])
  new_graph(graph_parts(plain), graph_attrs, vertex_attrs, list(time = take(times, which(is_edge))))
}

# One text stamp turns PAFit's whole matrix into text.
pafit_times <- function(stamps, like) {
  stamps <- unname(stamps)
  if (is.list(like)) {
    return(int64_times(like, as.double(stamps)))
  }
  if (is.numeric(stamps)) {
    clock <- new_clock(list(like %||% numeric()), "times")
    if (is.character(like)) clock$levels <- like
    return(as_times(clock, as.double(stamps)))
  }
  numbers <- suppressWarnings(as.double(stamps))
  if (!anyNA(numbers)) {
    return(numbers)
  }
  seconds <- tryCatch(parsed_seconds(stamps, "UTC", "time"), edgewise_error = function(error) NULL)
  if (is.null(seconds)) {
    return(stamps)
  }
  if (any(grepl(":", stamps))) .POSIXct(seconds, "UTC") else .Date(seconds / 86400)
}

pafit_fitness <- function(fitness, ids) {
  if (is.null(fitness)) {
    return(NULL)
  }
  if (all(as_label(ids) %in% names(fitness))) {
    return(as.double(fitness[as_label(ids)]))
  }
  numbers <- suppressWarnings(as.double(ids))
  check_numbers(fitness, length(ids), "vertex")[order(order(numbers, ids))]
}
