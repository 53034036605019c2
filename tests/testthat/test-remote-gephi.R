parse_events <- function(text) lapply(strsplit(text, "\r\n")[[1]], jsonlite::parse_json)

events_of <- function(g, ...) {
  testthat::skip_if_not_installed("jsonlite")
  path <- withr::local_tempfile()
  stream_to_gephi(g, file(path), ...)
  parse_events(`Encoding<-`(readChar(path, file.size(path), useBytes = TRUE), "UTF-8"))
}

# Each event as its type and the vertex, or the ends, that it is about.
outline <- function(events) {
  ends <- list()
  vapply(events, function(event) {
    id <- names(event[[1]])
    item <- event[[1]][[1]]
    if (names(event) == "ae") ends[[id]] <<- paste0(item$source, item$target)
    paste(names(event), ends[[id]] %||% id)
  }, "")
}

test_that("vertices and then edges are posted, with their text intact", {
  server <- local_server(list(`/workspace1` = list(body = "")))
  g <- delete_edge_attr(attributed_graph(), "weight")
  E(g)$source <- "survey"
  expect_equal(stream_to_gephi(g, paste0(server$url, "/workspace1")), 8)
  request <- server$requests()[[1]]
  expect_identical(c(request$method, request$query), c("POST", "?operation=updateGraph"))
  events <- parse_events(request$body)
  expect_identical(events, events_of(g))
  expect_identical(vapply(events, names, ""), rep(c("an", "ae"), each = 4))
  expect_identical(vapply(events[1:4], function(event) names(event$an), ""), V(g)$name)
  expect_identical(
    events[[3]]$an[[1]],
    list(name = "<a & b>", is.new = FALSE, born = "2020-02-29", label = "<a & b>")
  )
  expect_identical(
    events[[7]]$ae[[1]][c("source", "target", "directed", "count", "note", "source_1")],
    list(
      source = "007", target = "<a & b>", directed = TRUE, count = -3L, note = "two\nlines",
      source_1 = "survey"
    )
  )
  expect_length(unique(lapply(events[5:8], function(event) names(event$ae))), 4)
  quoted <- make_graph(c("say \"hi\"\\", "%s\r\n"))
  expect_identical(names(events_of(quoted)[[2]]$an), "%s\r\n")
  expect_length(events_of(make_ring(3)), 6)
  expect_equal(stream_to_gephi(make_empty_graph(0), paste0(server$url, "/workspace1")), 0)
})

# The ids of the elements that Gephi's streaming plugin would keep. It drops the others in silence.
kept_by_gephi <- function(events) {
  is_number <- function(x) is.numeric(x) && length(x) == 1
  is_channel <- function(x) is_number(x) && x >= 0 && x <= 1
  rules <- list(
    x = is_number, y = is_number, z = is_number, size = is_number, weight = is_number,
    r = is_channel, g = is_channel, b = is_channel, fixed = is.logical, label = is.character,
    id = function(x) FALSE, color = function(x) is.character(x) && grepl("^#[0-9A-F]{6}$", x)
  )
  types <- list()
  is_kept <- function(event) {
    item <- event[[1]][[1]]
    fits <- function(name, value) {
      column <- paste(names(event), name)
      types[[column]] <<- types[[column]] %||% typeof(value)
      !is.list(value) && types[[column]] == typeof(value) && (rules[[name]] %||% is.atomic)(value)
    }
    names(event[[1]]) != "filter" && all(unlist(Map(fits, tolower(names(item)), item)))
  }
  unlist(lapply(Filter(is_kept, events), function(event) names(event[[1]])))
}

test_that("nothing is sent that Gephi would drop", {
  g <- make_ring(4)
  V(g)$name <- c("filter", "b", "c", "d")
  odd <- list(
    color = "red", color = "#FF000080", color = c(1, 2, 1, 2), color = "no colour", r = 7, G = 1:4,
    size = "large", Size = "large", tags = list(1:2, "a", NULL, 3), id = 4:1, label = 1:4,
    fixed = "yes", weight = "heavy", group = "a", score = c(1, 2.5, 3, 4)
  )
  for (at in seq_along(odd)) {
    h <- set_vertex_attr(set_vertex_attr(g, "Group", value = 1), names(odd)[at], value = odd[[at]])
    h <- set_edge_attr(h, names(odd)[at], value = odd[[at]])
    expect_length(kept_by_gephi(events_of(h)), 8)
  }
  sent <- events_of(set_vertex_attr(g, "color", value = "red"))
  first <- sent[[1]]$an[[1]]
  expect_identical(first[c("color", "label")], list(color = "#FF0000", label = "filter"))
  expect_identical(sent[[5]]$ae[[1]]$source, names(sent[[1]]$an))
  V(g)$score <- c(1, Inf, NaN, 2)
  expect_warning(expect_length(kept_by_gephi(events_of(g)), 8), "Inf and NaN")
})

test_that("a temporal graph is sent in time order, with no edge outside its vertices", {
  g <- make_graph(~ a - b - c)
  E(g)$time <- c(5, 2)
  expect_identical(outline(events_of(g)), c("an a", "an b", "an c", "ae bc", "ae ab"))
  expect_identical(outline(events_of(g, by_time = FALSE))[4:5], c("ae ab", "ae bc"))
  E(g)$time <- list(c(5, 8), 2)
  E(g)$end <- list(c(6, 9), 5)
  V(g)$time <- c(7, 1, 2)
  V(g)$end <- c(NA, NA, 4)
  expect_identical(outline(events_of(g)), c(
    "an b", "an c", "ae bc", "de bc", "an a", "ae ab", "dn c", "de ab", "dn a", "an a", "ae ab",
    "de ab"
  ))
})

test_that("a pause parts the times, and a failure says how far it got", {
  server <- local_server(list(
    `/w` = list(body = "", after = 4), `/slow` = list(body = "", delay = 30)
  ))
  g <- set_edge_attr(make_ring(3), "time", value = c(1, 1, 2))
  stream_to_gephi(g, paste0(server$url, "/w?operation=updateGraph"), pause = 0.001)
  expect_equal(vapply(server$requests(), function(r) length(parse_events(r$body)), 0), c(3, 2, 1))
  failing <- paste0(server$url, "/w")
  expect_refused(stream_to_gephi(make_ring(3000), failing), "took 5000 of 6000", "remote")
  expect_refused(stream_to_gephi(g, paste0(server$url, "/none")), "status 404", "remote")
  expect_refused(stream_to_gephi(g, paste0(server$url, "/slow"), timeout = 1), "failed", "remote")
  server$stop()
  secret <- sub("//", "//me:secret@", paste0(failing, "?key=secret"))
  error <- expect_error(
    stream_to_gephi(g, secret), "master server", class = "edgewise_error_remote"
  )
  expect_no_match(conditionMessage(error), "secret")
  expect_refused(stream_to_gephi(g, "graph.json"), "http://")
})
