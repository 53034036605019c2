# Times one piece of code with each package, checks that the answers agree, and keeps the ratio.

results <- NULL
# Rows whose answers differ are left out, and reported at the end.
disagreements <- NULL
# The file of cases that is being run.
topic <- NULL

# The median of up to five runs, fewer once they add up to three seconds. `setup` is not timed.
time_in <- function(package, setup, code, answer) {
  scope <- scope_of(package)
  set.seed(1)
  eval(setup, scope)
  seconds <- numeric()
  while (length(seconds) < runs && sum(seconds) < 3) {
    scope$result <- NULL
    gc()
    seconds <- c(seconds, seconds_of(scope$result <- eval(code, scope)))
  }
  list(seconds = median(seconds), answer = eval(answer, scope))
}

# Stands for the value of the timed code, which time_in() puts in its place.
result <- NULL

# `answer` reduces `result` to what must agree. `peer_code` is for when igraph's call differs.
# With `is_score`, the answer is a heuristic's: ours may be higher, or lower by `slack`. A
# `least_score` takes the place of that comparison.
measure <- function(call, graph, target, setup, code, answer = result, peer_code = NULL,
                    peer = "igraph", tolerance = 1e-7, is_score = FALSE, least_score = NULL) {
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
    if (is.null(least_score)) least_score <- scores[[2]] - slack * abs(scores[[2]]) - 1e-9
    same <- if (scores[[1]] >= least_score) TRUE else "ours is worse"
  }
  if (!isTRUE(same)) {
    disagreements <<- c(disagreements, sprintf("%s, %s: %s", call, graph, same[[1]]))
    return(invisible())
  }
  row <- data.frame(
    topic, call, graph, peer, theirs = theirs$seconds, ours = ours$seconds,
    ratio = theirs$seconds / ours$seconds, target
  )
  writeLines(do.call(table_row, row))
  results <<- rbind(results, row)
}

# Measures a call on the skewed graph, against its target, and on the road-like one, where it must
# not lose.
on_both <- function(call, size, target, code, answer = result, directed = FALSE,
                    weighted = FALSE, simple = FALSE, split = FALSE, ...) {
  for (graph in c(size, paste0(size, "_road"))) {
    edges <- if (split) call("with_stray_edge", as.name(graph)) else as.name(graph)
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
