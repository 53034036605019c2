# Layouts are random, so here only their sizes must agree; bench/pictures.R compares their quality.

delayedAssign("small", seeded(skewed_edges(shrunk(200, 1 / 2), shrunk(600, 1 / 2))))
delayedAssign("thousand", seeded(skewed_edges(shrunk(1000), shrunk(3000))))
delayedAssign("drawn", seeded(skewed_edges(shrunk(5e4), shrunk(1e5))))

time_layout <- function(method, graph, target = NA) {
  setup <- bquote(g <- graph_from_edgelist(.(as.name(graph)), directed = FALSE))
  answer <- quote(dim(if (is.list(result)) result$layout else result))
  code <- call(method, quote(g))
  title <- paste0("`", method, "`")
  do.call(measure, list(title, sub("_", " ", graph), target, setup, code, answer))
}

time_layout("layout_nicely", "medium", 20)
time_layout("layout_nicely", "medium_road", 20)
time_layout("layout_with_fr", "medium")
time_layout("layout_with_drl", "medium")
for (method in c("kk", "graphopt", "lgl", "mds", "sugiyama")) {
  time_layout(paste0("layout_with_", method), "thousand")
}
time_layout("layout_with_gem", "small")
time_layout("layout_with_dh", "small")

# Random places make the edges long, which is the most work.
measure(
  "`plot` to PNG, layout given", "50,000 vertices", 5,
  setup = {
    g <- graph_from_edgelist(drawn, directed = FALSE)
    layout <- seeded(matrix(runif(2 * vcount(g)), ncol = 2))
    file <- tempfile(fileext = ".png")
  },
  code = {
    png(file, 1000, 1000)
    plot(g, layout = layout)
    dev.off()
  },
  answer = file.size(file) > 1e4
)
