test_that("igraph's functions take our graphs, sequences and communities as they are", {
  skip_without_igraph_2()
  for (g in list(friends(), as_undirected(friends(), "each"))) {
    twin <- igraph_twin(g)
    expect_equal(igraph::betweenness(g), igraph::betweenness(twin))
    expect_identical(igraph::as_data_frame(g, "both"), igraph::as_data_frame(twin, "both"))
    expect_equal(igraph::degree(g, V(g)[age > 35]), c(c = 3, d = 1))
    expect_equal(edge_text(igraph::delete_edges(g, E(g)[weight > 2])), c("a-b", "b-c"))
    expect_identical(igraph::as_ids(E(g)[1:2]), c("a|b", "b|c"))
    expect_identical(igraph::as_ids(igraph::difference(V(g), V(g)[2:3])), c("a", "d"))
    expect_identical(igraph::as_ids(igraph::V(g)[V(g)[2:3]]), c("b", "c"))
    expect_identical(igraph::as_ids(c(igraph::V(g)[1], V(g)[4])), c("a", "d"))
    expect_identical(igraph::graph_id(V(g)), graph_id(g))
  }
  club <- make_graph("Zachary")
  for (method in list(cluster_walktrap, cluster_fast_greedy)) {
    found <- method(club)
    expect_equal(c(igraph::membership(found)), c(membership(found)))
    expect_equal(igraph::modularity(found), modularity(found))
    expect_equal(igraph::modularity(club, membership(found)), modularity(found))
    expect_equal(igraph::sizes(found), sizes(found))
    expect_equal(igraph::crossing(found, club), crossing(found, club))
    expect_equal(igraph::compare(found, igraph::cut_at(found, 2)), compare(found, cut_at(found, 2)))
  }
  blocks <- cohesive_blocks(club)
  expect_equal(igraph::max_cohesion(blocks), max_cohesion(blocks))
})

test_that("a saved graph opens where edgewise is not loaded", {
  skip_without_igraph_2()
  skip_if_not_installed("callr")
  g <- friends()
  found <- callr::r(args = list(g, V(g)[3:4]), function(g, chosen) {
    loadNamespace("igraph")
    list(igraph::strength(g, chosen, "in"), g["c", "d"], isNamespaceLoaded("edgewise"))
  })
  expect_equal(found, list(c(c = 2, d = 4), 4, FALSE))
})

test_that("igraph's sequences serve as ours do", {
  skip_if_not_installed("igraph")
  h <- igraph_twin(friends())
  expect_equal(degree(h, igraph::V(h)[3]), c(c = 3))
  expect_identical(as_ids(igraph::E(h)[1:2]), c("a|b", "b|c"))
  expect_identical(as_ids(difference(igraph::V(h), V(h)[1:2])), c("c", "d"))
  expect_identical(union(igraph::E(h)[4], igraph::E(h)[1])$weight, c(4, 1))
  expect_equal(edge_text(as_edgewise(h) - igraph::E(h)[1]), c("b-c", "c-a", "c-d"))
  expect_equal(degree(h, igraph::V(h) %/% 3L + 1L), c(a = 2, a = 2, b = 2, b = 2))
  expect_refused(degree(friends(), igraph::V(h)[1]), "another graph", "selection")
  expect_refused(friends() - igraph::E(h)[1], "another graph", "selection")
  g <- friends()
  expect_equal(degree(g, igraph::V(as.igraph(g))[3]), c(c = 3))
})

test_that("assignments work with either package's `V` and `V<-`", {
  skip_without_igraph_2()
  for (getter in c("edgewise", "igraph")) {
    for (setter in c("edgewise", "igraph")) {
      V <- getExportedValue(getter, "V")
      E <- getExportedValue(getter, "E")
      `V<-` <- getExportedValue(setter, "V<-")
      `E<-` <- getExportedValue(setter, "E<-")
      for (g in list(friends(), igraph_twin(friends()))) {
        V(g)$side <- factor(c("l", "l", "r", "r"))
        V(g)[age > 35]$age <- 0
        V(g)$name[1] <- "z"
        E(g)[[2]]$weight <- 9
        expect_identical(vertex_attr(g), info = paste(getter, setter), list(
          name = c("z", "b", "c", "d"), age = c(31, 25, 0, 0), side = factor(c("l", "l", "r", "r"))
        ))
        expect_identical(edge_attr(g, "weight"), c(1, 9, 3, 4))
      }
    }
  }
})

test_that("operators work on any mix of the two packages' objects", {
  skip_without_igraph_2()
  skip_without_mixed_operators()
  edges_of <- function(graph) sort(edge_text(graph))
  for (g in list(friends(), igraph_twin(friends()))) {
    for (package in c("edgewise", "igraph")) {
      with(mget(c("V", "E", "vertices", "edge", "path", "make_graph"), asNamespace(package)), {
        other <- make_graph(c("a", "b", "d", "a"))
        expect_equal(edges_of(g + other), c("a-b", "b-c", "c-a", "c-d", "d-a"))
        expect_equal(edges_of(g %u% other), edges_of(igraph::`%u%`(g, other)))
        expect_equal(edges_of(g - other), c("b-c", "c-a", "c-d"))
        expect_equal(edges_of(g - V(g)[3]), "a-b")
        expect_equal(edges_of(g - E(g)[3:4]), c("a-b", "b-c"))
        expect_equal(edges_of(g - path("a", "b", "c")), c("c-a", "c-d"))
        expect_equal(vertex_attr(g + vertices("e", age = 1), "age"), c(31, 25, 40, 58, 1))
        expect_equal(edge_attr(g + edge("d", "a", weight = 7), "weight"), c(1:4, 7))
      })
    }
  }
})

