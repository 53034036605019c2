named_club <- function() set_vertex_attr(karate(), "name", value = paste0("v", 1:34))

test_that("values that name the vertices in another order give the same answer", {
  withr::local_seed(1)
  g <- named_club()
  groups <- stats::setNames(rep(1:3, length.out = 34), V(g)$name)
  numbers <- stats::setNames(runif(34), V(g)$name)
  places <- cbind(numbers, rev(unname(numbers)))
  uses <- list(
    \(by) page_rank(g, personalized = by(numbers))$vector,
    \(by) alpha_centrality(g, alpha = 0.1, exo = by(numbers)),
    \(by) assortativity(g, by(numbers)), \(by) assortativity_nominal(g, by(groups)),
    \(by) modularity(g, by(groups)), \(by) crossing(by(groups), g),
    \(by) as_edgelist(contract(g, by(groups), "first")),
    \(by) membership(make_clusters(g, by(groups))),
    \(by) membership(cluster_label_prop(g, initial = by(groups), fixed = by(numbers > 0.3))),
    \(by) compare(groups, by(groups), "nmi"), \(by) split_join_distance(groups, by(groups)),
    \(by) layout_with_kk(g, coords = by(places)), \(by) layout_with_fr(g, coords = by(places)),
    \(by) pictured(g, layout = by(places), vertex.size = by(9 * numbers))$vertices,
    \(by) count_automorphisms(g, by(groups))
  )
  order <- sample(34)
  reordered <- function(x) if (is.matrix(x)) x[order, ] else x[order]
  for (use in uses) {
    expect_equal(withr::with_seed(1, use(reordered)), withr::with_seed(1, use(identity)))
  }
})

test_that("communities found in one order of the vertices hold in another", {
  withr::local_seed(1)
  g <- named_club()
  found <- cluster_louvain(g)
  other <- permute(g, sample(34))
  expect_equal(modularity(other, membership(found)), modularity(found))
  moved <- make_clusters(other, membership(found))
  expect_named(membership(moved), V(other)$name)
  expect_equal(modularity(moved), modularity(found))
  expect_equal(compare(found, moved, "nmi"), 1)
})

test_that("`personalized` takes names, a sequence or a named part", {
  g <- make_graph(~ a - b - c)
  expected <- page_rank(g, personalized = c(0, 0, 1))$vector
  for (given in list("c", V(g)[3], c(c = 2), c(c = 1, b = 0, a = 0))) {
    expect_equal(page_rank(g, personalized = given)$vector, expected)
  }
  expect_refused(page_rank(g, personalized = c(z = 1)), "z", "selection")
})

test_that("an attribute is set by position, with a warning", {
  g <- make_graph(~ a - b - c)
  expect_warning(V(g)$x <- c(c = 1, b = 2, a = 3), "by position", class = "edgewise_warning")
  expect_equal(unname(V(g)$x), 1:3)
  expect_no_warning(V(g)$x <- degree(g))
  expect_noted("a" %in% neighbors(g, "b"), "names_against_ids")
})

test_that("as_edgewise() goes by the names of columns and rows, and igraph's constructors warn", {
  flights <- data.frame(carrier = "x", from = "a", to = "b")
  expect_equal(as_data_frame(as_edgewise(flights)), flights[c(2, 3, 1)])
  expect_warning(by_position <- graph_from_data_frame(flights), "as_edgewise")
  expect_equal(V(by_position)$name, c("x", "a"))

  web <- matrix(c(1, 0, 1, 1), 2, dimnames = list(c("rose", "iris"), c("bee", "fly")))
  expect_equal(as_biadjacency_matrix(as_edgewise(web)), web)
  expect_warning(graph_from_adjacency_matrix(web), "different names")
  dimnames(web) <- list(c("New York", "1st"), c("New.York", "X1st"))
  expect_equal(unname(dense(expect_no_warning(as_edgewise(web)))), unname(web))
  dimnames(web) <- list(c("a", "b"), c("a", "b"))
  expect_equal(as_adjacency_matrix(as_edgewise(web[, 2:1]), sparse = FALSE), web)
})
