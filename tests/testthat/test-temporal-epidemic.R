cases_of <- function(...) as.data.frame(temporal_epidemic(...))

# The fraction of runs in which each vertex is infected is within four standard errors of `exact`.
expect_risks <- function(outbreaks, exact) {
  error <- sqrt(exact * (1 - exact) / outbreaks$runs)
  expect_true(all(abs(summary(outbreaks)$risk$risk - exact) <= 4 * error + 1e-12))
}

test_that("certain transmission gives the earliest arrivals", {
  for (seed in 1:12) {
    g <- random_contacts(seed)
    strict <- seed %% 3 > 0
    if (seed > 8) E(g)$end <- E(g)$time + 2
    cases <- cases_of(g, if (seed > 8) Inf else 1, 1, 1, strict = strict)
    arrivals <- earliest_arrival(g, 1, strict = strict)[1, ]
    expect_equal(cases$time[match(1:6, cases$vertex)], arrivals)
  }
})

test_that("risks are those of all the ways in which the contacts can turn out", {
  g <- timed(c(1, 1, 2, 3, 2, 1), c(2, 3, 3, 4, 4, 2), 1:6, p = (3:8) / 10, directed = FALSE)
  ends <- as_edgelist(g, names = FALSE)
  outcomes <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), 6)))
  chances <- apply(outcomes, 1, function(works) prod(ifelse(works, E(g)$p, 1 - E(g)$p)))
  exact <- function(latent, infectious) {
    infected <- apply(outcomes, 1, function(works) {
      onset <- c(1, NA, NA, NA)
      for (time in which(works)) {
        pair <- ends[time, ]
        if (any(onset[pair] <= time & time < onset[pair] + infectious, na.rm = TRUE)) {
          onset[pair[is.na(onset[pair])]] <- time + latent
        }
      }
      !is.na(onset)
    })
    drop(infected %*% chances)
  }
  set.seed(1)
  expect_risks(temporal_epidemic(g, "p", 1, 5000), exact(0, Inf))
  expect_risks(temporal_epidemic(g, "p", 1, 5000, infectious = 2.5), exact(0, 2.5))
  expect_risks(temporal_epidemic(g, "p", 1, 5000, infectious = 2.5, latent = 2), exact(2, 2.5))
})

test_that("rates and random periods have their closed forms", {
  day <- as.POSIXct("2024-01-01", "UTC")
  spell <- timed("a", "b", day, end = day + 7200)
  set.seed(1)
  expect_risks(temporal_epidemic(spell, 0.5, "a", 5000, per = "1 hour"), c(1, 1 - exp(-1)))
  expect_risks(temporal_epidemic(spell, 0.5, "a", 5000, per = "contact"), c(1, 0.5))
  late <- timed("a", "b", 3)
  with_period <- function(period) {
    temporal_epidemic(late, 1, "a", 5000, start = 0, infectious = period)
  }
  expect_risks(with_period(gamma_duration(2, 3)), c(1, pgamma(3, 3, 1.5, lower.tail = FALSE)))
  expect_risks(with_period(function(n) runif(n, 0, 4)), c(1, 0.25))
  repeated <- temporal_epidemic(late, 0.2, "a", 5000, cycles = 4, cycle_length = 10)
  expect_risks(repeated, c(1, 1 - 0.8^4))
})

test_that("in an SIS epidemic a vertex is a case each time", {
  g <- timed(rep("a", 3), rep("b", 3), c(1, 3, 5), directed = FALSE)
  outbreaks <- temporal_epidemic(g, 1, "a", 1, model = "SIS", start = 0, infectious = 2.5)
  cases <- as.data.frame(outbreaks)
  expect_equal(cases$vertex, c("a", "b", "a", "b"))
  expect_equal(cases$infector, c(NA, "a", "b", "a"))
  expect_equal(summary(outbreaks)$runs$size, 2)
  tree <- transmission_tree(outbreaks)
  expect_equal(as_edgelist(tree, names = FALSE), cbind(1:3, 2:4))
  expect_equal(E(tree)$time, c(1, 3, 5))
})

test_that("a seed repeats the runs at any number of threads, and strategies share them", {
  g <- random_contacts(1, n = 60, m = 900)
  on <- function(threads, ...) {
    withr::local_options(edgewise.threads = threads)
    withr::with_seed(1, temporal_epidemic(g, 0.2, 1, 300, ...))
  }
  expect_identical(on(1)$cases, on(2)$cases)
  both <- on(2, immune = list(none = NULL, some = 2:20))
  expect_identical(both$cases$none, on(1)$cases[[1]])
  cases <- split(as.data.frame(both), ~strategy)
  expect_false(any(cases$some$vertex %in% 2:20))
  # Without recovery, taking vertices away can only spare others.
  keys <- lapply(cases, function(own) paste(own$run, own$vertex))
  expect_true(all(keys$some %in% keys$none))
  sizes <- summary(both)$sizes
  expect_equal(sizes$change[[2]], diff(sizes$mean))
})

test_that("the curves count everyone, and the intervals of risks cover", {
  g <- random_contacts(3, n = 12, m = 80)
  set.seed(1)
  outbreaks <- temporal_epidemic(g, 0.6, runs = 50, infectious = 2, latent = 1, immune = 1:2)
  curves <- summary(outbreaks)$curves
  apart <- curves[curves$state != "infected", ]
  expect_equal(c(rowsum(apart$mean, apart$time)), rep(10, 101))
  expect_equal(max(curves$mean[curves$state == "infected"]), nrow(as.data.frame(outbreaks)) / 50)
  star <- timed(rep(0, 1000), 1:1000, 1)
  risk <- summary(temporal_epidemic(star, 0.3, "0", 400))$risk[-1, ]
  expect_lt(abs(mean(risk$lower < 0.3 & 0.3 < risk$upper) - 0.9), 0.035)
  withr::local_pdf(nullfile())
  for (type in c("curve", "size", "risk")) expect_identical(plot(outbreaks, type), outbreaks)
})

test_that("settings that do not fit together are refused", {
  g <- stamped(1:3)
  expect_refused(temporal_epidemic(g, 1.5), "from 0 to 1")
  expect_refused(temporal_epidemic(g, 1, model = "SIR"), "needs the `infectious` period")
  expect_refused(temporal_epidemic(g, 1, model = "SI", infectious = 2), "has no `infectious`")
  expect_refused(temporal_epidemic(g, 1, 1, immune = 1:2), "is immune")
  expect_refused(temporal_epidemic(g, 1, immune = 1:4), "no vertex that can be infected")
  expect_refused(temporal_epidemic(g, 1, per = 1), "edges that last")
  expect_refused(temporal_epidemic(g, 1, start = 9), "must start before")
  expect_refused(temporal_epidemic(g, 1, cycles = 2, cycle_length = 2), "longer than the data")
})
