#' A graph at a glance
#'
#' Sizes, components, density, degrees, clustering and distances. Distances are numbers of steps
#' within the largest component, ignoring directions. Where that has more than `samples` vertices,
#' they are measured from so many of them, picked the same way each time and without touching R's
#' random numbers; the mean then has a standard error, and the longest is a lower bound. Weights are
#' ignored.
#'
#' @param graph A graph.
#' @param samples The most vertices to measure distances from. By default that is all of up to
#'   10,000, and 256 of more.
#' @return A list that prints as a short report: `vertices`, `edges`, `directed`, `loops`,
#'   `parallel_edges`, `density`, `components`, `largest_component`, `isolates`, `degree` (its
#'   quantiles), `mean_degree`, `reciprocity`, `transitivity`, `mean_clustering`, `mean_distance`,
#'   `mean_distance_error`, `longest_distance` and `exact_distances`.
#' @section Cost:
#' That of [transitivity()], and a search for each of the `samples`.
#' @family structure measures
#' @examples
#' graph_summary(make_graph("Zachary"))
#' @export
graph_summary <- function(graph, samples = NULL) {
  g <- graph_parts(graph)
  degrees <- rs_degree(g, NULL, "all", TRUE)
  parts <- rs_components(g, "all")
  found <- rs_triangle_counts(g)
  pairs <- found$neighbors * (found$neighbors - 1) / 2
  members <- which(parts$membership == which.max(parts$csize))
  facts <- list(
    vertices = g$n, edges = length(g$from), directed = g$directed,
    loops = count_loops(graph),
    parallel_edges = length(g$from) - length(rs_simplify(g, TRUE)$topology$from),
    density = edge_density(graph),
    components = parts$no, largest_component = length(members), isolates = sum(degrees == 0),
    degree = stats::quantile(degrees, c(0, 0.25, 0.5, 0.75, 0.99, 1), type = 1),
    mean_degree = mean(degrees),
    reciprocity = reciprocity(graph),
    transitivity = sum(found$triangles) / sum(pairs),
    mean_clustering = mean(found$triangles / pairs, na.rm = TRUE)
  )
  samples <- check_count(samples %||% if (length(members) > 1e4) 256 else 1e4, 2, name = "samples")
  structure(c(facts, distance_summary(g, members, samples)), class = "edgewise_summary")
}

distance_summary <- function(g, members, samples) {
  size <- length(members)
  # Steps of the golden ratio spread evenly, and fall in with no period in the ids.
  places <- unique(floor((seq_len(min(samples, size)) * (sqrt(5) - 1) / 2) %% 1 * size) + 1)
  sources <- if (size <= samples) members else members[places]
  found <- rs_profiles(g, sources, path_metric(g, "all", NA))
  means <- found$sum / found$reached
  list(
    mean_distance = mean(means),
    mean_distance_error = total_error(sum(means), sum(means^2), length(means), size) / max(size, 1),
    longest_distance = max(found$farthest, 0),
    exact_distances = size <= samples
  )
}

#' @export
print.edgewise_summary <- function(x, ...) {
  n <- function(value) {
    is_tiny <- isTRUE(value != 0 && value < 1e-4)
    format(value, digits = 3, big.mark = ",", scientific = is_tiny, trim = TRUE)
  }
  estimated <- !x$exact_distances
  lines <- c(
    Size = sprintf(
      "%s vertices, %s %s edges (%s loops, %s parallel)", n(x$vertices), n(x$edges),
      if (x$directed) "directed" else "undirected", n(x$loops), n(x$parallel_edges)
    ),
    Density = paste0(n(x$density), if (x$directed) paste(", reciprocity", n(x$reciprocity))),
    Components = sprintf(
      "%s; the largest has %s vertices; %s isolates",
      n(x$components), n(x$largest_component), n(x$isolates)
    ),
    Degree = do.call(sprintf, c(
      "mean %s; min %s, quartiles %s / %s / %s, 99%% %s, max %s",
      unname(lapply(c(x$mean_degree, x$degree), n))
    )),
    Clustering = sprintf("global %s, mean local %s", n(x$transitivity), n(x$mean_clustering)),
    Distance = paste0(
      "mean ", n(x$mean_distance), if (estimated) sprintf(" (+/- %s)", n(x$mean_distance_error)),
      ", longest ", if (estimated) "at least ", n(x$longest_distance)
    )
  )
  writeLines(paste(format(names(lines)), lines))
  invisible(x)
}
