# igraph's older names.

#' @include random-attachment.R random-blocks.R random-degrees.R random-growing.R random-realize.R
#' @include random-spatial.R random-uniform.R random-vectors.R random-weighted.R
NULL

#' Older names: random graphs
#'
#' These names from earlier versions of igraph keep working, without a warning.
#'
#' @eval document_old_names("old-names-random.R")
#' @name old-names-random
#' @keywords internal
#' @examples
#' barabasi.game(10)
NULL

aging.ba.game <- sample_pa_age
aging.barabasi.game <- sample_pa_age
aging.prefatt.game <- sample_pa_age
asymmetric.preference.game <- sample_asym_pref
ba.game <- sample_pa
barabasi.game <- sample_pa
bipartite.random.game <- sample_bipartite
callaway.traits.game <- sample_traits_callaway
cited.type.game <- sample_cit_types
citing.cited.type.game <- sample_cit_cit_types
degree.sequence.game <- sample_degseq
establishment.game <- sample_traits
forest.fire.game <- sample_forestfire
grg.game <- sample_grg
igraph.sample <- sample_seq
interconnected.islands.game <- sample_islands
is.degree.sequence <- is_degseq
is.graphical.degree.sequence <- is_graphical
k.regular.game <- sample_k_regular
lastcit.game <- sample_last_cit
preference.game <- sample_pref
sbm.game <- sample_sbm
static.fitness.game <- sample_fitness
static.power.law.game <- sample_fitness_pl
watts.strogatz.game <- sample_smallworld

growing.random.game <- function(n, m = 1, directed = TRUE, citation = FALSE) {
  sample_growing(n, m, directed = directed, citation = citation)
}
