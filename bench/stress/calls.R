# The ordinary call of every export that takes a graph, as the tests of awkward arguments list
# them, made to work on any graph. It needs Linux.

suppressMessages(library(edgewise))
source("bench/timing.R")
for (package in c("Matrix", "cli", "edgewise", "rlang")) invisible(as.list(asNamespace(package)))

ordinary <- new.env()
ordinary$server <- "unused"
listing <- normalizePath("tests/testthat/awkward/calls.R")
withr::with_dir(tempdir(), suppressMessages(suppressWarnings(sys.source(listing, ordinary))))

name_of <- function(call) as.character(call[[1]])
words <- function(text) strsplit(trimws(text), "\\s+")[[1]]

# Arguments that have a value for each vertex.
fitted_to_graph <- function(call) {
  sized <- alist(
    mapping = halved, membership = halves, permutation = rev(seq_len(n)), types = halves,
    values = seq_len(n), matching = rep(NA, n), vids = seq_len(n / 2), eids = seq_len(m / 2)
  )
  changed <- intersect(names(call), names(sized))
  call[changed] <- sized[changed]
  call
}

# Old names, which have dots, are other calls of the same code.
takes_graph <- function(call) {
  is_method <- any(vapply(ordinary$methods, identical, NA, call))
  uses <- function(...) any(c(...) %in% all.names(call))
  uses("g", "dag") && !uses("server", "model", "nested") &&
    (is_method || !grepl(".", name_of(call), fixed = TRUE))
}

calls <- c(lapply(Filter(takes_graph, ordinary$calls), fitted_to_graph), expression(
  read_graph(written("csv")), read_graph(written("graphml")), read_graph(written("gml")),
  read_graph(written("json")), read_graph(written("net")), read_graph(written("gexf")),
  read_graph(written("edgelist.gz")), graph_from_data_frame(edge_table),
  graph_from_edgelist(edge_matrix), graph_from_adjacency_matrix(adjacency)
))
calls <- calls[grepl(only, vapply(calls, deparse1, ""))]

# Where the calls find the graph, and what goes with it. Other inputs are made on first use.
scope_with <- function(graph) {
  scope <- new.env(parent = ordinary)
  n <- scope$n <- vcount(graph)
  m <- scope$m <- ecount(graph)
  sides <- bipartite_mapping(graph)$type
  scope$g <- graph |>
    set_vertex_attr("name", value = paste0("v", seq_len(n))) |>
    set_vertex_attr("type", value = if (length(sides) == n) sides else seq_len(n) %% 2 == 0) |>
    set_edge_attr("time", value = seq_len(m) %% 50) |>
    set_graph_attr("title", "a graph")
  eval(envir = scope, quote({
    delayedAssign("dag", if (is_directed(g)) g else as_directed(g, "acyclic"))
    delayedAssign("halves", 1 + seq_len(n) %% 2)
    delayedAssign("halved", ceiling(seq_len(n) / 2))
    delayedAssign("xy", layout_in_circle(g))
    delayedAssign("found", make_clusters(g, halves, modularity = FALSE))
    delayedAssign("edge_table", as_data_frame(g))
    delayedAssign("edge_matrix", as_edgelist(g))
    delayedAssign("adjacency", as_adjacency_matrix(g))
    written <- function(extension) {
      path <- file.path(tempdir(), paste0(graph_id(g), ".", extension))
      if (!file.exists(path)) write_graph(g, path)
      path
    }
  }))
  scope
}

# Makes the inputs of a call, and returns it with its files' paths filled in.
prepared <- function(call, scope) {
  suppressMessages(suppressWarnings({
    mget(intersect(all.names(call), ls(scope)), scope)
    if (name_of(call) == "read_graph") call[[2]] <- eval(call[[2]], scope)
  }))
  call
}

# "answered", "late" after `seconds`, or the class of the error.
outcome_of <- function(call, scope, seconds) {
  began <- Sys.time()
  limited <- function() {
    on.exit(setTimeLimit())
    setTimeLimit(elapsed = seconds)
    suppressMessages(suppressWarnings(eval(call, scope)))
    "answered"
  }
  judge <- function(error) {
    if (inherits(error, "edgewise_error")) return(class(error)[[1]])
    is_late <- as.double(Sys.time() - began, units = "secs") >= seconds
    if (is_late) "late" else conditionMessage(error)
  }
  # The outer handler is for a limit that is reached while the call unwinds.
  tryCatch(tryCatch(limited(), error = judge), error = judge)
}

# `work` for each of `items`, each in a silent process of its own. The result is NULL if that
# process dies or takes more than `seconds`.
in_children <- function(items, work, seconds) {
  in_child <- function(item) {
    sink(nullfile())
    pdf(NULL)
    withr::with_tempdir(work(item))
  }
  watched <- function(item) {
    child <- parallel::mcparallel(in_child(item))
    found <- suppressWarnings(parallel::mccollect(child, wait = FALSE, timeout = seconds))
    if (is.null(found)) {
      tools::pskill(child$pid, tools::SIGKILL)
      suppressWarnings(parallel::mccollect(child))
    }
    list(found[[1]])
  }
  lapply(parallel::mclapply(items, watched, mc.preschedule = FALSE, mc.cores = 2), `[[`, 1)
}
