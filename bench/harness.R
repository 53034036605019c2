# Times one piece of code with each package, checks that the answers agree, and keeps the ratio.

only <- c(commandArgs(trailingOnly = TRUE), "")[[1]]
results <- NULL

# An environment in which one package's functions are found, and neither is attached.
scope_of <- function(package) {
  exports <- mget(getNamespaceExports(package), asNamespace(package), inherits = TRUE)
  new.env(parent = list2env(exports, parent = globalenv()))
}

# The median of up to five runs, fewer once they add up to three seconds. `setup` is not timed.
time_in <- function(package, setup, code, answer) {
  scope <- scope_of(package)
  eval(setup, scope)
  seconds <- numeric()
  while (length(seconds) < 5 && sum(seconds) < 3) {
    scope$result <- NULL
    gc()
    started <- Sys.time()
    scope$result <- eval(code, scope)
    seconds <- c(seconds, as.double(Sys.time() - started, units = "secs"))
  }
  list(seconds = median(seconds), answer = eval(answer, scope))
}

# In a child process, because what one row leaves in R's heap slows the collector for all others.
apart <- function(timing) {
  if (.Platform$OS.type != "unix") {
    return(timing)
  }
  found <- parallel::mccollect(parallel::mcparallel(timing))[[1]]
  if (!is.list(found)) stop("A timing failed: ", found, call. = FALSE)
  found
}

# `answer` reduces `result` to what must agree. `peer_code` is for when igraph's call differs.
# With `is_score`, the answer is a heuristic's: ours may be higher, or up to 0.5% lower.
measure <- function(call, graph, target, setup, code, answer = result, peer_code = NULL,
                    peer = "igraph", tolerance = 1e-7, is_score = FALSE) {
  if (!grepl(only, paste(call, graph))) {
    return(invisible())
  }
  setup <- substitute(setup)
  answer <- substitute(answer)
  peer_code <- if (missing(peer_code)) substitute(code) else substitute(peer_code)
  code <- substitute(code)
  ours <- apart(time_in("edgewise", setup, code, answer))
  theirs <- apart(time_in(peer, setup, peer_code, answer))
  same <- all.equal(ours$answer, theirs$answer, tolerance = tolerance, check.attributes = FALSE)
  if (is_score) {
    scores <- c(ours$answer, theirs$answer)
    call <- sprintf("%s (%.4f, peer %.4f)", call, abs(scores[[1]]), abs(scores[[2]]))
    same <- if (-diff(scores) >= -0.005 * abs(scores[[2]]) - 1e-9) TRUE else "ours is worse"
  }
  if (!isTRUE(same)) stop(call, ": the answers differ: ", same[[1]], call. = FALSE)
  row <- sprintf(
    "| %s | %s | %s | %.3g | %.3g | %.1f | %s |", call, graph, peer, theirs$seconds, ours$seconds,
    theirs$seconds / ours$seconds, if (is.na(target)) "" else target
  )
  writeLines(row)
  results <<- c(results, row)
}

# Measures a call on the skewed graph, against its target, and on the road-like one, where it must
# not lose.
on_both <- function(call, size, target, code, answer = result, directed = FALSE,
                    weighted = FALSE, simple = FALSE, ...) {
  for (graph in c(size, paste0(size, "_road"))) {
    edges <- as.name(graph)
    setup <- bquote({
      g <- graph_from_edgelist(.(edges), directed = .(directed))
      if (.(simple)) g <- simplify(g)
      if (.(weighted)) g <- set_edge_attr(g, "weight", value = lengths_for(.(edges)))
    })
    do.call(measure, list(
      call, sub("_", " ", graph), if (graph == size) target else 1, setup, substitute(code),
      substitute(answer), ...
    ))
  }
}

header <- c(
  "| Call | Graph | Peer | Peer, s | edgewise, s | Ratio | Target |",
  "| --- | --- | --- | ---: | ---: | ---: | ---: |"
)
