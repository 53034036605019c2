test_that("a killed session is resumed by another, with other workers", {
  skip_if_not_installed("callr")
  skip_if_not_installed("future")
  folder <- withr::local_tempdir()
  log <- withr::local_tempdir()
  session <- file.path(log, "session")
  victim <- local(envir = list2env(list(path = session), parent = globalenv()), {
    function() as.integer(readLines(path))
  })
  count <- logging_count(log, 25, victim = victim)
  first <- callr::r_bg(args = list(growing_path(), count, folder, session), function(g, f, ...) {
    writeLines(as.character(Sys.getpid()), ..2)
    future::plan(future::cluster, workers = 1)
    edgewise::with_cluster(edgewise::over_time(g, f, 1, cumulative = TRUE), checkpoint = ..1)
  })
  first$wait(60000)
  expect_equal(first$get_exit_status(), -9)
  expect_equal(sort(logged(log)[, "slice"]), 1:24)
  local_workers()
  expect_message(found <- with_cluster(count_slices(count), folder), "holds 5[0-9]% of the work")
  expect_equal(found, 1:40)
  repeated <- logged(log)[duplicated(logged(log)[, "slice"]), "slice"]
  expect_true(all(repeated > 22))
  expect_setequal(basename(list.files(folder, recursive = TRUE)), c("0-40.rds", "itinerary.rds"))
})

test_that("a checkpoint answers only the call that it was made for", {
  local_plan(future::sequential)
  folder <- withr::local_tempdir()
  saved <- function(code) with_cluster(code, folder)
  expect_silent(saved(betweenness(make_ring(9))))
  expect_message(expect_equal(saved(betweenness(make_ring(9))), rep(6, 9)), "100%")
  times <- function(factor) function(g) factor * ecount(g)
  for (call in alist(
    betweenness(make_ring(9, directed = TRUE)), betweenness(make_ring(9), weights = 1:9),
    betweenness(make_ring(9), cutoff = 2), edge_betweenness(make_ring(9)),
    closeness(make_star(9), 1:2), closeness(make_star(9), 2:1), count_slices(ecount),
    count_slices(vcount), count_slices(times(2)), count_slices(times(3)),
    count_slices(list(value = times(2), other = times(3))),
    over_time(growing_path(), max_degree, 9, mode = "in"), over_time(growing_path(), max_degree, 9)
  )) {
    expect_silent(expect_identical(saved(eval(call)), eval(call), label = deparse1(call)))
  }
})

# Leaves each job of a checkpoint with the first half of its work.
keep_first_halves <- function(folder) {
  real <- assign_chunks
  first_half <- function(state, workers) list(rs_split_range(0, state$whole[[2]])[1])
  utils::assignInNamespace("assign_chunks", first_half, "edgewise")
  on.exit(utils::assignInNamespace("assign_chunks", real, "edgewise"))
  for (call in distributed_calls) try(with_cluster(eval(call), folder, retries = 0), silent = TRUE)
}

test_that("checkpoints of format 1 are resumed", {
  local_plan(future::sequential)
  folder <- withr::local_tempdir()
  # The fixture was made by keep_first_halves(), and must never be made again.
  files <- readRDS(test_path("fixtures", "checkpoint-format-1.rds"))
  for (name in names(files)) {
    make_folder(dirname(file.path(folder, name)))
    writeBin(files[[name]], file.path(folder, name))
  }
  for (call in distributed_calls) {
    said <- capture_messages(found <- with_cluster(eval(call), folder))
    expect_match(said[[1]], "holds [345][0-9]% of the work")
    expected <- eval(call)
    # This alone depends on the seed.
    if (inherits(found, "edgewise_null_test")) found$changed <- expected$changed
    expect_equal(found, expected)
  }
})

test_that("a new seed gives a new result, but an unfinished run keeps its own", {
  local_workers()
  folder <- withr::local_tempdir()
  flag <- withr::local_tempfile()
  draw <- function(g) {
    if (ecount(g) == 40 && !file.exists(flag)) stop("not yet") else stats::runif(1)
  }
  run <- function(seed) withr::with_seed(seed, with_cluster(count_slices(draw), folder))
  expect_error(run(1), "not yet")
  file.create(flag)
  said <- capture_messages(resumed <- run(2))
  expect_match(said, "random numbers are those", all = FALSE)
  expect_identical(resumed, withr::with_seed(1, count_slices(draw)))
  expect_identical(expect_silent(run(3)), withr::with_seed(3, count_slices(draw)))
})

test_that("cut-off files are computed again, and a newer format is refused", {
  local_plan(future::sequential)
  folder <- withr::local_tempdir()
  g <- make_lattice(c(9, 7))
  keep_first_halves(folder)
  path <- function(pattern) {
    list.files(list.files(folder, "^betweenness", full.names = TRUE), pattern, full.names = TRUE)
  }
  for (pattern in c("^0-", "^0-", "itinerary")) {
    for (file in path(pattern)) writeBin(readBin(file, raw(), 40), file)
    expect_identical(suppressMessages(with_cluster(betweenness(g), folder)), betweenness(g))
  }
  for (file in path("itinerary")) saveRDS(list(format = 2L), file)
  expect_refused(with_cluster(betweenness(g), folder), "newer edgewise", "damaged")
})
