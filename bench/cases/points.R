# Nearest neighbours, beside RcppHNSW. The score is the recall on 500 points.

# The recall is ours or the peer's, whichever made `result`.
recall_of <- function(result, points) {
  found <- if (inherits(result, "igraph")) {
    lapply(edgewise::adjacent_vertices(result, 1:500), as.integer)
  } else {
    asplit(result$idx[1:500, ], 1)
  }
  columns <- t(points)
  nearest <- function(row) order(colSums((columns - points[row, ])^2))[1 + 1:20]
  mean(vapply(1:500, function(row) mean(nearest(row) %in% found[[row]]), 0))
}

# Clustered points are the usual case, and points with no structure at all are the hardest.
point_makers <- list(clustered = clustered_points, normal = function(n) matrix(rnorm(30 * n), n))

if (requireNamespace("RcppHNSW", quietly = TRUE)) {
  for (kind in names(point_makers)) {
    do.call(measure, list(
      "`graph_from_points(k = 20)`", paste("100,000 by 30,", kind), 2,
      setup = bquote(points <- point_makers[[.(kind)]](shrunk(1e5))),
      code = quote(graph_from_points(points, 20, "directed")),
      answer = quote(recall_of(result, points)),
      peer_code = quote(hnsw_knn(points, 21, ef = 50, n_threads = parallel::detectCores())),
      peer = "RcppHNSW", is_score = TRUE, least_score = 0.98
    ))
  }
}
