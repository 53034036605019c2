test_that("weights come from the attribute, a vector, a name, or nowhere", {
  g <- set_edge_attr(friends(), "cost", value = c(10, 20, 30, 40))
  far <- function(weights) distances(g, "a", "d", mode = "out", weights = weights)[[1]]
  expect_equal(c(far(NULL), far(NA), far(4:1), far("cost")), c(7, 3, 8, 70))
  expect_refused(far(1:2), "one value per edge (4), not 2")
  expect_refused(far(c(1, NA, 1, 1)), "missing for edge 2")
  expect_refused(far("size"), "no edge attribute \"size\"")
})

test_that("weights that are all missing are none, and text that is numbers is converted", {
  g <- make_ring(4)
  expect_equal(page_rank(g, weights = rep(NA, 4))$vector, rep(1 / 4, 4))
  expect_equal(modularity(g, c(1, 1, 2, 2), weights = numeric()), 0)
  unknown <- set_edge_attr(g, "weight", value = NA)
  expect_equal(expect_noted(betweenness(unknown), "missing_weights"), rep(0.5, 4))
  expect_refused(distances(unknown), "is missing for edge")
  expect_identical(strength(g, weights = c(1, NA, 1, 1)), c(2, NA, NA, 2))
  expect_equal(strength(g, weights = c("1", "2", "3", "4")), c(5, 3, 5, 7))
  expect_refused(strength(g, weights = c("1", "2", "x", "4")), "unlike \"x\"")
})

test_that("every measure answers a negative or a missing weight, or names a remedy", {
  takes_weights <- function(name) {
    f <- getExportedValue("edgewise", name)
    arguments <- if (is.function(f)) formals(f)
    needed <- setdiff(names(Filter(rlang::is_missing, arguments)), "...")
    "weights" %in% names(arguments) && identical(needed, "graph") && !grepl(".", name, fixed = TRUE)
  }
  g <- set_edge_attr(make_graph("Krackhardt kite"), "time", value = 1:18)
  answered <- function(weight) {
    E(g)$weight <- replace(rep(2, 18), 2, weight)
    is_answered <- function(name) {
      withr::local_seed(1)
      result <- tryCatch(suppressMessages(get(name)(g)), edgewise_error = identity)
      if (inherits(result, "edgewise_error_weight")) {
        expect_match(conditionMessage(result), "`(weights = )?NA`|implementation")
      }
      !inherits(result, "error")
    }
    Filter(is_answered, sort(Filter(takes_weights, getNamespaceExports("edgewise"))))
  }
  unweighted <- c("collapse_time", "feedback_vertex_set", "transitivity")
  expect_setequal(answered(NA), c(unweighted, "strength"))
  signed <- c("alpha_centrality", "cluster_leiden", "max_matching", "mst", "strength")
  expect_setequal(answered(-1), c(unweighted, signed))
  E(g)$weight <- replace(rep(2, 18), 2, -1)
  expect_refused(transitivity(g, "barrat"), "zero or more", "weight")
  expect_refused(graph_from_adjacency_matrix(rbind(0:1, c(NA, 0)), weighted = TRUE), "is.na")
})
