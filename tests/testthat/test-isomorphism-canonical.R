canonical_form <- function(graph, ...) {
  edges <- edge_text(permute(graph, canonical_permutation(graph, ...)$labeling))
  paste(c(vcount(graph), sort(edges, method = "radix")), collapse = " ")
}

group_size <- function(graph, ...) as.double(count_automorphisms(graph, ...)$group_size)

test_that("canonical forms tell the atlas apart, and survive relabelling", {
  atlas <- lapply(0:1252, graph_from_atlas)
  forms <- vapply(atlas, canonical_form, "")
  expect_length(unique(forms), 1253)
  expect_equal(vapply(Map(shuffled, atlas, 1:1253), canonical_form, ""), forms)
  # Each graph stands for 7! / |Aut| labelled ones.
  on_seven <- Filter(function(graph) vcount(graph) == 7, atlas)
  expect_equal(sum(factorial(7) / vapply(on_seven, group_size, 0)), 2^21)
})

test_that("the four strongly regular graphs on 28 vertices have their published groups", {
  pairs <- utils::combn(8, 2)
  triangular <- outer(1:28, 1:28, Vectorize(function(a, b) sum(pairs[, a] %in% pairs[, b]) == 1))
  # Chang's graphs come from switching at four disjoint edges, an 8-cycle, and a 3- and a 5-cycle.
  switches <- list(
    make_empty_graph(8), make_full_graph(2) * 4, make_ring(8), make_ring(3) + make_ring(5)
  )
  graphs <- lapply(switches, function(edges) {
    is_switched <- dense(edges)[t(pairs)] > 0
    graph_from_adjacency_matrix(xor(triangular, outer(is_switched, is_switched, xor)), "undirected")
  })
  expect_equal(vapply(graphs, group_size, 0), c(40320, 384, 96, 360))
  for (sh in c("fm", "f", "fs", "fl", "flm", "fsm")) {
    forms <- vapply(graphs, canonical_form, "", sh = sh)
    expect_length(unique(forms), 4)
    expect_equal(vapply(lapply(graphs, shuffled), canonical_form, "", sh = sh), forms)
  }
})

test_that("group sizes are exact, and colours shrink them", {
  expect_equal(count_automorphisms(make_empty_graph(25))$group_size, "15511210043330985984000000")
  g <- set_vertex_attr(make_full_graph(5), "color", value = c("a", "a", "b", "b", "b"))
  expect_equal(c(group_size(g), group_size(g, NULL), group_size(g, 1:5)), c(12, 120, 1))
})

test_that("the generators generate the group", {
  found <- automorphism_group(make_graph("Petersen"), details = TRUE)
  group <- list(1:10)
  for (round in 1:15) {
    products <- lapply(found$generators, function(step) lapply(group, `[`, ids(step)))
    group <- unique(c(group, unlist(products, FALSE)))
  }
  expect_equal(c(length(group), found$info$group_size), c("120", "120"))
})

test_that("a group of tens of thousands of digits has the size of a factorial", {
  digits <- count_automorphisms(make_star(20001))$group_size
  size <- log10(as.double(substr(digits, 1, 15))) + nchar(digits) - 15
  expect_equal(size, lfactorial(20000) / log(10), tolerance = 1e-13)
})
