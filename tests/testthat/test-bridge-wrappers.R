test_that("percent signs and braces in a panic or a name stay text", {
  expect_refused(rs_panic("%s%s%n {x}"), "%s%s%n {x}", "internal")
  expect_refused(neighbors(friends(), "%s%n {stop()}"), "%s%n {stop()}", "selection")
  expect_equal(components(make_ring(2e5))$no, 1)
})

test_that("a panic names its file and line", {
  expect_error(rs_panic("boom"), "session[.]rs:[0-9]+: boom", class = "edgewise_error_internal")
})

test_that("an argument of the wrong type is refused by name", {
  g <- graph_parts(make_ring(4))
  expect_wrong <- function(call, text) expect_refused(call, text, "internal")
  expect_equal(rs_page_rank(g, TRUE, 0.85, NULL, NULL), rep(0.25, 4))
  expect_wrong(rs_page_rank(g, 0.85, TRUE, NULL, NULL), "`rs_page_rank`: In `damping`: Expected a")
  expect_wrong(rs_page_rank(g, NA, 0.85, NULL, NULL), "Expected TRUE or FALSE")
  expect_wrong(rs_page_rank(g, TRUE, 0.85, 1:4, NULL), "found an integer vector of length 4")
  expect_wrong(rs_page_rank(1, TRUE, 0.85, NULL, NULL), "`graph`")
  expect_wrong(rs_distances(g, NULL, NULL, list(mode = "up", cutoff = 1)), "`metric`: In `mode`")
  expect_wrong(rs_dominators(g, 0, "out"), "an id of at least one")
})

test_that("ids count from one in R, and endpoints from zero", {
  expect_identical(rs_sorted_set(c(3L, 1L, 3L)), c(1L, 3L))
  expect_identical(rs_group_members(c(2L, NA, 1L, 2L), 2), list(3L, c(1L, 4L)))
  expect_identical(
    rs_topology(3, TRUE, 1:2, 3:2), list(n = 3L, directed = TRUE, from = 0:1, to = 2:1)
  )
})

test_that("R's own memory limit is a classed error, and Rust's result is freed", {
  skip_if_not(file.exists("/proc/self/statm"))
  found <- callr::r(function() {
    library(edgewise)
    resident_mb <- function() as.double(strsplit(readLines("/proc/self/statm"), " ")[[1]][2]) / 256
    g <- make_full_graph(3000)
    ring <- make_ring(3e5)
    calls <- alist(
      as_adj_list(g), distances(ring, 1:20), make_ego_graph(ring), subcomponent(g, 1)
    )
    try(degree("loads the code that raises errors"), silent = TRUE)
    invisible(list(neighbors(g, 1), neighbors(ring, 1)))
    use <- gc()["Vcells", ]
    mem.maxVSize(use[[4]] + 1)
    padding <- numeric(max(0, use[[4]] - use[[2]] - 15) * 2^20 / 8)
    outcome <- function(call) tryCatch(class(eval(call))[[1]], error = function(e) class(e)[[1]])
    classes <- vapply(calls, outcome, "")
    before <- resident_mb()
    for (i in 1:5) outcome(calls[[1]])
    list(classes = classes, growth = resident_mb() - before, padding = length(padding))
  })
  expect_equal(found$classes, c(rep("edgewise_error_too_large", 3), "edgewise_vs"))
  # Each call's result takes 36 MB in Rust.
  expect_lt(found$growth, 36)
})

test_that("unloading the library leaves R running, and graphs work once it is back", {
  found <- callr::r(function() {
    graphs <- list(edgewise::make_ring(2e5), edgewise::make_star(5, "undirected"))
    lapply(graphs, edgewise::components)
    path <- find.package("edgewise")
    unloadNamespace("edgewise")
    library.dynam.unload("edgewise", path)
    graphs[[1]] <- NULL
    gc()
    c(edgewise::degree(graphs[[1]]), edgewise::components(edgewise::make_ring(2e5))$no)
  })
  expect_equal(found, c(4, 1, 1, 1, 1, 1))
})

