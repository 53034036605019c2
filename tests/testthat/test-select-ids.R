test_that("vertices are picked by id, name, label or condition", {
  g <- friends()
  picks <- list(c(3, 4), c("c", "d"), factor(c("c", "d")), -(1:2), V(g)$age > 35, V(g)[3:4])
  for (pick in picks) expect_equal(degree(g, pick), c(c = 3, d = 1))
})

test_that("edges are named by their endpoints, even when those hold a bar", {
  g <- make_graph(c("a|b", "c", "a", "b"))
  expect_equal(ids(E(g)[c("a|b", "a|b|c")]), 2:1)
  expect_equal(ids(E(make_ring(4))["3|2"]), 2)
})

test_that("what does not exist is named in the error", {
  g <- friends()
  expect_refused(degree(g, c(1, 5, 1.5)), "no vertex 5, 1.5", "selection")
  expect_refused(degree(g, NA), "is NA", "selection")
  expect_refused(delete_edges(g, "a|d"), "no edge named \"a|d\"", "selection")
  expect_refused(degree(g, c(TRUE, FALSE)), "one value per vertex", "selection")
  expect_warning(neighbors(g, 1:2), "only the first", class = "edgewise_warning")
})

test_that("a sequence from another graph is an error", {
  g <- friends()
  expect_refused(degree(friends(), V(g)), "another graph", "selection")
  expect_refused(delete_edges(add_edges(g, 1:2), E(g)[1]), "another graph", "selection")
  expect_equal(degree(set_vertex_attr(g, "x", value = 1), V(g)[4]), c(d = 1))
})

test_that("a name that several have picks the first, with a message", {
  g <- set_vertex_attr(make_ring(3), "name", value = c("a", "b", "a"))
  expect_equal(ids(expect_noted(V(g)["a"], "repeated_name")), 1)
  expect_not_noted(V(g)["b"])
  expect_noted(V(set_vertex_attr(g, "name", value = c(7, 8, 7)))["7"], "repeated_name")
  expect_noted(E(set_edge_attr(g, "name", value = "e"))["e"], "repeated_name")
})

test_that("a message of that kind is given once in a session", {
  counted <- with_attached("edgewise", {
    g <- set_vertex_attr(make_ring(3), "name", value = "a")
    count <- 0
    withCallingHandlers(for (i in 1:3) V(g)["a"], edgewise_message = \(m) count <<- count + 1)
    count
  })
  expect_equal(counted, 1)
})
