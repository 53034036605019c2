#' Join points to their nearest neighbours
#'
#' Makes a graph with a vertex for each row of `x`, joined to its `k` nearest rows or to those
#' within `radius`. This is how cells, documents or places become a network to cluster. A point is
#' not its own neighbour, and among equally near points the earlier rows come first.
#'
#' @section Exact and approximate neighbours:
#' The points are cut into cells by k-means, and each is compared with the points of the cells that
#' could hold a neighbour. An approximate search also skips the cells that are unlikely to. It
#' decides how many from the exact neighbours of about a thousand points, so as to find 99% of the
#' true neighbours on any data; slightly farther points take the place of the rest. [set.seed()]
#' repeats it at any number of threads. An exact search uses no random numbers.
#'
#' @param x A numeric matrix or data frame with a row for each point, with no missing or infinite
#'   values. Its row names become the names of the vertices. Columns are not rescaled.
#' @param k The number of neighbours of each point.
#' @param mode Which neighbours are joined:
#'   * `"union"`: an edge if either point is a neighbour of the other.
#'   * `"directed"`: an arc from each point to each of its neighbours.
#'   * `"mutual"`: an edge if each is a neighbour of the other.
#'   * `"shared"`: the edges of `"union"`, each with a `weight`: the number of points in both
#'     neighbourhoods over the number in either (the Jaccard index). Here a neighbourhood includes
#'     its own point, so no weight is zero.
#' @param radius The greatest distance of a neighbour. With `k` too, both limits hold.
#' @param metric The distance. `"cosine"` is one minus the cosine of the angle between two rows.
#' @param exact Whether the neighbours must be exactly the nearest. By default they are for up to
#'   10,000 points or up to three columns. Without `k` they always are.
#' @return A graph whose edges have the attribute `distance`, and for `"shared"` also `weight`. Its
#'   own attribute `exact` tells which search was made. Distances are not called `weight`, because
#'   clustering would take them for strengths; for paths, give `weights = "distance"`.
#' @section Cost:
#' For `n` points, time in proportion to `n^1.5` times the columns if the points cluster or have few
#' dimensions, and to `n^2` at worst. Memory is two copies of `x`, and about 50 bytes a neighbour.
#' @references Jegou, H., Douze, M. and Schmid, C. (2011) Product quantization for nearest neighbor
#'   search. *IEEE Transactions on Pattern Analysis and Machine Intelligence* 33, 117-128.
#'
#'   Levine, J. H. and others (2015) Data-driven phenotypic dissection of AML reveals
#'   progenitor-like cells that correlate with prognosis. *Cell* 162, 184-197.
#' @examples
#' flowers <- graph_from_points(iris[1:4], k = 15, mode = "shared")
#' table(membership(cluster_leiden(flowers, "modularity", resolution = 0.3)), iris$Species)
#'
#' places <- cbind(state.center$x, state.center$y)
#' plot(graph_from_points(places, radius = 5), layout = places)
#' @export
graph_from_points <- function(x, k = NULL, mode = c("union", "directed", "mutual", "shared"),
                              radius = NULL, metric = c("euclidean", "cosine", "manhattan"),
                              exact = NULL) {
  x <- point_matrix(x)
  mode <- match_choice(mode)
  if (is.null(k) && is.null(radius)) stop_argument("Give `k`, `radius`, or both.")
  is_exact <- if (is.null(exact)) nrow(x) <= 1e4 || ncol(x) <= 3L else check_flag(exact)
  wanted <- list(
    count = if (is.null(k)) nrow(x) else neighbor_count(k, nrow(x)),
    radius = if (is.null(radius)) Inf else as.double(check_number(radius, 0)),
    distance = match_choice(metric), is_exact = is_exact || is.null(k)
  )
  found <- rs_graph_from_points(x, nrow(x), wanted, mode, if (wanted$is_exact) 1 else random_seed())
  new_graph(
    found$topology, list(exact = wanted$is_exact),
    vertex_attrs = if (!is.null(rownames(x))) list(name = as_utf8(rownames(x))),
    edge_attrs = found[c("distance", if (mode == "shared") "weight")]
  )
}

neighbor_count <- function(k, point_count) {
  if (check_count(k, min = 1) >= point_count) {
    stop_argument("`k` must be less than the number of points, %.0f, not %.0f.", point_count, k)
  }
  k
}

# A matrix of finite doubles.
point_matrix <- function(x) {
  if (inherits(x, "dist")) {
    stop_argument("`x` must hold coordinates, not distances.", hint = "`cmdscale()` finds some.")
  }
  if (inherits(x, "integer64")) stop_argument("`x` must be plain numbers, not 64-bit integers.")
  if (is.data.frame(x)) {
    is_numeric <- vapply(x, function(column) is.numeric(column) && !is.object(column), NA)
    if (!all(is_numeric)) {
      stop_argument("Column %s of `x` must be plain numbers.", show_values(names(x)[!is_numeric]))
    }
  }
  if (is.data.frame(x) || inherits(x, "Matrix") || is.numeric(x) && is.null(dim(x))) {
    x <- as.matrix(x)
  }
  if (!is.matrix(x) || ncol(x) == 0L || !(is.numeric(x) || nrow(x) == 0L)) {
    stop_argument("`x` must be a numeric matrix with a row for each point, not %s.", describe(x))
  }
  if (!is.double(x)) storage.mode(x) <- "double"
  check_finite_rows(x, "x")
}
