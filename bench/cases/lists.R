# Calls whose cost lies in making R objects, on a graph large enough to show a quadratic step.

on_attributed <- function(call, code, answer = result, setup = NULL) {
  setup <- base::call("{", attributed, substitute(setup))
  do.call(measure, list(call, "attributed", 1, setup, substitute(code), substitute(answer)))
}

on_attributed("`as_adj_list`", as_adj_list(g, "out"), lengths(result))
on_attributed("`ego`", ego(g, mode = "out"), lengths(result))
on_attributed(
  "`shortest_paths` to all", suppressWarnings(shortest_paths(g, 1)), lengths(result$vpath) > 1
)
on_attributed(
  "`decompose`", decompose(g), vapply(result, vcount, 0),
  setup = g <- delete_vertices(g, order(-degree(g))[seq_len(0.9 * vcount(g))])
)
on_attributed(
  "`simplify` with attributes", simplify(g, edge.attr.comb = list(weight = "sum", "first")),
  edge_attr(result, "weight")
)
on_attributed("`V(g)[i]$age <- 0`, 100 times", for (i in 1:100) V(g)[i]$age <- 0, V(g)$age)
on_attributed("`print`", capture.output(print(g)), length(result) < 20)
