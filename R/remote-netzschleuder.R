#' Networks from the Netzschleuder catalogue
#'
#' Netzschleuder is a public collection of network data, and the successor of igraph's Nexus. Each
#' data set holds one network or several. Its licence and the papers to cite are in its information.
#' These functions need the packages curl and jsonlite.
#'
#' A network is downloaded once, to `tools::R_user_dir("edgewise", "cache")`, and is then read from
#' there with no connection. That folder may be deleted at any time. The catalogue is asked afresh.
#'
#' All this was tested against a server on the same machine that follows Netzschleuder's routes,
#' with failures and time-outs, and not against Netzschleuder itself.
#'
#' @param query Words that must all occur in a data set's name, title, description or tags, in any
#'   letter case. `NULL` lists all.
#' @param tags Tags that it must all have.
#' @param name The name of a data set.
#' @param net Which of its networks to read, if it has several. `"name/net"` does the same.
#' @param ... Must be empty.
#' @param refresh Whether to download the network again.
#' @param base_url The server. The option `edgewise.netzschleuder_url` sets it for a session.
#' @param timeout The seconds of silence after which to give up.
#' @param token The key to a data set that is not open to all. By default it is the environment
#'   variable `NETZSCHLEUDER_TOKEN`. It is sent only with the download, and never stored or shown.
#' @param size_limit The gigabytes above which you are asked before a download. Outside an
#'   interactive session, a larger one is an error of the class `edgewise_error_too_large`.
#' @return
#' * `netzschleuder_search()`: a data frame of the `name`, `title` and `tags` of each data set, the
#'   number of its `networks`, and the `vertices` and `edges` of the largest.
#' * `netzschleuder_info()`: the server's record as a list, with its `title`, `description`, `tags`
#'   and `citation`, and `networks`, a data frame of their names, sizes and directions.
#' * `read_netzschleuder()`: a graph with all its properties as attributes. The stored drawing,
#'   `_pos`, becomes `x` and `y` unless those are taken. A bipartite network gets a `type`.
#'
#' If the server fails, the error has the class `edgewise_error_remote`.
#' @section Cost:
#' A download of the catalogue, or once of the network.
#' @references Peixoto, T. P. (2020) The Netzschleuder network catalogue and repository.
#' @examples
#' # Where downloads are kept. The calls below need the internet.
#' tools::R_user_dir("edgewise", "cache")
#' \dontrun{
#' netzschleuder_search("dolphin")
#' netzschleuder_info("karate")$networks
#' g <- read_netzschleuder("karate", "78")
#' }
#' @export
netzschleuder_search <- function(query = NULL, ..., tags = NULL, base_url = NULL, timeout = 60) {
  check_dots_empty(...)
  server <- netzschleuder_server(base_url, timeout)
  words <- if (!is.null(query)) strsplit(tolower(trimws(check_string(query))), "\\s+")[[1L]]
  wanted <- tolower(vapply(as.list(tags), check_string, "", name = "tags"))
  records <- catalogue_records(server)
  matches <- function(record) {
    fields <- unlist(record[c("name", "title", "description", "tags")])
    text <- tolower(paste(fields, collapse = " "))
    all(vapply(words, grepl, NA, text, fixed = TRUE), wanted %in% tolower(record$tags))
  }
  records <- Filter(matches, records)
  column <- function(f, like) vapply(records, f, like, USE.NAMES = FALSE)
  largest <- function(record) record$networks[order(-record$networks$edges)[1L], ]
  new_data_frame(row_count = length(records), list(
    name = column(function(record) record$name, ""),
    title = column(function(record) record$title, ""),
    tags = column(function(record) toString(record$tags), ""),
    networks = column(function(record) nrow(record$networks), 0L),
    vertices = column(function(record) largest(record)$vertices, 0),
    edges = column(function(record) largest(record)$edges, 0)
  ))
}

#' @rdname netzschleuder_search
#' @export
netzschleuder_info <- function(name, ..., base_url = NULL, timeout = 60) {
  check_dots_empty(...)
  server <- netzschleuder_server(base_url, timeout)
  as_record(ask_record(server, check_part(name)), name)
}

#' @rdname netzschleuder_search
#' @export
read_netzschleuder <- function(name, net = NULL, ..., refresh = FALSE, base_url = NULL,
                               timeout = 60, token = NULL, size_limit = 1) {
  check_dots_empty(...)
  server <- netzschleuder_server(base_url, timeout)
  server$token <- check_token(token %||% Sys.getenv("NETZSCHLEUDER_TOKEN"))
  server$size_limit <- check_positive(size_limit)
  if (is.null(net) && grepl("./.", check_string(name))) {
    net <- sub("^[^/]*/", "", name)
    name <- sub("/.*", "", name)
  }
  if (!is.null(net)) net <- check_part(if (is.numeric(net)) as_label(net) else net, "net")
  folder <- file.path(
    tools::R_user_dir("edgewise", "cache"), "netzschleuder",
    cache_name(shown_url(server$url), check_part(name), net)
  )
  files <- file.path(folder, c("record.json", "network.zip"))
  if (!check_flag(refresh) && all(file.exists(files))) {
    # A damaged copy is fetched again.
    graph <- tryCatch(read_download(files, name, net), edgewise_error_parse = function(error) NULL)
    if (!is.null(graph)) return(graph)
  }
  make_folder(dirname(folder))
  drafts <- tempfile(c("record", "network"), dirname(folder), ".part")
  on.exit(unlink(drafts, expand = FALSE))
  download_network(server, name, net, drafts)
  graph <- read_download(drafts, name, net)
  make_folder(folder)
  with_file_errors("write", folder, file.rename(drafts, files))
  graph
}

