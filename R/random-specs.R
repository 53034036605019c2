#' Draw a graph from a recipe
#'
#' `sample_()` is [make_()] under another name. Each short constructor stands for the `sample_*()`
#' function of that name, and takes its arguments.
#'
#' @param ... For `sample_()`: a constructor, modifiers, and further arguments of the constructor.
#'   Otherwise, the arguments of the constructor.
#' @param age.coef,agebins,aging.bin,aging.exp,algorithm,attr,block.sizes,C,citation,coords
#'   See the full function.
#' @param deg.coef,dim,directed,edge.per.step,edges,fixed.sizes,in.weights,k,loops,m,mode,multiple
#'   See the full function.
#' @param n,n1,n2,nei,nodes,out.dist,out.pref,out.seq,out.weights,p,pa.exp,power,pref,pref.matrix
#'   See the full function.
#' @param radius,rho,size,start.graph,time.window,torus,type,type.dist,type.dist.matrix,types
#'   See the full function.
#' @param variant,vecs,zero.age.appeal,zero.appeal,zero.deg.appeal
#'   See the full function.
#' @param deterministic Whether `degseq()` stands for [realize_degseq()], and not
#'   [sample_degseq()].
#' @return `sample_()` returns a graph, and the others a part of a recipe.
#' @section Cost:
#' That of the constructor.
#' @examples
#' sample_(pa(10, m = 2), with_vertex_(color = "red"))
#' @export
sample_ <- function(...) {
  # As in igraph, tree() stands for a random tree here.
  given <- lapply(list(...), function(x) {
    is_tree <- inherits(x, "edgewise_constructor") && identical(x$make, make_tree)
    is_regular <- is_tree && any(c("children", "mode") %in% names(x$arguments))
    if (is_tree && !is_regular) new_spec(sample_tree, x$arguments) else x
  })
  do.call(make_, given, quote = TRUE)
}

#' @rdname sample_
#' @export
bipartite <- function(..., type = NULL) new_spec(sample_bipartite, c(list(...), supplied(type)))

#' @rdname sample_
#' @export
degseq <- function(..., deterministic = FALSE) {
  new_spec(if (check_flag(deterministic)) realize_degseq else sample_degseq, list(...))
}

#' @rdname sample_
#' @export
asym_pref <- function(nodes, types, type.dist.matrix = matrix(1, types, types),
                      pref.matrix = matrix(1, types, types), loops = FALSE) {
  new_spec(sample_asym_pref, supplied(nodes, types, type.dist.matrix, pref.matrix, loops))
}

#' @rdname sample_
#' @export
bipartite_gnm <- function(n1, n2, m, ..., directed = FALSE, mode = c("out", "in", "all")) {
  new_spec(sample_bipartite_gnm, c(list(...), supplied(n1, n2, m, directed, mode)))
}

#' @rdname sample_
#' @export
bipartite_gnp <- function(n1, n2, p, ..., directed = FALSE, mode = c("out", "in", "all")) {
  new_spec(sample_bipartite_gnp, c(list(...), supplied(n1, n2, p, directed, mode)))
}

#' @rdname sample_
#' @export
chung_lu <- function(out.weights, in.weights = NULL, ..., loops = TRUE,
                     variant = c("original", "maxent", "nr")) {
  new_spec(sample_chung_lu, c(list(...), supplied(out.weights, in.weights, loops, variant)))
}

#' @rdname sample_
#' @export
cit_cit_types <- function(n, edges = 1, types = rep(0, n),
                          pref = matrix(1, nrow = length(types), ncol = length(types)),
                          directed = TRUE, attr = TRUE) {
  new_spec(sample_cit_cit_types, supplied(n, edges, types, pref, directed, attr))
}

#' @rdname sample_
#' @export
cit_types <- function(n, edges = 1, types = rep(0, n), pref = rep(1, length(types)),
                      directed = TRUE, attr = TRUE) {
  new_spec(sample_cit_types, supplied(n, edges, types, pref, directed, attr))
}

