#' Random trees
#'
#' Every labelled tree is equally likely, and in a directed one every root.
#'
#' @inheritParams sample_gnp
#' @param directed Whether edges point away from the root.
#' @param method Loop-erased random walks (Wilson 1996), or a random Prufer sequence, which gives
#'   only undirected trees.
#' @return A graph.
#' @section Cost:
#' Linear in the number of vertices.
#' @references Wilson, D. B. (1996) Generating random spanning trees more quickly than the cover
#'   time. *Proceedings of STOC*, 296-303.
#'
#'   Prüfer, H. (1918) Neuer Beweis eines Satzes über Permutationen. *Archiv der Mathematik und
#'   Physik* 27, 742-744.
#' @examples
#' diameter(sample_tree(100))
#' @export
sample_tree <- function(n, directed = FALSE, method = c("lerw", "prufer")) {
  by_prufer <- match_choice(method) == "prufer"
  if (check_flag(directed) && by_prufer) stop_argument("A directed tree needs `method = \"lerw\"`.")
  new_graph(rs_sample_tree(check_size(n), directed, by_prufer, random_seed()))
}