netzschleuder_server <- function(base_url, timeout) {
  base_url <- base_url %||% getOption("edgewise.netzschleuder_url", "https://networks.skewed.de")
  list(url = url_with(check_url(base_url)), timeout = check_positive(timeout))
}

# NULL for none. The message must not show it.
check_token <- function(token) {
  if (!is_string(token) || grepl("[[:cntrl:]]", token)) {
    stop_argument("`token` must be one line of text.")
  }
  if (nzchar(token)) token
}

# A name that becomes a part of a URL's path.
check_part <- function(x, name = deparse(substitute(x))) {
  if (check_string(x, name) %in% c(".", "..")) {
    stop_argument("`%s` must be a name from the catalogue, not %s.", name, describe(x))
  }
  x
}

cache_name <- function(url, name, net) {
  legible <- substr(gsub("[^A-Za-z0-9_]+", "-", paste(c(name, net), collapse = "-")), 1L, 60L)
  paste0(legible, "-", fingerprint(as_utf8(c(url, name, net))))
}

# A JSON object or array from the server, which is also saved if there is a `path`.
ask_json <- function(server, route, query = NULL, path = NULL, hints = list()) {
  url <- url_with(server$url, route, query)
  bytes <- http_request(url, server$timeout, hints = hints)
  answer <- parse_answer(bytes, url)
  if (!is.list(answer)) stop_unexpected(url, bytes)
  if (!is.null(path)) with_file_errors("write", path, writeBin(bytes, path))
  answer
}

ask_record <- function(server, name, path = NULL) {
  hints <- list(`404` = "`netzschleuder_search()` lists the data sets.")
  ask_json(server, c("api", "net", name), path = path, hints = hints)
}

catalogue_records <- function(server) {
  answer <- ask_json(server, c("api", "nets"), c(full = "True"))
  if (is.null(names(answer))) {
    # This server lists only the names.
    names <- as.character(unlist(answer))
    answer <- sapply(names, ask_record, server = server, simplify = FALSE)
  }
  Map(as_record, answer, names(answer))
}

as_record <- function(answer, name) {
  record <- as.list(answer)
  for (field in c("title", "description")) record[[field]] <- toString(unlist(record[[field]]))
  record$name <- name
  record$tags <- as.character(unlist(record[["tags"]]))
  record$nets <- as.character(unlist(record[["nets"]]) %||% name)
  fact <- function(field, like) {
    vapply(record$nets, USE.NAMES = FALSE, FUN.VALUE = like, function(net) {
      value <- net_analysis(record, net)[[field]]
      if (length(value) == 1L && mode(value) == mode(like)) value else like
    })
  }
  record$networks <- new_data_frame(row_count = length(record$nets), list(
    net = record$nets, vertices = fact("num_vertices", NA_real_),
    edges = fact("num_edges", NA_real_), directed = fact("is_directed", NA)
  ))
  record
}

# A data set of one network has no level for its name.
net_analysis <- function(record, net) {
  analyses <- as.list(record[["analyses"]])
  if (is.list(analyses[[net]])) analyses[[net]] else analyses
}

chosen_net <- function(record, net) {
  if (is.null(net) && length(record$nets) == 1L) net <- record$nets
  if (!isTRUE(net %in% record$nets)) {
    stop_argument(
      "`net` must name a network of %s: %s.", show_values(record$name),
      show_values(record$nets, 20L)
    )
  }
  net
}

download_network <- function(server, name, net, files) {
  net <- chosen_net(as_record(ask_record(server, name, files[[1L]]), name), net)
  url <- url_with(server$url, c("net", name, "files", paste0(net, ".csv.zip")))
  restricted <- "This data set is not open to all. Give the `token` that its keepers issue."
  hints <- list(`401` = restricted, `403` = restricted, size = "Raise `size_limit` to download it.")
  headers <- if (!is.null(server$token)) list(`WWW-Authenticate` = server$token)
  download <- function(max_bytes) {
    http_request(url, server$timeout, NULL, files[[2L]], hints, headers, max_bytes)
  }
  tryCatch(download(server$size_limit * 1e9), edgewise_error_too_large = function(error) {
    question <- sprintf("This network is larger than %s GB. Download it?", server$size_limit)
    if (is_agreed(question)) download(Inf) else stop(error)
  })
}

is_agreed <- function(question) rlang::is_interactive() && isTRUE(utils::askYesNo(question, FALSE))

read_download <- function(files, name, net) {
  check_installed("jsonlite")
  answer <- tryCatch(jsonlite::read_json(files[[1L]]), error = function(error) {
    raise("parse", "The record of %s is not JSON.", show_values(name))
  })
  record <- as_record(answer, name)
  net <- chosen_net(record, net)
  read_csv_archive(files[[2L]], paste0(name, "/", net), net_analysis(record, net))
}
