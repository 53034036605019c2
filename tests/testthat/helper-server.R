# A web server on the loopback interface, in a process of its own, until the test ends.
# `routes` maps paths to answers: a `body`, and perhaps a `status`, a `delay` in seconds, or a
# number of requests `after` which it fails, or a `token` that it demands. `requests()` lists what
# has come in.
local_server <- function(routes, env = parent.frame()) {
  for (package in c("callr", "curl", "httpuv", "jsonlite")) testthat::skip_if_not_installed(package)
  log <- withr::local_tempdir(.local_envir = env)
  process <- callr::r_bg(serve_routes, list(routes, log))
  withr::defer(process$kill(), env)
  wait_until(function() process$poll_io(10)[["output"]] == "ready")
  list(
    url = paste0("http://127.0.0.1:", process$read_output_lines()),
    requests = function() lapply(list.files(log, full.names = TRUE), readRDS),
    stop = function() process$kill()
  )
}

serve_routes <- function(routes, log) {
  count <- 0
  answer <- function(request) {
    count <<- count + 1
    body <- rawToChar(request$rook.input$read())
    Encoding(body) <- "UTF-8"
    saveRDS(file = file.path(log, sprintf("%05d", count)), list(
      method = request$REQUEST_METHOD, path = request$PATH_INFO, query = request$QUERY_STRING,
      type = request$CONTENT_TYPE, body = body
    ))
    route <- utils::modifyList(
      list(status = 200L, delay = 0, after = Inf),
      c(routes[[request$PATH_INFO]], list(status = 404L, body = "none")[
        is.null(routes[[request$PATH_INFO]])
      ])
    )
    Sys.sleep(route$delay)
    status <- if (count > route$after) 500L else route$status
    if (!is.null(route$token) && !identical(route$token, request$HTTP_WWW_AUTHENTICATE)) {
      status <- 401L
    }
    list(status = status, headers = list(), body = route$body)
  }
  port <- httpuv::randomPort()
  httpuv::startServer("127.0.0.1", port, list(call = answer))
  writeLines(as.character(port))
  flush(stdout())
  httpuv::service(0)
}

wait_until <- function(is_ready, seconds = 60) {
  deadline <- Sys.time() + seconds
  while (!is_ready()) {
    if (Sys.time() > deadline) stop("Waited in vain.")
    Sys.sleep(0.01)
  }
}

# Another package's network must give back this graph, attribute for attribute.
expect_same_graph <- function(actual, expected) {
  testthat::expect_identical(graph_content(actual), graph_content(expected))
}

# Attributes of every class that a column can have, on a graph with a loop and a lone vertex.
classy_graph <- function(directed = TRUE, parallel = TRUE) {
  g <- attributed_graph(directed)
  V(g)$side <- factor(c("b", NA, "a", "b"), c("b", "unused", "a"))
  V(g)$tags <- list(c("x", "y"), 1, NULL, list(a = 1))
  E(g)$lag <- as.difftime(c(1, 2, NA, 4), units = "weeks")
  if (requireNamespace("bit64", quietly = TRUE)) {
    V(g)$big <- bit64::as.integer64(c("9007199254740993", NA, "1", "-2"))
  }
  g$loops <- "a name that network keeps"
  g$edgemode <- 1:3
  if (parallel) g else delete_edges(g, 2)
}
