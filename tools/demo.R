library(edgewise)

# Zachary's karate club, saved to a file and loaded again.
file <- tempfile(fileext = ".graphml")
write_graph(make_graph("Zachary"), file)
club <- read_graph(file)
print(club)

members <- data.frame(
  member = seq_len(vcount(club)),
  degree = degree(club),
  betweenness = betweenness(club),
  closeness = closeness(club, normalized = TRUE),
  page_rank = page_rank(club)$vector
)
cat("\nThe most central members:\n")
print(head(members[order(-members$betweenness), ], 5), digits = 3, row.names = FALSE)
cat("\nComponents:", components(club)$no, "  Longest distance:", max(distances(club)), "\n")
