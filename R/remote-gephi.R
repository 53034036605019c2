#' Stream a graph to Gephi
#'
#' Sends the events of Gephi's graph streaming protocol, one JSON object to a line. In Gephi,
#' install the Graph Streaming plugin and start its master server.
#'
#' Vertices go by their names, so that a second graph joins the first where they share names. All
#' attributes of vertices and edges are sent, and `label` defaults to the name. `color`, `size`,
#' `x`, `y`, `z` and an edge's `weight` become Gephi's own, with colours as `#RRGGBB`. An attribute
#' gets a suffix if Gephi reserves its name for another kind of value, or if only letter case tells
#' it from another. Lists become text, and `Inf` and `NaN` are left out with a warning.
#'
#' A [temporal graph][temporal-networks] is sent in the order of time. Vertices and edges are added
#' at their `time`, and deleted at their `end`; a contact at an instant stays. A vertex is there at
#' least as long as its edges are, since Gephi would drop them otherwise.
#'
#' This was tested against a server on the same machine that records the requests, with failures
#' and time-outs, and not against Gephi itself.
#'
#' @param g A graph.
#' @param url The URL of a workspace, which needs the package curl; or a connection. One that is not
#'   open is opened, and closed afterwards.
#' @param ... Must be empty.
#' @param by_time Whether to follow the graph's times. By default that is done if it has any.
#' @param pause The seconds to wait between one time and the next, to watch the network change.
#' @param timeout The seconds of silence after which to give up.
#' @return The number of events, invisibly. If the server fails, the error has the class
#'   `edgewise_error_remote`, and tells how many it had taken.
#' @section Cost:
#' One request for every 5,000 events.
#' @seealso [send_to_cytoscape()], and [write_graph()] for Gephi's GEXF files.
#' @examples
#' g <- make_graph(~ a - b - c)
#' E(g)$time <- c(2, 1)
#' stream_to_gephi(g, stdout())
#' @export
stream_to_gephi <- function(g, url = "http://localhost:8080/workspace1", ..., by_time = NULL,
                            pause = 0, timeout = 30) {
  g <- graph_parts(g)
  check_dots_empty(...)
  check_finite(pause, 0)
  check_positive(timeout)
  if (inherits(url, "connection")) check_file(url, "url") else check_url(url)
  by_time <- by_time %||% !is.null(g$edge_attrs[["time"]] %||% g$vertex_attrs[["time"]])
  events <- gephi_events(g, if (check_flag(by_time)) timeline(g))
  if (inherits(url, "connection") && !isOpen(url)) {
    on.exit(close(url))
    with_file_errors("write", summary(url)$description, open(url, "wb"))
  }
  ticks <- if (pause > 0) events$tick else integer(length(events$text))
  moments <- match(ticks, unique(ticks))
  sent <- 0
  for (lines in split(events$text, moments)) {
    if (sent > 0) Sys.sleep(pause)
    for (batch in split(lines, (seq_along(lines) - 1L) %/% 5000L)) {
      send_events(batch, url, timeout, sprintf("%.0f of %d", sent, length(events$text)))
      sent <- sent + length(batch)
    }
  }
  invisible(sent)
}

send_events <- function(lines, url, timeout, progress) {
  # Gephi takes a carriage return as the end of an event.
  if (inherits(url, "connection")) {
    return(with_file_errors("write", summary(url)$description, {
      writeLines(paste0(lines, "\r"), url, useBytes = TRUE)
      flush(url)
    }))
  }
  if (!grepl("[?&]operation=", url)) url <- url_with(url, query = c(operation = "updateGraph"))
  tryCatch(
    http_request(url, timeout, paste0(lines, "\r\n", collapse = "")),
    edgewise_error_remote = function(error) {
      raise(
        "remote", "Gephi took %s events. %s", progress, conditionMessage(error),
        hint = "Is its master server running, in the workspace that `url` names?"
      )
    }
  )
}

# Gephi drops, without a word, any element with a value that does not suit its column. Each name
# that it reserves is here with the function that makes a column suit it, or else gives NULL.
gephi_properties <- function(scope) {
  number <- function(x) if (is.numeric(x) && !is.object(x)) as.double(x)
  channel <- function(x) if (!is.null(number(x)) && all(x >= 0 & x <= 1, na.rm = TRUE)) number(x)
  common <- list(label = as_label, color = gephi_colors, r = channel, g = channel, b = channel)
  if (scope == "edge") {
    return(c(common, list(weight = number)))
  }
  c(common, list(
    x = number, y = number, z = number, size = number, fixed = function(x) if (is.logical(x)) x
  ))
}

