test_that("an argument beats an attribute, which beats an option", {
  ring <- make_ring(3)
  sizes <- function(...) pictured(...)$vertices$size
  with_igraph_opt(list(vertex.size = 7, plot.layout = layout_on_grid, mark.groups = list(1:2)), {
    expect_equal(sizes(ring), c(7, 7, 7))
    V(ring)$size <- c(1, 2, 3)
    expect_equal(sizes(ring), c(1, 2, 3))
    expect_equal(sizes(ring, vertex.size = c(4, 5)), c(4, 5, 4))
    expect_equal(sizes(ring, vertex.size = degree), c(2, 2, 2))
    expect_equal(pictured(ring)$centers, rbind(c(-1, -1), c(1, -1), c(-1, 1)))
    expect_equal(pictured(ring)$marks$groups, list(1:2))
  })
})

test_that("colours are names, codes or positions in the palette", {
  colors <- function(...) pictured(make_ring(3), ...)$vertices$color
  expect_equal(colors(vertex.color = c("red", NA, "2")), c("#FF0000FF", NA, "#56B4E9FF"))
  expect_equal(colors(vertex.color = c(0, 9, 1)), c(NA, "#E69F00FF", "#E69F00FF"))
  expect_equal(
    colors(vertex.color = factor(c("b", "a", "b")), palette = c("black", "#00FF0080")),
    c("#00FF0080", "#000000FF", "#00FF0080")
  )
})

test_that("an attribute set for some edges leaves the others at the default", {
  ring <- make_ring(3)
  E(ring)[2]$color <- "red"
  expect_equal(
    pictured(ring)$edges$color, replace(pictured(make_ring(3))$edges$color, 2, "#FF0000FF")
  )
})

test_that("wrong settings are named, and leave the device as it was", {
  withr::local_pdf(NULL)
  before <- par(c("mar", "xpd"))
  ring <- make_ring(3)
  expect_refused(
    plot(ring, vertex.color = "male"), "`vertex.color` must be colours, unlike \"male\""
  )
  expect_refused(plot(ring, vertex.size = -1), "`vertex.size` must be finite")
  expect_refused(plot(ring, vertex.shape = "blob"), "no shape \"blob\"")
  expect_refused(plot(ring, edge.lty = "wavy"), "no line type")
  expect_refused(plot(ring, layout = diag(2)), "one row per vertex")
  expect_refused(plot(ring, vertex.color = ~nothing), "The formula for `vertex.color` failed")
  expect_warning(plot(ring, vertex.colour = "red"), "`vertex.colour`", class = "edgewise_warning")
  expect_equal(par(c("mar", "xpd")), before)
})

test_that("defaults shrink and fade as the graph grows", {
  look <- function(n) {
    picture <- pictured(random_graph(n, 3 * n, TRUE), layout = layout_randomly)
    edges <- picture$edges
    c(picture$vertices$size[[1]], max(color_parts(edges$color)[4, ]), edges$arrow.size[[1]])
  }
  expect_true(all(diff(t(sapply(c(10, 300, 3000), look))) < 0))
})

test_that("palettes have the published colours", {
  expect_equal(categorical_pal(3), c("#E69F00", "#56B4E9", "#009E73"))
  expect_equal(sequential_pal(3), c("#FEE8C8", "#FDBB84", "#E34A33"))
  expect_equal(diverging_pal(4), c("#E66101", "#FDB863", "#B2ABD2", "#5E3C99"))
  expect_warning(expect_length(r_pal(9), 8), "8 colours")
})

test_that("colours may be written as for the web", {
  given <- c("#f80", "rgb(255, 0,10)", "rgba(0,0,255,.2)")
  expect_equal(
    pictured(make_ring(3), vertex.color = given)$vertices$color,
    c("#FF8800FF", "#FF000AFF", "#0000FF33")
  )
})

test_that("an attribute that cannot be drawn gives way to the default", {
  drawn <- function(name, value) {
    expect_warning(
      picture <- pictured(set_vertex_attr(make_ring(3), name, value = value)),
      sprintf("`%s` holds what cannot be drawn", name)
    )
    picture$vertices[[name]]
  }
  usual <- pictured(make_ring(3))$vertices
  expect_equal(drawn("shape", c("Mdiamond", "square", NA)), c("circle", "square", "circle"))
  expect_equal(drawn("color", c("red", "Sky", "Sea")), replace(usual$color, 1, "#FF0000FF"))
  expect_equal(drawn("size", c("S", "M", "L")), usual$size)
  expect_equal(drawn("size", c(-1, 2, 3)), replace(usual$size, 2:3, 2:3))
})

test_that("a long label is placed in a graph without edges", {
  name <- "Far too long to go inside"
  expect_true(name %in% svg_texts_of(svg_of(make_empty_graph(0) + vertex(name))))
})
