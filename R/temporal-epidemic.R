#' Simulate outbreaks on the contacts as they happened
#'
#' Runs an SI, SIS, SIR or SEIR epidemic many times along the edges of a temporal graph, in
#' continuous time. A vertex is infected, after a `latent` period becomes infectious, and after an
#' `infectious` period recovers. Index cases are infectious from the `start`.
#'
#' @section Transmission:
#' If edges are instants, `transmission` is the probability that one infects. If they have an `end`,
#' it is a rate while they last, for each unit of the times: a day for dates, and a second for
#' date-times. `per` changes that. With `per = "contact"` a spell transmits with that probability,
#' as soon as it can.
#'
#' An infection follows the [rules of a path][earliest_arrival]. So with certain transmission, which
#' is a probability of 1 or a rate of `Inf`, the cases of an SI epidemic are the [temporal_reach()].
#' Where several infect a vertex at once, one of them is its infector at random.
#'
#' @section Periods:
#' `infectious` and `latent` are each one of these:
#' * a [duration][temporal-networks], the same for all;
#' * `gamma_duration(mean, shape)`, which with the default `shape` is exponential, and with a larger
#'   one less varied;
#' * a function that draws `n` durations, such as `function(n) rlnorm(n, 1, 0.5)`. It is asked once,
#'   for up to a million, and each case takes one of those at random.
#'
#' @section Random numbers:
#' Each run has its own random number for every contact and every vertex, whoever is infected. So
#' [set.seed()] repeats the runs at any number of threads, and strategies of vaccination are
#' compared on the same chance events. That also holds for two calls after the same seed.
#'
#' @inheritParams earliest_arrival
#' @param transmission A probability or a rate: one number, one for each edge, or the name of an
#'   edge attribute.
#' @param index The vertices that are infected at the start of every run. `NULL` takes one at random
#'   for each run, from those that are not immune.
#' @param runs The number of outbreaks.
#' @param model By default `"SI"`; `"SIR"` if there is an `infectious` period; and `"SEIR"` if there
#'   is a `latent` one too. In `"SIS"` those who recover can be infected again.
#' @param infectious,latent The periods; see below.
#' @param per `"contact"` if `transmission` is a probability, or the duration for which it is a
#'   rate.
#' @param start When the index cases are infected: one time, or one for each run. By default it is
#'   the graph's first.
#' @param end Nobody is infected from then on. By default that is just after the last time in the
#'   data, also for edges that have no end.
#' @param immune Vertices that cannot be infected. A named list of such sets gives the same runs
#'   under each of these strategies.
#' @param cycles How many times the contacts happen, for an epidemic that outlasts the data.
#' @param cycle_length The time from one cycle to the next, such as `"1 week"`. By default each
#'   follows the last without a pause, which is wrong if the data end by day and begin in the
#'   morning.
#' @param mean A duration.
#' @param shape A number above zero. The standard deviation is `mean / sqrt(shape)`.
#' @return An object of class `edgewise_epidemic`. See [summary.edgewise_epidemic()] for its cases,
#'   summary, plot and transmission trees.
#' @section Cost:
#' For each case, a search among its contacts with each neighbour. Runs go in parallel.
#' @references Holme, P. (2021) Fast and principled simulations of the SIR model on temporal
#'   networks. *PLoS ONE* 16, e0246961.
#' @examples
#' g <- sample_gnm(50, 600, directed = FALSE)
#' E(g)$time <- runif(600, 0, 30)
#' outbreaks <- temporal_epidemic(g, 0.4, index = 1, runs = 500, infectious = gamma_duration(7, 3))
#' summary(outbreaks)
#' plot(outbreaks)
#'
#' plans <- list(none = NULL, busiest = order(-degree(g))[1:10], random = sample(50, 10))
#' summary(temporal_epidemic(g, 0.4, runs = 500, infectious = 7, immune = plans))
#' @export
temporal_epidemic <- function(graph, transmission, index = NULL, runs = 1000, ..., model = NULL,
                              infectious = NULL, latent = NULL, per = NULL, start = NULL,
                              end = NULL, immune = NULL, cycles = 1, cycle_length = NULL,
                              strict = TRUE, directed = TRUE) {
  g <- graph_parts(graph)
  check_dots_empty(...)
  whole <- timeline(g)
  line <- within_vertex_spells(whole)
  clock <- line$clock
  runs <- check_runs(runs)
  rs_check_memory(100 * runs)
  model <- epidemic_model(model, infectious, latent)
  index <- if (!is.null(index)) rs_sorted_set(vertex_ids(g, index))
  strategies <- immune_sets(g, immune, index)
  contacts <- epidemic_contacts(line, transmission, per)
  timing <- epidemic_timing(whole, start, end, runs, check_runs(cycles), cycle_length)
  request <- c(contacts[c("transmission", "is_rate")], timing, list(
    seed = random_seed(), reinfects = model == "SIS", strict = check_flag(strict),
    directed = check_flag(directed), latent = period_request(clock, latent %||% 0, runs, "latent"),
    infectious = period_request(clock, infectious %||% Inf, runs, "infectious")
  ))
  spells <- within_cycle(line$edges, timing)
  contact_graph <- spell_graph(line)
  cases <- lapply(strategies, function(immune) {
    found <- rs_simulate_outbreaks(contact_graph, spells, request, index, immune)
    found$edge <- line$edges$owner[found$edge] %||% found$edge
    found
  })
  structure(class = "edgewise_epidemic", list(
    cases = cases, immune = strategies, model = model, transmission = contacts$label, runs = runs,
    starts = timing$starts, end = timing$end, clock = clock, n = g$n, vertex_attrs = g$vertex_attrs
  ))
}

