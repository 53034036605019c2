# Writes inst/graphs/: the edges of the well-known graphs and of the atlas.
#
# They are mathematical facts, but scripts also rely on how the vertices and edges are numbered.
# So they are taken from igraph's answers, and the tests check them against known properties.

entry <- function(key, graph) {
  ends <- t(igraph::as_edgelist(graph, names = FALSE))
  paste(c(key, igraph::vcount(graph), ends), collapse = " ")
}

famous <- c(
  "bull", "chvatal", "coxeter", "cubical", "diamond", "dodecahedron", "folkman", "franklin",
  "frucht", "grotzsch", "heawood", "herschel", "house", "housex", "icosahedron", "krackhardt_kite",
  "levi", "mcgee", "meredith", "noperfectmatching", "nonline", "octahedron", "petersen",
  "robertson", "smallestcyclicgroup", "tetrahedron", "thomassen", "tutte", "uniquely3colorable",
  "walther", "zachary"
)
write_catalogue <- function(name, keys, make) {
  lines <- vapply(keys, function(key) entry(key, make(key)), "")
  writeLines(lines, file.path("inst", "graphs", paste0(name, ".txt")))
}
write_catalogue("famous", famous, igraph::make_graph)
write_catalogue("atlas", 0:1252, igraph::graph_from_atlas)
