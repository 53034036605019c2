classed_columns <- function() {
  list(
    factor = factor(c("x", "y", "x", "z")),
    date = as.Date("2020-01-01") + 0:3,
    time = as.POSIXct("2020-01-01 12:00", tz = "Asia/Tokyo") + 0:3,
    big = bit64::as.integer64("9007199254740993") + 0:3,
    list = list(1, "a", 2:3, TRUE)
  )
}

test_that("columns keep their class through every kind of change", {
  for (column in classed_columns()) {
    g <- set_vertex_attr(make_ring(4), "x", value = column)
    expect_identical(V(delete_vertices(g, 2))$x, column[-2])
    expect_identical(V(permute(g, 4:1))$x, rev(column))
    expect_identical(V(add_vertices(g, 1, x = column[2]))$x, column[c(1:4, 2)])
    expect_identical(V(add_vertices(g, 1))$x, column[c(1:4, NA)])
    expect_identical(V(make_empty_graph(1, FALSE) %du% g)$x, column[c(NA, 1:4)])
    expect_identical(V(contract(g, c(1, 1, 2, 2), "last"))$x, column[c(2, 4)])
    expect_identical(as_data_frame(g, "vertices")$x, column)
  }
})

test_that("a factor gains levels, and gives its labels to text", {
  g <- set_vertex_attrs(make_ring(2), f = factor(c("x", "y")), s = c("p", "q"))
  V(g)[2]$f <- "new"
  V(g)[2]$s <- factor("label")
  expect_equal(vertex_attr(g, index = 2), list(f = factor("new", c("x", "y", "new")), s = "label"))
})

test_that("no edit in place, of a table that went in or came out, changes a graph", {
  skip_if_not_installed("data.table")
  scramble <- function(table) {
    data.table::setDT(table)
    data.table::set(table, 1L, names(table), as.list(table[2L, ]))
    data.table::setorderv(table, names(table)[[1L]], -1L)
  }
  # R treats short and long vectors differently.
  for (n in c(4, 200)) {
    edge_table <- function() data.frame(from = paste0("v", 1:n), to = "v1", weight = 1:n / 2)
    vertex_table <- function() data.frame(name = paste0("v", 1:n), x = 1:n / 4)
    edges <- edge_table()
    vertices <- vertex_table()
    graphs <- list(
      graph_from_data_frame(edges, vertices = vertices),
      as_edgewise(list(vertices = vertices, edges = edges)),
      set_edge_attr(graph_from_data_frame(edges, TRUE, vertices), "weight", value = edges$weight)
    )
    scramble(edges)
    scramble(vertices)
    for (g in graphs) {
      outputs <- c(as_data_frame(g, "both"), list(
        data.frame(name = V(g)$name, x = V(g)$x), as.data.frame(vertex_attr(g)),
        data.frame(name = names(degree(g))), data.frame(weight = edge_attr(g, "weight"))
      ))
      for (table in outputs) scramble(table)
      expect_equal(as_data_frame(g), edge_table())
      expect_equal(vertex_attr(g), as.list(vertex_table()))
    }
  }
})
