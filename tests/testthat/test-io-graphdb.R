test_that("the arguments spell out the database's path", {
  base <- withr::local_tempdir()
  path <- file.path(base, "si4", "m2D", "m2Dr2", "si4_m2Dr2_m200.B07.gz")
  dir.create(dirname(path), recursive = TRUE)
  write_graph(graph_from_edgelist(cbind(1:200, c(2:200, 1))), path, "graphdb")
  found <- graph_from_graphdb(NULL, "si4", "m2Dr2", 200, "B", 7, base, directed = FALSE)
  expect_equal(dense(found), dense(make_ring(200)))
  expect_equal(ecount(graph_from_graphdb(path)), 200)
  missing <- "iso/rand/r001/iso_r001_s20.A00\""
  expect_refused(graph_from_graphdb(nodes = 20, base = base, compressed = FALSE), missing, "file")
  expect_refused(graph_from_graphdb(base = base), "`nodes`")
})