test_that("forked children can use the pool after their parent has", {
  skip_on_os("windows")
  g <- make_ring(2e5)
  expect_equal(components(g)$no, 1)
  jobs <- lapply(1:2, function(i) parallel::mcparallel(distances(g, i, 1e5)[[1]]))
  expect_equal(unname(unlist(parallel::mccollect(jobs))), 1e5 - 1:2)
})

test_that("the option sets the number of threads, and results do not depend on it", {
  g <- random_graph(3000, 60000, TRUE)
  run <- function(threads) {
    withr::local_options(edgewise.threads = threads)
    expect_equal(rs_thread_count(), threads)
    list(page_rank(g)$vector, closeness(g), components(g))
  }
  expect_identical(run(1), run(2))
  expect_refused(withr::with_options(list(edgewise.threads = 0), closeness(g)), "edgewise.threads")
})

test_that("a scheduler's variables limit the threads", {
  variables <- c("SLURM_CPUS_PER_TASK", "OMP_NUM_THREADS", "OMP_THREAD_LIMIT")
  withr::local_envvar(stats::setNames(rep(NA, 3), variables))
  withr::local_options(edgewise.threads = NULL)
  cores <- rs_thread_count()
  with_variable <- function(name, value) {
    withr::with_envvar(stats::setNames(value, name), rs_thread_count())
  }
  for (name in variables) {
    found <- vapply(c("1", " 1,4", "100000", "0", "many", ""), with_variable, 0, name = name)
    expect_equal(unname(found), c(1, 1, rep(cores, 4)), info = name)
  }
  withr::local_options(edgewise.threads = 2)
  expect_equal(unname(vapply(variables, with_variable, 0, "1")), c(2, 2, 1))
})

test_that("a forked worker takes one thread, unless the option is set", {
  skip_on_os("windows")
  in_forks <- function() unlist(parallel::mclapply(1:2, \(i) rs_thread_count(), mc.cores = 2))
  expect_equal(withr::with_options(list(edgewise.threads = NULL), in_forks()), c(1, 1))
  expect_equal(withr::with_options(list(edgewise.threads = 2), in_forks()), c(2, 2))
  loaded_late <- with_attached("parallel", {
    unlist(mclapply(1:2, function(i) asNamespace("edgewise")$rs_thread_count(), mc.cores = 2))
  })
  expect_equal(loaded_late, c(1, 1))
})

test_that("R CMD check gets two threads at most", {
  withr::local_envvar(`_R_CHECK_LIMIT_CORES_` = "TRUE")
  withr::local_options(edgewise.threads = 8)
  expect_equal(rs_thread_count(), 2)
})

test_that("huge requests are refused before they are allocated", {
  expect_refused(make_full_graph(1e6), "edges; the limit is", "too_large")
  expect_refused(make_lattice(rep(1000, 4)), "vertices; the limit is", "too_large")
  expect_refused(distances(make_empty_graph(5e6)), "GB of memory", "too_large")
})

test_that("a graph works after saveRDS() and in another process", {
  file <- withr::local_tempfile()
  g <- friends()
  expect_equal(as_ids(neighbors(g, "c")), c("a", "d"))
  saveRDS(g, file)
  expect_equal(as_ids(neighbors(readRDS(file), "c")), c("a", "d"))
  expect_equal(callr::r(function(g) edgewise::degree(g), list(g)), c(a = 2, b = 2, c = 3, d = 1))
})

test_that("one name in two encodings is one vertex", {
  utf8 <- "Zo\u00eb"
  latin1 <- iconv(utf8, "UTF-8", "latin1")
  g <- graph_from_data_frame(data.frame(from = c(utf8, "x"), to = c("x", latin1)))
  expect_equal(V(g)$name, c(utf8, "x"))
  expect_equal(ids(V(g)[latin1]), 1)
  expect_equal(vcount(make_graph(c(latin1, utf8))), 1)
})