#' @rdname temporal_epidemic
#' @export
gamma_duration <- function(mean, shape = 1) {
  structure(list(mean = mean, shape = check_positive(shape)), class = "edgewise_gamma_duration")
}

epidemic_model <- function(model, infectious, latent) {
  given <- c(infectious = !is.null(infectious), latent = !is.null(latent))
  model <- model %||% if (given[["latent"]]) "SEIR" else if (given[["infectious"]]) "SIR" else "SI"
  model <- match_choice(model, c("SI", "SIS", "SIR", "SEIR"), "model")
  needed <- c(model != "SI", model == "SEIR")
  for (period in names(which(given != needed))) {
    problem <- if (given[[period]]) "has no" else "needs the"
    stop_argument("The model %s %s `%s` period.", model, problem, period)
  }
  model
}

# A list of the sets of immune vertices, which has names if they are strategies.
immune_sets <- function(g, immune, index) {
  if (!is.null(index) && length(index) == 0L) stop_argument("`index` must have a vertex.")
  if (!is.list(immune)) immune <- list(immune) else check_strategies(immune)
  sets <- lapply(immune, function(vertices) rs_sorted_set(vertex_ids(g, vertices)))
  both <- intersect(index, unlist(sets))
  if (length(both)) {
    stop_argument("The index case %s is immune.", show_values(vertex_names(g, both) %||% both))
  }
  sets
}

check_strategies <- function(immune) {
  if (length(immune) == 0L || anyDuplicated(names(check_all_named(immune, "The strategies")))) {
    stop_argument("A list in `immune` must have one or more strategies, with distinct names.")
  }
}

# The `transmission` of each spell, whether it `is_rate`, and a `label` that says so.
epidemic_contacts <- function(line, transmission, per) {
  g <- line$g
  count <- length(g$from)
  values <- if (is_string(transmission)) existing_attr(g, "edge", transmission) else transmission
  values <- one_or_each(values, count, "edge", "transmission")
  is_instant <- (line$edges$end %||% line$edges$time) == line$edges$time
  is_rate <- if (is.null(per)) !all(is_instant) else !identical(per, "contact")
  if (is_rate) {
    if (all(is_instant)) {
      stop_argument(
        "A rate of transmission needs edges that last.",
        hint = "Leave out `per`, or make spells with `merge_contacts()`."
      )
    }
    unit <- as_span(line$clock, per %||% 1, "per")$ticks
    values <- check_sampling_weights(values, count, "edge", "transmission", finite = FALSE) / unit
  } else {
    values <- check_probabilities(values, count, "edge", "transmission")
  }
  values <- take(values, line$edges$owner)
  if (is_rate && any(is_instant & values > 0 & values < Inf)) {
    warn_user(
      "%.0f of the edges are instants, which cannot transmit at a rate.", sum(is_instant),
      hint = "Give them a length with `merge_contacts()`, or set `per = \"contact\"`."
    )
  }
  shown <- if (length(transmission) == 1L) as_label(transmission) else "by edge"
  per <- if (is_rate) trimws(format(as_durations(line$clock, unit))) else "contact"
  kind <- if (is_rate) "rate" else "probability"
  list(transmission = values, is_rate = is_rate, label = paste(kind, shown, "per", per))
}
