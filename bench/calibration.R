# Checks stated errors by simulation, and prints the tables of docs/calibration.md.
#
#   Rscript bench/calibration.R [PATTERN]      RUNS and SEED in the environment change those

suppressMessages(library(edgewise))
only <- c(commandArgs(trailingOnly = TRUE), "")[[1]]
runs <- as.integer(Sys.getenv("RUNS", "400"))
RNGkind("L'Ecuyer-CMRG")
set.seed(as.integer(Sys.getenv("SEED", "1")))

# The mean, over the runs, of each number that `draw()` gives.
mean_over_runs <- function(draw, count = runs) {
  seeds <- sample.int(.Machine$integer.max, count)
  one <- function(seed) {
    set.seed(seed)
    suppressMessages(suppressWarnings(draw()))
  }
  colMeans(do.call(rbind, parallel::mclapply(seeds, one, mc.cores = parallel::detectCores())))
}

print_row <- function(label, shares) {
  writeLines(paste("|", paste(c(label, sprintf("%.1f", 100 * shares)), collapse = " | "), "|"))
}

covers <- function(fit, truth) fit$interval[[1]] <= truth && truth <= fit$interval[[2]]

is_within <- function(estimate, truth) abs(estimate - truth) <= 1.96 * attr(estimate, "std_error")

rejections <- function(p) c(p <= 0.05, p <= 0.5)

attachment <- function() {
  grid <- expand.grid(alpha = c(0.3, 0.75, 1.05), n = c(1000, 4000))
  for (i in seq_len(nrow(grid))) {
    alpha <- grid$alpha[[i]]
    grown <- function(...) sample_growth(grid$n[[i]], 3, alpha, ...)
    print_row(c(alpha, grid$n[[i]]), mean_over_runs(function() {
      plain <- grown()
      fit <- grown(fitness = function(n) stats::rgamma(n, 3, 3))
      fits <- list(
        fit_attachment(plain, bins = 10), fit_attachment(plain), fit_attachment(plain, bins = Inf),
        fit_attachment(fit, fitness = TRUE, bins = sample(c(10, 50, Inf), 1)),
        fit_attachment(plain, "jeong"), fit_attachment(plain, "newman")
      )
      vapply(fits, covers, NA, alpha)
    }))
  }
}

other_fitness <- function() {
  laws <- list(
    "None" = NULL, "Log-normal" = function(n) stats::rlnorm(n, 0, 0.5),
    "Uniform" = function(n) stats::runif(n, 0.2, 1.8)
  )
  for (law in names(laws)) {
    print_row(law, mean_over_runs(function() {
      covers(fit_attachment(sample_growth(1000, 3, 0.75, laws[[law]]), fitness = TRUE), 0.75)
    }))
  }
}

sampling <- function() {
  graphs <- list(
    Skewed = sample_pa(1000, m = 3, directed = FALSE), Lattice = make_lattice(c(32, 32))
  )
  for (name in names(graphs)) {
    g <- graphs[[name]]
    exact <- list(between = betweenness(g), close = closeness(g), mean = mean_distance(g))
    is_top <- rank(-exact$between, ties.method = "first") <= 10
    for (samples in c(30, 200)) {
      print_row(c(name, samples), mean_over_runs(function() {
        summary <- graph_summary(permute(g, sample(vcount(g))), samples)
        between <- is_within(betweenness(g, samples = samples), exact$between)
        c(
          is_within(mean_distance(g, samples = samples), exact$mean),
          abs(summary$mean_distance - exact$mean) <= 1.96 * summary$mean_distance_error,
          mean(is_within(closeness(g, samples = samples), exact$close)),
          mean(between[is_top]), mean(between)
        )
      }))
    }
  }
}

null_models <- function() {
  # A continuous statistic, so that ties do not make the p-values conservative.
  score <- function(g) {
    times <- if (is.null(E(g)$time)) 1 else E(g)$time
    sum(sin(7 * rowSums(sqrt(ends(g, E(g), names = FALSE)))) * times)
  }
  p_of <- function(g, ...) rejections(null_model_test(g, ..., n = 39, alternative = "less")$p.value)
  in_shifts <- function() {
    g <- make_full_graph(10)
    V(g)$time <- rep(c(0, 40), 5)
    V(g)$end <- rep(c(60, 100), each = 5)
    both <- function(bound, choose) choose(bound[ends(g, E(g))[, 1]], bound[ends(g, E(g))[, 2]])
    set_edge_attr(g, "time", value = stats::runif(45, both(V(g)$time, pmax), both(V(g)$end, pmin)))
  }
  cases <- list(
    rewire = function() p_of(sample_gnp(20, 0.2), score),
    gnm = function() p_of(sample_gnm(20, 40), score, "gnm"),
    configuration = function() p_of(sample_degseq(rep(c(4, 20), 6)), score),
    curveball = function() p_of(sample_bipartite_gnp(8, 12, 0.4), score),
    permutation = function() {
      g <- set_vertex_attr(make_graph("Zachary"), "x", value = stats::rnorm(34))
      p_of(g, function(g) assortativity(g, V(g)$x), permuting_attribute("x"))
    },
    shuffle_times = function() p_of(in_shifts(), score, shuffle_times)
  )
  for (name in names(cases)) print_row(name, mean_over_runs(cases[[name]]))
}

power_laws <- function() {
  p_of <- function(x, xmin) {
    rejections(fit_power_law(x, xmin, p.value = TRUE, p.precision = 0.05)$KS.p)
  }
  continuous <- function() stats::runif(100)^(-1 / 1.5)
  discrete <- function() sample.int(1e4, 100, TRUE, prob = seq_len(1e4)^-2.5)
  print_row("Continuous, `xmin` given", mean_over_runs(function() p_of(continuous(), 1)))
  print_row("Continuous, `xmin` fitted", mean_over_runs(function() p_of(continuous(), NULL)))
  print_row("Discrete, `xmin` given", mean_over_runs(function() p_of(discrete(), 1)))
}

# Contacts that come at random should have a burstiness of zero; these are 100 times the means.
random_contacts <- function() {
  for (count in c(10, 100)) {
    print_row(count, mean_over_runs(function() {
      g <- set_edge_attr(make_ring(count), "time", value = stats::runif(count))
      c(burstiness(g), burstiness(g, corrected = TRUE))
    }))
  }
}

tables <- c(
  "attachment", "other_fitness", "sampling", "null_models", "power_laws", "random_contacts"
)
for (name in grep(only, tables, value = TRUE)) {
  writeLines(c("", name))
  get(name)()
}
