test_that("the accessors agree with the labels", {
  g <- two_triangles()
  found <- cluster_fast_greedy(g)
  own <- ids(membership(found))
  expect_named(membership(found), letters[1:6])
  expect_equal(c(groups(found)), split(letters[1:6], own))
  expect_equal(found[[own[[1]]]], c("a", "b", "c"))
  expect_equal(found[2], groups(found)[2])
  expect_equal(found[["algorithm"]], "fast greedy")
  expect_equal(sizes(found), table(own, dnn = "Community sizes"))
  expect_equal(vapply(found, length, 0), c(`1` = 3, `2` = 3))
  expect_equal(names(which(crossing(found, g))), "c|d")
  expect_null(code_len(found))
  expect_equal(trimws(summary(found)["merges", "Length"]), "10")
  expect_equal(c(groups(components(g - edge("c|d")))), list(`1` = letters[1:3], `2` = letters[4:6]))
})

test_that("make_clusters() takes labels of any kind, and keeps numbers as they are", {
  g <- two_triangles()
  made <- make_clusters(g, rep(c("z", "y"), each = 3), "by hand")
  expect_equal(ids(membership(made)), rep(2:1, each = 3))
  expect_equal(modularity(made), 6 / 7 - 1 / 2)
  expect_equal(algorithm(made), "by hand")
  gaps <- make_clusters(g, rep(c(1, 100000), each = 3), modularity = FALSE)
  expect_named(groups(gaps), c("1", "100000"))
  expect_length(gaps, 100000)
  expect_refused(modularity(gaps), "no modularity")
  expect_refused(make_clusters(g, c(1, NA, 1, 2, 2, 2)), "missing for vertex 2")
  expect_refused(make_clusters(g, 1:6, merges = rbind(1:2, 2:3)), "only once")
  expect_refused(membership(1:3), "must be communities")
})

test_that("printing shows the method, the score and the first groups", {
  expect_equal(printed(cluster_louvain(two_triangles())), c(
    "EDGEWISE clustering multi level, groups: 2, mod: 0.36", "+ groups:", "  $`1`",
    "  [1] \"a\" \"b\" \"c\"", "", "  $`2`", "  [1] \"d\" \"e\" \"f\"", ""
  ))
  many <- printed(make_clusters(make_ring(50), 1:50))
  expect_equal(many[-(1:12)], "  + ... omitted several groups/vertices")
  expect_equal(printed(as_membership(c(2, 1))), "[1] 2 1")
})

test_that("a membership is at home in attributes, tables and files", {
  g <- two_triangles()
  V(g)$community <- membership(cluster_louvain(g))
  expect_equal(V(expect_silent(through_file(g, ".graphml")))$community, rep(1:2, each = 3))
  expect_identical(data.frame(m = V(g)$community)$m, rep(c(1, 2), each = 3))
})

test_that("communities that igraph made are read", {
  skip_if_not_installed("igraph")
  theirs <- igraph::cluster_walktrap(igraph::make_graph("Zachary"))
  expect_equal(cut_at(theirs, 4), igraph::cut_at(theirs, 4))
  expect_equal(modularity(theirs), modularity(karate(), theirs))
  expect_equal(sizes(theirs), igraph::sizes(theirs))
})

test_that("every method takes empty, lone, looped and directed graphs", {
  methods <- list(
    cluster_louvain, function(g) cluster_leiden(g, "modularity"), cluster_label_prop,
    cluster_infomap, cluster_fast_greedy, cluster_walktrap, cluster_edge_betweenness,
    cluster_leading_eigen, function(g) cluster_spinglass(g, cool.fact = 0.8), cluster_optimal
  )
  withr::local_seed(1)
  for (g in c(small_graphs(), lapply(c(0, 1, 3), make_empty_graph))) {
    for (method in methods) {
      found <- method(g)
      expect_setequal(ids(membership(found)), seq_along(found))
      scores <- c(modularity(g, found), modularity(g, found, directed = FALSE))
      expect_true(ecount(g) == 0 || min(abs(scores - modularity(found))) < 1e-12)
    }
  }
})
