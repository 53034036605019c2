test_that("motifs are those of all triples of edges, named by the help page's table", {
  g <- simplify(random_contacts(2, n = 4, m = 24), FALSE, TRUE, "first")
  ends <- as_edgelist(g)
  triples <- combn(order(E(g)$time), 3)
  times <- matrix(E(g)$time[triples], 3)
  fits <- times[1, ] < times[2, ] & times[2, ] < times[3, ] & times[3, ] - times[1, ] <= 4
  totals <- 0 * temporal_motifs(g, 4, ties = "simultaneous")
  by_vertex <- numeric(4)
  for (triple in asplit(triples[, fits], 2)) {
    vertices <- unique(c(t(ends[triple, ])))
    if (length(vertices) > 3) next
    roles <- letters[match(ends[triple, ], vertices)]
    words <- paste0(roles[1:3], "->", roles[4:6])
    totals[words[[2]], words[[3]]] <- totals[words[[2]], words[[3]]] + 1
    by_vertex[vertices] <- by_vertex[vertices] + 1
  }
  expect_equal(temporal_motifs(g, 4, ties = "simultaneous"), totals)
  expect_equal(rowSums(temporal_motifs(g, 4, by = "vertex", ties = "simultaneous")), by_vertex)
})

test_that("cycles, ties and undirected motifs have their names", {
  cycle <- timed(1:3, c(2, 3, 1), as.Date("2024-01-01") + c(0, 1, 7))
  expect_equal(temporal_motifs(cycle, "1 week")[2, 4], 1)
  expect_equal(sum(temporal_motifs(cycle, 6)), 0)
  expect_equal(names(which(temporal_motifs(cycle, Inf, by = "vertex")["2", ] == 1)), "M24")
  at_once <- timed(rep(1, 5), rep(2, 5), 0)
  expect_equal(sum(temporal_motifs(at_once, 1)), 0)
  expect_equal(temporal_motifs(at_once, 0, ties = "ordered")[6, 1], choose(5, 3))
  kind <- function(...) names(which(temporal_motifs(timed(..., 1:3, directed = FALSE), 9) > 0))
  expect_equal(kind(c(1, 2, 1), c(2, 1, 2)), "pair")
  expect_equal(kind(c(1, 3, 1), c(2, 1, 3)), "star_first")
  expect_equal(kind(c(1, 2, 1), c(2, 3, 2)), "star_middle")
  expect_equal(kind(c(1, 1, 3), c(2, 2, 2)), "star_last")
  expect_equal(kind(c(1, 1, 2), c(2, 3, 3)), "triangle")
})
