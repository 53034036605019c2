test_that("spells, attributes and dates go to networkDynamic and back", {
  skip_if_not_installed("networkDynamic")
  day <- as.Date("2024-01-01")
  g <- timed(c("a", "a", "b"), c("b", "b", "c"), day + c(0, 5, 2), end = day + c(2, 7, NA), w = 1:3)
  V(g)$time <- list(day + c(0, 4), day, day + 1)
  V(g)$end <- list(day + c(3, 9), day + 9, day + 9)
  net <- networkDynamic::as.networkDynamic(g)
  spells <- as.data.frame(net)
  expect_equal(spells$onset, as.double(day) + c(0, 5, 2))
  expect_equal(spells$edge.id, c(1, 1, 2))
  at <- as.double(day) + 6
  expect_equal(unlist(networkDynamic::get.edge.attribute.active(net, "w", at = at)), 2:3)
  back <- as_edgewise(net)
  expect_equal(as_data_frame(back)[c("w", "time")], as_data_frame(g)[c("w", "time")])
  expect_equal(E(back)$end, day + c(2, 7, 9))
  expect_equal(V(back)$time, V(g)$time)
})

test_that("what is always or never active stays so", {
  skip_if_not_installed("networkDynamic")
  net <- network::add.edges(network::network.initialize(4), 1:3, 2:4)
  net <- networkDynamic::activate.edges(net, c(1, 5), c(2, 6), e = c(1, 1))
  net <- networkDynamic::deactivate.edges(net, e = 3)
  g <- as_edgewise(net)
  for (time in c(0, 1, 2, 5.5)) {
    active <- networkDynamic::is.active(net, at = time, e = 1:3)
    expect_equal(as_edgelist(graph_at(g, time))[, 1], which(active))
  }
})

test_that("earliest arrivals are those of tsna", {
  skip_if_not_installed("tsna")
  for (seed in 1:8) {
    g <- simplify(random_contacts(seed, m = 20), FALSE, TRUE, "first")
    if (seed > 4) E(g)$end <- E(g)$time + 1.5
    path <- tsna::tPath(networkDynamic::as.networkDynamic(g), 1, start = 0, end = 20)
    ours <- earliest_arrival(g, 1, start = 0, strict = FALSE)[1, ]
    expect_equal(replace(ours, is.na(ours), Inf), path$tdist)
  }
})
