test_that("the graph is posted with its attributes and positions", {
  server <- local_server(list(`/v1/networks` = list(body = '{"networkSUID": 52}')))
  g <- attributed_graph()
  V(g)$id <- 4:1
  g$sizes <- 1:3
  places <- cbind(c(0, 1, 1, 0), c(0, 0, 2, 2))
  expect_warning(
    suid <- send_to_cytoscape(g, server$url, title = "a&b 100%", layout = places), "Inf and NaN"
  )
  expect_identical(suid, 52)
  request <- server$requests()[[1]]
  expect_identical(c(request$method, request$type), c("POST", "application/json"))
  expect_identical(request$query, "?title=a%26b%20100%25&collection=edgewise")
  sent <- jsonlite::fromJSON(request$body)
  expect_identical(sent$data, list(title = g$title, sizes = 1:3, name = "a&b 100%"))
  nodes <- sent$elements$nodes
  expect_identical(nodes$data[c("name", "id_1")], data.frame(name = V(g)$name, id_1 = 4:1))
  expect_equal(unname(as.matrix(nodes$position)), places %*% diag(c(150, -150)))
  edges <- sent$elements$edges$data
  ends <- match(c(edges$source, edges$target), nodes$data$id)
  expect_equal(matrix(ends, 4), as_edgelist(g, FALSE))
  expect_identical(edges$note, E(g)$note)
  # Cytoscape gives a column the type of its first value, and makes any text in it zero.
  expect_identical(edges$weight, c(0.1 + 0.2, NA, NA, NA))
  for (url in paste0(server$url, c("/", "/v1/", "/v1/networks"))) {
    expect_identical(send_to_cytoscape(make_ring(3), url), 52)
  }
  send_to_cytoscape(make_empty_graph(0), server$url)
  expect_length(jsonlite::fromJSON(server$requests()[[5]]$body)$elements$nodes, 0)
  expect_refused(send_to_cytoscape(make_ring(4), server$url, layout = places[-1, ]), "a row for")
})

test_that("refusals, strange answers and silence are errors", {
  server <- local_server(list(
    `/full/v1/networks` = list(status = 500L, body = "100% {full}"),
    `/page/v1/networks` = list(body = "<html>"), `/other/v1/networks` = list(body = "{}"),
    `/slow/v1/networks` = list(body = "{}", delay = 30)
  ))
  send <- function(path) send_to_cytoscape(make_ring(3), paste0(server$url, path), timeout = 1)
  expect_refused(send("/full"), "100% {full}", "remote")
  expect_refused(send("/page"), "<html>", "remote")
  expect_refused(send("/other"), "unexpected", "remote")
  expect_refused(send("/slow"), "failed", "remote")
  server$stop()
  expect_refused(send(""), "Is Cytoscape running", "remote")
})
