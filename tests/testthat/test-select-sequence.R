test_that("E() follows pairs and paths", {
  g <- friends()
  expect_equal(as_ids(E(g, path = c("b", "c", "d"))), c("b|c", "c|d"))
  expect_equal(ids(E(g, P = c("d", "c"), directed = FALSE)), 4)
  expect_refused(E(g, P = c("d", "c")), "no edge from \"d\" to \"c\"", "selection")
})

test_that("V() does not write out its ids", {
  g <- make_empty_graph(2e6)
  before <- gc()["Vcells", "used"]
  everyone <- V(g)
  expect_equal(ids(everyone[2e6]), 2e6)
  expect_lt(gc()["Vcells", "used"] - before, 5e5)
})

test_that("many saved sequences share one copy of their graph", {
  g <- make_ring(2000)
  expect_lt(length(serialize(as_adj_list(g), NULL)), 40 * length(serialize(g, NULL)))
})

test_that("sequences that are saved together share one copy of their graph", {
  g <- set_vertex_attr(make_ring(5000), "age", value = 5000:1 / 2)
  other <- set_vertex_attr(g, "age", value = 0)
  bytes <- function(x) length(serialize(x, NULL))
  paths <- lapply(1:100, function(i) {
    V(other)[i]
    list(shortest_paths(g, i, i + 1)$vpath[[1]], E(g)[i], V(g)[i])[[i %% 3 + 1]]
  })
  expect_lt(bytes(paths), bytes(g) + 100 * 400)
  back <- unserialize(serialize(paths, NULL))
  expect_lt(bytes(lapply(back, rev)), bytes(g) + 100 * 400)
  alone <- unserialize(serialize(paths[[3]], NULL))
  expect_equal(alone$age, c(2499, 2498.5))
  expect_equal(ids(alone[.nei(5)]), 4)
  expect_equal(degree(g, alone), c(2, 2))
  expect_equal(V(other)[3]$age, 0)
})

test_that("each forked worker sends its graph back once", {
  skip_on_os("windows")
  g <- make_ring(50)
  found <- parallel::mclapply(1:20, function(i) neighbors(g, i), mc.cores = 2)
  expect_length(unique(lapply(found, attr, "home")), 2)
})

test_that("edge sequences of a named graph have igraph's `vnames`", {
  g <- set_vertex_attr(friends(), "name", value = c("a", "b", "\u00e9", NA))
  labels <- c("a|b", "b|\u00e9", "\u00e9|a", "\u00e9|NA")
  expect_identical(attr(E(g), "vnames"), labels)
  expect_identical(attr(E(g)[c(3, 9), na_ok = TRUE], "vnames"), c(labels[[3]], NA))
  expect_identical(attr(incident_edges(g, 2:3)[[2]], "vnames"), labels[3:4])
  expect_identical(attr(unserialize(serialize(rev(E(g)), NULL)), "vnames"), rev(labels))
  changed <- attr(E(g), "vnames")
  changed[2] <- "x"
  expect_identical(changed, replace(labels, 2, "x"))
  expect_null(attr(E(make_ring(3)), "vnames"))
})