gephi_reserved <- c("x", "y", "z", "size", "r", "g", "b", "color", "fixed", "id", "label", "weight")

gephi_columns <- function(columns, scope) {
  # A list has no type in Gephi, and 64-bit integers would have two.
  is_untyped <- vapply(columns, function(x) is.list(x) || inherits(x, "integer64"), NA)
  columns[is_untyped] <- lapply(columns[is_untyped], as_one_text)
  properties <- gephi_properties(scope)
  properties <- properties[names(properties) %in% names(columns)]
  suited <- Map(function(suit, x) suit(x), properties, columns[names(properties)])
  suited <- suited[!vapply(suited, is.null, NA)]
  columns[names(suited)] <- suited
  reserved <- c(gephi_reserved, if (scope == "edge") c("source", "target", "directed"))
  with_free_names(columns, reserved, names(suited))
}

# Colours as "#RRGGBB". A number picks from the palette, as it does in plot().
gephi_colors <- function(x) {
  if (is.numeric(x) && all(x >= 1 & x == trunc(x), na.rm = TRUE)) {
    x <- categorical_pal(8L)[(x - 1) %% 8 + 1]
  }
  channels <- if (is.character(x)) tryCatch(grDevices::col2rgb(x), error = function(error) NULL)
  if (!is.null(channels)) replace(grDevices::rgb(t(channels), maxColorValue = 255), is.na(x), NA)
}

# The `text` and the `tick` of each event, in the order in which to send them.
gephi_events <- function(g, line) {
  columns <- json_columns(g)
  columns$vertex <- gephi_columns(columns$vertex, "vertex")
  columns$edge <- gephi_columns(columns$edge, "edge")
  names <- vertex_names(g)
  # Two graphs in one workspace must not take each other's edges for their own.
  own_ids <- function(kind, ids) sprintf("%s:%s%s", short_id(g), kind, ids)
  ids <- if (are_distinct(names)) names else own_ids("v", seq_len(g$n))
  # Gephi's reader takes this id for a command.
  is_command <- tolower(ids) == "filter"
  ids[is_command] <- paste0("edgewise:", ids[is_command])
  columns$vertex[["label"]] <- columns$vertex[["label"]] %||% names %||% as_label(seq_len(g$n))
  ends <- list(source = ids[tail_ids(g)], target = ids[head_ids(g)])
  ends$directed <- rep(g$directed, length(g$from))

  edges <- gephi_edge_spells(g, line)
  vertices <- vertex_changes(g, line, edges)
  keys <- ids[vertices$owner]
  edge_keys <- own_ids("e", seq_along(edges$owner))
  event <- function(type, keys, columns = list(), rows = NULL) {
    record <- json_record(take_rows(columns, rows))
    to_json(json_keyed(type, json_keyed(keys, record)), length(keys))
  }
  is_ended <- edges$end < Inf
  comes <- vertices$comes
  # Within one tick, no edge may be without its vertices.
  text <- c(
    event("de", edge_keys[is_ended]),
    event("an", keys[comes], columns$vertex, vertices$owner[comes]),
    event("ae", edge_keys, c(ends, columns$edge), edges$owner),
    event("dn", keys[!comes])
  )
  tick <- c(edges$end[is_ended], vertices$tick[comes], edges$time, vertices$tick[!comes])
  take_rows(list(text = text, tick = tick), order(tick))
}

# A row for each spell of an edge. `last` is the last tick at which it needs its vertices.
gephi_edge_spells <- function(g, line) {
  time <- line$edges$time %||% rep(-Inf, length(g$from))
  last <- line$edges$end %||% time
  list(
    owner = line$edges$owner %||% seq_along(time), time = time, last = last,
    end = replace(last, last == time, Inf)
  )
}

# The `tick` at which each vertex `comes` or goes, once its spells and its edges' are merged.
vertex_changes <- function(g, line, edges) {
  own <- line$vertices
  if (is.null(own)) {
    return(list(owner = seq_len(g$n), tick = rep(-Inf, g$n), comes = rep(TRUE, g$n)))
  }
  owner <- c(own$owner %||% seq_len(g$n), tail_ids(g, edges$owner), head_ids(g, edges$owner))
  steps <- list(
    owner = c(owner, owner), comes = rep(c(TRUE, FALSE), each = length(owner)),
    tick = c(own$time, edges$time, edges$time, own$end, edges$last, edges$last)
  )
  steps <- take_rows(steps, order(steps$owner, steps$tick, !steps$comes))
  open <- cumsum(2L * steps$comes - 1L)
  take_rows(steps, which(open == steps$comes & steps$tick < Inf))
}