test_that("edits by both packages in any order give what igraph alone gives", {
  skip_without_igraph_2()
  withr::local_seed(1)
  pick <- function(count, size = 1) sample.int(count, min(size, count))
  # Each draws its arguments from the graph's size, and returns a call.
  edits <- list(
    function(n, m, step) call("add_edges", quote(g), sample.int(n, 4, TRUE), weight = step),
    function(n, m, step) call("add_vertices", quote(g), 1, name = paste0("v", step)),
    function(n, m, step) call("delete_edges", quote(g), pick(m)),
    function(n, m, step) call("delete_vertices", quote(g), pick(n, n > 4)),
    function(n, m, step) call("permute", quote(g), sample.int(n)),
    function(n, m, step) call("set_vertex_attr", quote(g), "name", pick(n), paste0("w", step)),
    function(n, m, step) call("set_edge_attr", quote(g), "weight", pick(m), step),
    function(n, m, step) call("set_graph_attr", quote(g), "step", step)
  )
  answers <- function(package, g) {
    eval(envir = list(g = g), enclos = asNamespace(package), quote({
      names <- vertex_attr(g, "name")
      list(
        ecount(g), as_edgelist(g), V(g)$name, E(g)$weight, graph_attr(g, "step"),
        strength(g, loops = FALSE), lapply(names, function(name) as_ids(neighbors(g, name, "all")))
      )
    }))
  }
  for (directed in c(TRUE, FALSE)) {
    first <- set_vertex_attr(make_ring(6, directed), "name", value = letters[1:6])
    mixed <- list(set_edge_attr(first, "weight", value = 1:6 / 2))
    alone <- list(igraph_twin(mixed[[1]]))
    for (step in 1:150 + 0) {
      source <- max(length(mixed) - rpois(1, 2), 1)
      edit <- sample(edits, 1)[[1]](vcount(alone[[source]]), ecount(alone[[source]]), step)
      packages <- sample(c("edgewise", "igraph"), 2, TRUE)
      edited <- eval(edit, list(g = mixed[[source]]), asNamespace(packages[[1]]))
      mixed[[step + 1]] <- if (step %% 10 == 0) unserialize(serialize(edited, NULL)) else edited
      alone[[step + 1]] <- eval(edit, list(g = alone[[source]]), asNamespace("igraph"))
      for (i in c(step + 1, source, pick(step))) {
        expect_equal(answers(packages[[2]], mixed[[i]]), answers("igraph", alone[[i]]))
      }
    }
  }
})

test_that("an edit of ours leaves igraph's pointer and its copy of the graph behind", {
  skip_without_igraph_2()
  g <- set_vertex_attr(friends(), "note", value = "a secret")
  igraph::V(g)
  saved <- serialize(delete_vertex_attr(g, "note"), NULL)
  expect_length(grepRaw("a secret", saved), 0)
})

test_that("igraph's objects, and its copies of them, keep one index", {
  skip_if_not_installed("igraph")
  first <- igraph::make_ring(5)
  graphs <- list(first, igraph::make_star(5), igraph::set_graph_attr(first, "x", 1))
  endpoints <- function() lapply(graphs, function(graph) graph_parts(graph)$from)
  before <- endpoints()
  expect_true(all(mapply(rs_is_same_object, before, endpoints())))
  expect_true(rs_is_same_object(before[[1]], before[[3]]))
})

test_that("when igraph is attached later, the user is told once, and the advice works", {
  skip_without_igraph_2()
  found <- with_attached("edgewise", {
    told <- character()
    attach_igraph <- function() {
      withCallingHandlers(
        library(igraph, warn.conflicts = FALSE),
        edgewise_message_masked = function(message) told <<- c(told, conditionMessage(message))
      )
    }
    g <- make_ring(4)
    first <- V(g)[1]
    attach_igraph()
    V(g)[first]$x <- 1
    g <- g + edge(1, 3)
    detach("package:igraph")
    attach_igraph()
    theirs <- list(degree(g), V(g)$x)
    detach("package:edgewise")
    suppressMessages(library(edgewise))
    list(told = told, theirs = theirs, home = environmentName(environment(degree)))
  })
  expect_length(found$told, 1)
  expect_match(found$told, "detach(\"package:edgewise\"); library(edgewise)", fixed = TRUE)
  expect_equal(found[-1], list(theirs = list(c(3, 2, 3, 2), c(1, NA, NA, NA)), home = "edgewise"))
})

test_that("an igraph from before version 2 refuses our graphs, and takes them converted", {
  skip_if_not_installed("igraph")
  skip_if(packageVersion("igraph") >= "1.5.0", "This igraph knows the layout.")
  expect_error(igraph::degree(friends()))
  expect_equal(igraph::degree(as.igraph(friends())), c(a = 2, b = 2, c = 3, d = 1))
})
