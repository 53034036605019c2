test_that("base R's functions work as before", {
  expect_identical(union(y = 3:2, x = 1:2), c(1L, 2L, 3L))
  expect_identical(decompose(datasets::co2, "mult"), stats::decompose(datasets::co2, "mult"))
  expect_identical(
    spectrum(x = datasets::lh, plot = FALSE, method = "ar"),
    stats::spectrum(datasets::lh, plot = FALSE, method = "ar")
  )
  calls <- 0
  counted <- function(x) {
    calls <<- calls + 1
    x
  }
  lapply(list(datasets::co2), function(...) decompose(counted(...)))
  crossing(c(1, 1, 2), counted(make_ring(3)))
  expect_equal(union(counted(1:2), counted(2:3)), 1:3)
  spectrum(counted(datasets::lh), plot = FALSE)
  expect_equal(calls, 5)
})

test_that("with nothing masked, wrong arguments get our errors", {
  expect_refused(degree("a"), "must be a graph")
  expect_refused(degree(make_ring(3), gmode = "graph"), "`gmode`")
  expect_refused(1 %->% 2, "only within")
})

test_that("a slip gets our error, and not one from stats", {
  expect_refused(decompose(as_edgelist(make_ring(3))), "must be a graph")
  expect_refused(spectrum(NULL), "must be a graph")
  expect_refused(spectrum("a"), "must be a graph")
})

test_that("attached last, edgewise passes on what is not its own", {
  others <- c(
    "network", "sna", "future", "tibble", "purrr", "tidyr", "dplyr", "tidygraph", "igraph"
  )
  same <- with_attached(c(others, "edgewise"), {
    table <- tibble(a = c(1, 1, 2), b = 3:1)
    cells <- 1 - diag(3)
    net <- network.initialize(3)
    add.edges(net, 1, 2)
    nets <- list(network.initialize(3))
    add.edges(nets[[1]], 1, 2)
    later %<-% (1 + 1)
    a <- 1:2
    b <- c("x", "y")
    steps <- list(sqrt, abs)
    g <- make_ring(4)
    # igraph's sequences do not keep their graph alive.
    theirs <- igraph::make_ring(4)
    tidy <- group_by(mutate(as_tbl_graph(g), side = c(1, 1, 2, 2)), side)
    c(
      union = identical(union(table, table[1, ]), dplyr::union(table, table[1, ])),
      groups = identical(groups(group_by(table, a)), list(quote(a))),
      tidy_groups = identical(groups(tidy), list(quote(side))),
      table = identical(suppressWarnings(as_data_frame(list(a = 1), .name_repair = toupper))$A, 1),
      crossing = identical(crossing(a, b), tidyr::crossing(a, b)),
      labelled = identical(crossing(b, a * 2), tidyr::crossing(b, a * 2)),
      named = identical(crossing(x = a, y = b), tidyr::crossing(x = a, y = b)),
      spliced = identical(crossing(!!!list(a = a), !!!list(b = b)), tidyr::crossing(a, b)),
      compose = compose(sqrt, abs)(-4) == 2 && compose(!!!rev(steps), .dir = "forward")(-9) == 3,
      simplify = identical(simplify(list(1, 2)), c(1, 2)),
      degree = identical(degree(cells, g = 1, gmode = "graph"), c(2, 2, 2)),
      sna = all(betweenness(dat = cells) == 0, closeness(cells) == 1, components(cells) == 1),
      in_place = network.edgecount(net) == 1 && is.directed(net),
      in_a_list = network.edgecount(nets[[1]]) == 1,
      future = later == 2,
      igraph = with(list(v = igraph::V(theirs)), all(
        as_ids(union(v[3], v[1])) == c(3, 1), inherits(difference(v, v[1]), "igraph.vs"),
        max_cohesion(igraph::cohesive_blocks(as.igraph(g))) == 2
      )),
      ours = all(
        degree(g) == 2, ecount(union(g, g)) == 4, ecount(simplify(compose(g, g))) == 2,
        nrow(as_data_frame(g)) == 4, length(groups(components(g))) == 1, degree(tidy) == 2,
        sum(crossing(c(1, 1, 2, 2), g)) == 2, length(E(g)[1 %->% 2]) == 1,
        degree(igraph::make_ring(3)) == 2
      )
    )
  })
  expect_identical(names(which(!same)), character())
})

test_that("attached first, edgewise still answers the others' generics", {
  for (other in c("dplyr", "tidygraph", "tibble", "purrr", "sna")) {
    found <- with_attached(c("edgewise", other), suppressWarnings({
      g <- edgewise::make_graph(~ a - b, c - d)
      list(
        edges = edgewise::ecount(union(g, edgewise::make_graph(~ b - c))),
        vertices = edgewise::as_ids(union(edgewise::V(g)[1], edgewise::V(g)[4])),
        groups = unname(c(groups(edgewise::cluster_louvain(g)))),
        names = tryCatch(as_data_frame(g, what = "vertices")$name, error = function(e) "refused"),
        degree = tryCatch(unname(degree(g)), error = function(e) "refused"),
        simplified = tryCatch(edgewise::ecount(simplify(g)), error = function(e) "refused")
      )
    }))
    expect_equal(found, info = other, list(
      edges = 3, vertices = c("a", "d"), groups = list(c("a", "b"), c("c", "d")),
      names = letters[1:4], degree = if (other == "sna") "refused" else rep(1, 4), simplified = 2
    ))
  }
})

test_that("the functions of the package graph still work on its own objects", {
  same <- with_attached(c("graph", "edgewise"), {
    nel <- as_graphnel(make_ring(4))
    identical(edges(nel)[["1"]], c("2", "4")) && numEdges(intersection(nel, nel)) == 4
  })
  expect_true(same)
})
