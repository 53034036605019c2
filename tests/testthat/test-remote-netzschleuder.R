catalogue <- list(
  club = list(
    title = "A club", description = "Members who spar", tags = list("Social", "Weighted"),
    nets = list("club"), citation = list(list("A paper", "its address")), analyses = club_analysis
  ),
  roads = list(
    title = "Roads", description = "Streets near a club", tags = list("Transportation"),
    nets = list("1999", "old town"), analyses = list(
      `1999` = list(num_vertices = 9, num_edges = 8, is_directed = FALSE),
      `old town` = utils::modifyList(club_analysis, list(is_directed = TRUE))
    )
  )
)

local_catalogue <- function(..., env = parent.frame()) {
  testthat::skip_if_not_installed("jsonlite")
  json <- function(x) list(body = as.character(jsonlite::toJSON(x, auto_unbox = TRUE)))
  path <- local_archive(club_files)
  archive <- list(body = readBin(path, raw(), file.size(path)))
  server <- local_server(env = env, utils::modifyList(val = list(...), list(
    `/api/nets` = json(catalogue), `/api/net/club` = json(catalogue$club),
    `/api/net/roads` = json(catalogue$roads), `/net/club/files/club.csv.zip` = archive,
    `/net/roads/files/old%20town.csv.zip` = archive
  )))
  withr::local_options(edgewise.netzschleuder_url = server$url, .local_envir = env)
  cache <- withr::local_tempdir(.local_envir = env)
  withr::local_envvar(R_USER_CACHE_DIR = cache, .local_envir = env)
  server
}

cached_files <- function() {
  list.files(tools::R_user_dir("edgewise", "cache"), recursive = TRUE, full.names = TRUE)
}

test_that("the catalogue is searched by words and tags", {
  local_catalogue()
  all <- data.frame(
    name = c("club", "roads"), title = c("A club", "Roads"),
    tags = c("Social, Weighted", "Transportation"), networks = 1:2, vertices = c(3, 9),
    edges = c(2, 8)
  )
  expect_identical(netzschleuder_search(), all)
  expect_identical(netzschleuder_search("CLUB streets")$name, "roads")
  expect_identical(netzschleuder_search("club", tags = "social")$name, "club")
  expect_identical(netzschleuder_search("c.ub"), all[0, ])
  info <- netzschleuder_info("roads")
  expect_identical(info$networks, data.frame(
    net = c("1999", "old town"), vertices = c(9, 3), edges = c(8, 2), directed = c(FALSE, TRUE)
  ))
  expect_identical(netzschleuder_info("club")$citation[[1]][[1]], "A paper")
  local_catalogue(`/api/nets` = list(body = '["club", "roads"]'))
  expect_identical(netzschleuder_search(), all)
})

test_that("a network is downloaded once, and again if asked or damaged", {
  server <- local_catalogue()
  g <- read_netzschleuder("club")
  expect_identical(E(g)$weight, c(2, 3))
  expect_false(is_directed(g))
  expect_same_graph(read_netzschleuder("club"), g)
  expect_length(server$requests(), 2)
  read_netzschleuder("club", refresh = TRUE)
  expect_length(server$requests(), 4)
  for (path in cached_files()) {
    writeLines("{", path)
    expect_same_graph(read_netzschleuder("club"), g)
  }
  expect_true(is_directed(read_netzschleuder("roads/old town")))
  expect_refused(read_netzschleuder("roads"), "\"1999\", \"old town\"")
  server$stop()
  expect_refused(read_netzschleuder("club", refresh = TRUE), "failed", "remote")
  expect_same_graph(read_netzschleuder("club"), g)
})

test_that("failures are errors, and leave nothing in the cache", {
  server <- local_catalogue(
    `/api/nets` = list(body = "<html>"), `/net/club/files/club.csv.zip` = list(body = "PK"),
    `/net/roads/files/1999.csv.zip` = list(status = 401L, body = ""),
    `/net/roads/files/old%20town.csv.zip` = list(delay = 30)
  )
  expect_refused(netzschleuder_search(), "<html>", "remote")
  expect_refused(netzschleuder_info("none"), "netzschleuder_search()", "remote")
  expect_refused(read_netzschleuder("club"), "broken", "parse")
  expect_refused(read_netzschleuder("roads", 1999), "not open to all", "remote")
  expect_refused(read_netzschleuder("../club"), "name from the catalogue")
  expect_refused(netzschleuder_info("a/b?c"), "/api/net/a%2Fb%3Fc", "remote")
  expect_refused(read_netzschleuder("roads", "old town", timeout = 1), "failed", "remote")
  expect_length(cached_files(), 0)
})

test_that("a restricted network needs its token, and a large one needs consent", {
  local_catalogue(`/net/club/files/club.csv.zip` = list(token = "secret"))
  withr::local_envvar(NETZSCHLEUDER_TOKEN = "")
  expect_refused(read_netzschleuder("club"), "`token`", "remote")
  error <- expect_error(read_netzschleuder("club", token = "wrong secret"), "401")
  expect_no_match(conditionMessage(error), "secret")
  withr::local_envvar(NETZSCHLEUDER_TOKEN = "secret")
  expect_refused(read_netzschleuder("club", size_limit = 1e-7), "`size_limit`", "too_large")
  expect_length(cached_files(), 0)
  skip_if_not_installed("testthat", "3.1.7")
  local_mocked_bindings(is_agreed = function(question) TRUE)
  expect_equal(ecount(read_netzschleuder("club", size_limit = 1e-7)), 2)
})
