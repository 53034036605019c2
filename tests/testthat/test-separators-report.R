test_that("blocks print as a tree", {
  found <- cohesive_blocks(two_triangles())
  expect_equal(printed(found), c(
    "Cohesive block structure:", "B-1      c 1, n 6", "'- B-2   c 2, n 3   ooo...",
    "'- B-3   c 2, n 3   ...ooo"
  ))
  expect_output(summary(found), "with 3 blocks")
})

test_that("a Pajek project gives the graph its blocks", {
  g <- two_triangles()
  found <- cohesive_blocks(g)
  stem <- file.path(withr::local_tempdir(), "blocks")
  export_pajek(found, g, paste0(stem, ".paj"))
  read <- read_graph(paste0(stem, ".paj"), index = 0)
  expect_equal(edge_text(read), edge_text(g))
  expect_equal(vertex_attr(read, "block_3.clu"), c(0, 0, 0, 1, 1, 1))
  expect_equal(edge_text(read_graph(paste0(stem, ".paj"), index = 1)), c("1-2", "1-3"))
  export_pajek(found, g, stem, project.file = FALSE)
  expect_equal(readLines(paste0(stem, "_block_2.clu")), c("*Vertices 6", 1, 1, 1, 0, 0, 0))
  expect_equal(ecount(read_graph(paste0(stem, "_hierarchy.net"))), 2)
})

test_that("vertices are coloured by their cohesion", {
  g <- make_graph("Bull")
  found <- cohesive_blocks(g)
  drawn <- function(code) {
    path <- withr::local_tempfile(fileext = ".pdf")
    withr::with_pdf(path, code, compress = FALSE)
    readLines(path, warn = FALSE)
  }
  is_red <- function(lines) any(lines == "1.000 0.000 0.000 scn")
  expect_true(is_red(drawn(plot(found, g, colbar = c("grey", "grey", "red")))))
  expect_false(is_red(drawn(plot(found, g, colbar = c("red", "grey", "grey")))))
  expect_true(is_red(drawn(plot_hierarchy(found, vertex.color = "red"))))
  expect_refused(plot(found, g, colbar = "red"), "must have 3 colours")
})