#' @rdname sample_
#' @export
dot_product <- function(vecs, directed = FALSE) {
  new_spec(sample_dot_product, supplied(vecs, directed))
}

#' @rdname sample_
#' @export
gnm <- function(n, m, directed = FALSE, loops = FALSE) {
  new_spec(sample_gnm, supplied(n, m, directed, loops))
}

#' @rdname sample_
#' @export
gnp <- function(n, p, directed = FALSE, loops = FALSE) {
  new_spec(sample_gnp, supplied(n, p, directed, loops))
}

#' @rdname sample_
#' @export
grg <- function(nodes, radius, torus = FALSE, coords = FALSE) {
  new_spec(sample_grg, supplied(nodes, radius, torus, coords))
}

#' @rdname sample_
#' @export
growing <- function(n, m = 1, ..., directed = TRUE, citation = FALSE) {
  new_spec(sample_growing, c(list(...), supplied(n, m, directed, citation)))
}

#' @rdname sample_
#' @export
hierarchical_sbm <- function(n, m, rho, C, p) {
  new_spec(sample_hierarchical_sbm, supplied(n, m, rho, C, p))
}

#' @rdname sample_
#' @export
last_cit <- function(n, edges = 1, agebins = n / 7100, pref = (1:(agebins + 1))^-3,
                     directed = TRUE) {
  new_spec(sample_last_cit, supplied(n, edges, agebins, pref, directed))
}

#' @rdname sample_
#' @export
pa <- function(n, power = 1, m = NULL, out.dist = NULL, out.seq = NULL, out.pref = FALSE,
               zero.appeal = 1, directed = TRUE,
               algorithm = c("psumtree", "psumtree-multiple", "bag"), start.graph = NULL) {
  new_spec(sample_pa, supplied(
    n, power, m, out.dist, out.seq, out.pref, zero.appeal, directed, algorithm, start.graph
  ))
}

#' @rdname sample_
#' @export
pa_age <- function(n, pa.exp, aging.exp, m = NULL, aging.bin = 300, out.dist = NULL, out.seq = NULL,
                   out.pref = FALSE, directed = TRUE, zero.deg.appeal = 1, zero.age.appeal = 0,
                   deg.coef = 1, age.coef = 1, time.window = NULL) {
  new_spec(sample_pa_age, supplied(
    n, pa.exp, aging.exp, m, aging.bin, out.dist, out.seq, out.pref, directed, zero.deg.appeal,
    zero.age.appeal, deg.coef, age.coef, time.window
  ))
}

#' @rdname sample_
#' @export
pref <- function(nodes, types, type.dist = rep(1, types), fixed.sizes = FALSE,
                 pref.matrix = matrix(1, types, types), directed = FALSE, loops = FALSE) {
  new_spec(sample_pref, supplied(
    nodes, types, type.dist, fixed.sizes, pref.matrix, directed, loops
  ))
}

#' @rdname sample_
#' @export
sbm <- function(n, pref.matrix, block.sizes, directed = FALSE, loops = FALSE) {
  new_spec(sample_sbm, supplied(n, pref.matrix, block.sizes, directed, loops))
}

#' @rdname sample_
#' @export
smallworld <- function(dim, size, nei, p, loops = FALSE, multiple = FALSE) {
  new_spec(sample_smallworld, supplied(dim, size, nei, p, loops, multiple))
}

#' @rdname sample_
#' @export
traits <- function(nodes, types, k = 1, type.dist = rep(1, types),
                   pref.matrix = matrix(1, types, types), directed = FALSE) {
  new_spec(sample_traits, supplied(nodes, types, k, type.dist, pref.matrix, directed))
}

#' @rdname sample_
#' @export
traits_callaway <- function(nodes, types, edge.per.step = 1, type.dist = rep(1, types),
                            pref.matrix = matrix(1, types, types), directed = FALSE) {
  new_spec(sample_traits_callaway, supplied(
    nodes, types, edge.per.step, type.dist, pref.matrix, directed
  ))
}