test_that("long lists are filled correctly", {
  lists <- as_adj_list(make_ring(2e5, directed = TRUE), mode = "out")
  expect_equal(unlist(lists), c(2:2e5, 1))
})

test_that("results survive a collection at every allocation", {
  g <- friends()
  withr::defer(gctorture(FALSE))
  gctorture(TRUE)
  found <- rs_as_sequences(
    rs_incidence_lists(graph_parts(g), 3:4, "out", "once", "neighbors"), letters, NULL, 0L
  )
  gctorture(FALSE)
  expect_identical(found, list(c(a = 1L, d = 4L), stats::setNames(integer(), character())))
})

# A shell starts background jobs with the signal of Ctrl-C ignored, and recent R leaves it so.
skip_without_interrupts <- function() {
  skip_on_os("windows")
  is_ignored <- callr::r(function() {
    tryCatch(interrupt = function(condition) FALSE, {
      tools::pskill(Sys.getpid(), tools::SIGINT)
      Sys.sleep(2)
      TRUE
    })
  })
  skip_if(is_ignored, "Ctrl-C is ignored here")
}

test_that("Ctrl-C stops a long computation and leaves R usable", {
  skip_without_interrupts()
  started <- withr::local_tempfile()
  child <- callr::r_bg(function(started) {
    g <- edgewise::make_lattice(c(600, 600))
    outcome <- tryCatch(
      {
        file.create(started)
        edgewise::betweenness(g)
      },
      interrupt = function(condition) "interrupted"
    )
    list(outcome, edgewise::components(g)$no)
  }, list(started))
  withr::defer(child$kill())
  while (!file.exists(started) && child$is_alive()) Sys.sleep(0.05)
  Sys.sleep(0.5)
  child$interrupt()
  child$wait(60000)
  expect_equal(child$get_result(), list("interrupted", 1))
})

test_that("Ctrl-C while a result is being made leaves nothing behind", {
  skip_without_interrupts()
  freed <- callr::r(function() {
    freed <- 0
    stop_one <- function() {
      witness <- new.env()
      reg.finalizer(witness, function(witness) freed <<- freed + 1)
      g <- edgewise::set_graph_attr(edgewise::make_ring(3e5), "witness", witness)
      edgewise::neighbors(g, 1)
      tryCatch(interrupt = function(condition) NULL, {
        tools::pskill(Sys.getpid(), tools::SIGINT)
        repeat edgewise::as_adj_list(g)
      })
    }
    for (i in 1:5) stop_one()
    for (i in 1:3) gc()
    freed
  })
  expect_equal(freed, 5)
})

test_that("a job under suspendInterrupts() runs to its end, and Ctrl-C is acted on after it", {
  skip_without_interrupts()
  found <- callr::r(function() {
    g <- edgewise::make_ring(3e5)
    tryCatch(interrupt = function(condition) length(lists), {
      suspendInterrupts({
        tools::pskill(Sys.getpid(), tools::SIGINT)
        lists <- edgewise::as_adj_list(g)
      })
      Sys.sleep(10)
    })
  })
  expect_equal(found, 3e5)
})

test_that("results have the same bits with and without AVX2", {
  results <- function() {
    library(edgewise)
    set.seed(1)
    g <- sample_gnm(600, 2400)
    list(closeness(g), betweenness(g), layout_with_fr(g, niter = 20), count_max_cliques(g))
  }
  without <- callr::r(results, env = c(callr::rcmd_safe_env(), EDGEWISE_NO_AVX2 = "1"))
  expect_identical(without, callr::r(results))
})

test_that("attaching loads no heavy package, and the pronouns are still rlang's", {
  found <- callr::r(function() {
    library(edgewise)
    heavy <- intersect(loadedNamespaces(), c("rlang", "cli", "Matrix"))
    list(heavy, identical(edgewise::.data, rlang::.data))
  })
  expect_equal(found, list(character(), TRUE))
})
